package lightfront.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lightfront.calculation.SpectrumCache;
import lightfront.measure.Measurements;
import lightfront.model.BadInputException;
import lightfront.table.Preamble;
import lightfront.table.Source;

/** Recomputes published numbers. The test suite, the command line and a user's own table all come through here. */
public final class Audit {
    private static final int MAX_RUNS = 200;

    private final SpectrumCache spectra;

    public Audit(SpectrumCache spectra) {
        this.spectra = spectra;
    }

    /** Every file of a golden folder, with its errata. */
    public Findings of(Golden golden) {
        Errata errata = new Errata(golden.errata());
        List<Findings.Section> sections = new ArrayList<>(check(
                golden.published().stream().map(source -> part(source, errata)).toList()));
        Set<String> names = new HashSet<>();
        for (Findings.Section section : sections) {
            if (!names.add(section.name())) {
                throw new BadInputException("two golden files are named " + section.name());
            }
        }
        List<Check> unused = errata.unused(new Findings(sections, List.of()).checks());
        if (!unused.isEmpty()) {
            sections.add(new Findings.Section("Errata without a row", "", unused, List.of(), Optional.empty()));
        }
        return new Findings(List.copyOf(sections), golden.errata());
    }

    /** Tables as they are, without errata. */
    public Findings of(List<Source> tables, Flags flags) {
        List<Part> parts = tables.stream()
                .<Part>map(source -> new TableAudit(source, flags, Errata.NONE, spectra))
                .toList();
        return new Findings(check(parts), List.of());
    }

    private Part part(Source source, Errata errata) {
        return switch (Preamble.of(source).text("kind").orElse("levels")) {
            case "levels" -> new TableAudit(source, Flags.NONE, errata, spectra);
            case "claims" -> new ClaimsAudit(source, errata, new Measurements(spectra));
            case "matrix" -> new MatrixAudit(source, errata);
            case "fock" -> new FockAudit(source, errata);
            default -> throw source.error("the kind must be levels, claims, matrix or fock");
        };
    }

    private static List<Findings.Section> check(List<Part> parts) {
        long runs =
                parts.stream().flatMap(part -> part.runs().stream()).distinct().count();
        if (runs > MAX_RUNS) {
            throw new BadInputException(
                    "the tables need " + runs + " distinct solver runs, and the limit is " + MAX_RUNS);
        }
        return parts.stream().map(Part::check).toList();
    }
}
