package lightfront.audit.claims;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.audit.Check;
import lightfront.audit.golden.Expectation;
import lightfront.audit.golden.FileKind;
import lightfront.audit.golden.GoldenFile;
import lightfront.document.text.DataFile;
import lightfront.model.BadInputException;
import lightfront.numerics.NumericalFailureException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.SharedSettings;

/** Checks statements. Each row puts one as a number or a bound, and names the measurement that tests it. */
public final class ClaimsAudit implements FileKind.Checker {
    /** "tolerance=1e-6". Under "at" this can only mean the solver's, since that of the comparison has a column. */
    private static final Pattern SOLVER_TOLERANCE = Pattern.compile("\\h*tolerance\\h*=.*");

    private final GoldenFile file;
    private final List<Claim> claims = new ArrayList<>();

    private record Claim(Check.Place place, String printed, String reason, Optional<Test> test) {}

    private record Test(Expectation expected, ToDoubleFunction<SolvedSector> measurement, Configuration at) {}

    private ClaimsAudit(GoldenFile file, Measurements measurements) {
        this.file = file;
        DataFile records =
                DataFile.read(file.source(), "claim", "quantity", "printed", "tolerance", "measure", "at", "reason");
        Choices header = file.choices();
        Set<List<String>> seen = new HashSet<>();
        for (DataFile.Line row : records.rows()) {
            Claim claim = file.source().at(row.line(), () -> read(row, header, measurements));
            if (!seen.add(claim.place().key())) {
                throw file.source().error(row.line(), "this claim and quantity already have a row");
            }
            claims.add(claim);
        }
    }

    /** The kind {@code claims}, with the measurements that its rows may name. */
    public static FileKind kind(Measurements measurements) {
        return new FileKind("claims", "statements", file -> new ClaimsAudit(file, measurements));
    }

    private Claim read(DataFile.Line row, Choices header, Measurements measurements) {
        String printed = row.cell("printed");
        String reason = row.cell("reason");
        if (reason.isEmpty()) {
            throw new BadInputException("the row needs a reason, for its tolerance or for being unchecked");
        }
        Check.Place place = file.place(row.cell("claim"), row.cell("quantity"), row.line());
        if (row.cell("measure").isEmpty()) {
            return new Claim(place, printed, reason, Optional.empty());
        }
        Test test = new Test(
                Expectation.of(printed, row.cell("tolerance")),
                measurements.read(row.cell("measure")),
                configuration(row.cell("at"), header));
        return new Claim(place, printed, reason, Optional.of(test));
    }

    private static Configuration configuration(String at, Choices header) {
        List<String> items = new ArrayList<>(List.of(at.split(";", -1)));
        List<String> tolerances =
                items.stream().filter(SOLVER_TOLERANCE.asMatchPredicate()).toList();
        items.removeAll(tolerances);
        Choices choices = Choices.parse(String.join(";", items));
        for (String tolerance : tolerances) {
            choices = choices.with(SharedSettings.TOLERANCE, tolerance.substring(tolerance.indexOf('=') + 1));
        }
        Choices all = choices.over(header);
        Catalogue.of(all).missingIn(all).stream().findFirst().ifPresent(setting -> {
            throw new BadInputException(
                    "the " + setting + " is given neither under 'at' nor by a line '# " + setting + ": ...'");
        });
        return all.resolve();
    }

    @Override
    public boolean costly() {
        return claims.stream()
                .flatMap(claim -> claim.test().stream())
                .anyMatch(test -> !test.at().problem().hasFixedGrid());
    }

    @Override
    public List<Check> checks() {
        return claims.stream()
                .map(claim -> claim.test()
                        .map(test -> file.source().at(claim.place().line(), () -> check(claim, test)))
                        .orElseGet(() -> file.leaveUnchecked(claim.place(), claim.printed(), claim.reason())))
                .toList();
    }

    private Check check(Claim claim, Test test) {
        Effort effort = new Effort();
        SolvedSector sector = new SolvedSector(file.cache(), effort, test.at().problem());
        double measured;
        String failure = "";
        try {
            measured = test.measurement().applyAsDouble(sector);
        } catch (NumericalFailureException notFound) {
            measured = Double.NaN;
            failure = String.valueOf(notFound.getMessage());
        }
        String note = Stream.of(claim.reason(), effort.remark(), failure)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return file.judge(claim.place(), test.expected(), measured, note);
    }
}
