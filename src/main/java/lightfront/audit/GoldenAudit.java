package lightfront.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lightfront.calculation.SpectrumCache;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.settings.Choices;

/**
 * Audits a golden folder. It knows tables of levels, and is handed every other kind of file.
 *
 * <p>Cheap files go before costly ones, and reference values before published ones. Once the solver has missed a
 * reference value it can judge no publication, and on a broken kernel the spectral method refines in vain, so the costly
 * files that remain are listed as not run.
 */
public final class GoldenAudit {
    static final Choices DOUBLED = Choices.parse("annihilation-strength=doubled");

    private final SpectrumCache spectra;
    private final List<FileKind> kinds;

    public GoldenAudit(SpectrumCache spectra, List<FileKind> kinds) {
        this.spectra = spectra;
        this.kinds = List.copyOf(kinds);
    }

    public GoldenFindings of(Golden golden) {
        Errata errata = new Errata(golden.errata());
        PendingFile.Reader reader = new PendingFile.Reader(kinds, errata, spectra);
        List<PendingFile> files = Stream.concat(
                        golden.published().stream().map(source -> reader.read(source, false, Choices.NONE)),
                        golden.reference().stream().map(source -> reader.read(source, true, Choices.NONE)))
                .toList();
        requireDistinctNames(files);
        Audit.requireFewRuns(files.stream().map(PendingFile::part).toList());

        Map<Source, Findings.Section> sections = new HashMap<>();
        Set<String> notRun = new HashSet<>();
        Optional<String> missed = Optional.empty();
        for (PendingFile file : inOrderOfCost(files)) {
            Findings.Section section;
            if (file.costly() && missed.isPresent()) {
                section = notRun(file, missed.get());
                notRun.add(file.name());
            } else {
                section = golden.hasFormatOfFirstRelease()
                        ? withEitherStrength(file, reader)
                        : file.part().check();
            }
            if (missed.isEmpty() && file.reference() && mismatches(section) > 0) {
                missed = Optional.of(file.name());
            }
            sections.put(file.source(), section);
        }

        List<GoldenFindings.AuditedFile> audited = files.stream()
                .map(file -> file.audited(Objects.requireNonNull(sections.get(file.source()))))
                .toList();
        List<Check> stray =
                errata
                        .unused(audited.stream()
                                .flatMap(file -> file.section().checks().stream())
                                .toList())
                        .stream()
                        .filter(check -> !notRun.contains(check.place().table()))
                        .toList();
        return new GoldenFindings(golden.about(), audited, golden.errata(), stray, notRun.isEmpty());
    }

    private static List<PendingFile> inOrderOfCost(List<PendingFile> files) {
        return files.stream()
                .sorted(Comparator.comparing(PendingFile::costly).thenComparing(file -> !file.reference()))
                .toList();
    }

    private static void requireDistinctNames(List<PendingFile> files) {
        Set<String> names = new HashSet<>();
        for (PendingFile file : files) {
            if (!names.add(file.name())) {
                throw new BadInputException("two golden files are named " + file.name());
            }
        }
    }

    private static Findings.Section notRun(PendingFile file, String missed) {
        Check check = Check.unchecked(
                new Check.Place(file.name(), "every row", "not run", 1),
                Check.Value.NONE,
                "not run, because the solver misses the reference values of " + missed);
        return new Findings.Section(file.name(), "", List.of(check), List.of(check.note()), Optional.empty());
    }

    /**
     * In version 1.0.0 every method had the doubled strength, and no file could say so. A folder of that format may be
     * as old or may be new, so a file that fails at QED's strength is tried at the other, and a note says so.
     */
    private static Findings.Section withEitherStrength(PendingFile file, PendingFile.Reader reader) {
        Findings.Section asItStands = file.part().check();
        if (mismatches(asItStands) == 0) {
            return asItStands;
        }
        Findings.Section doubled =
                reader.read(file.source(), file.reference(), DOUBLED).part().check();
        if (mismatches(doubled) >= mismatches(asItStands)) {
            return asItStands;
        }
        List<String> notes = new ArrayList<>(doubled.notes());
        notes.add("read as a file of version 1.0.0, whose annihilation was twice as strong as QED's;"
                + " add the line '# annihilation-strength: doubled' to say so");
        return new Findings.Section(doubled.name(), doubled.caption(), doubled.checks(), notes, doubled.figure());
    }

    private static long mismatches(Findings.Section section) {
        return section.checks().stream()
                .filter(check -> check.verdict() == Verdict.MISMATCH)
                .count();
    }
}
