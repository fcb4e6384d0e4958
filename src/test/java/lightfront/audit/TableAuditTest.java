package lightfront.audit;

import static lightfront.audit.Fixture.GRID;
import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.MODEL;
import static lightfront.audit.Fixture.audit;
import static lightfront.audit.Fixture.binding;
import static lightfront.audit.Fixture.golden;
import static lightfront.audit.Fixture.only;
import static lightfront.audit.Fixture.printed;
import static lightfront.audit.Fixture.verdicts;
import static lightfront.audit.Verdict.ERRATUM;
import static lightfront.audit.Verdict.MISMATCH;
import static lightfront.audit.Verdict.REPRODUCED;
import static lightfront.audit.Verdict.UNCHECKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lightfront.Positronium;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.Prediction;
import lightfront.document.Source;
import lightfront.model.Binding;
import lightfront.model.Model;
import lightfront.model.Parameters;
import lightfront.numerics.Digits;
import lightfront.problem.Quantities;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.solver.Method;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.State;
import lightfront.table.Quantity;
import lightfront.table.Table;
import lightfront.table.TableFile;
import lightfront.table.Wording;
import lightfront.table.heading.Lexicon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableAuditTest {
    private static final String SPECTRAL = "# alpha: 0.3\n# cutoff: 1\n";

    private final double singlet = binding("1^1S_0");
    private final double triplet = binding("1^3S_1");

    private static double mass(double binding) {
        return 2 - 0.09 * binding / 4;
    }

    private static AuditOptions flags(String setup, double table, double solver) {
        AuditOptions options = Fixture.with(AuditOptions.NONE.forCommandLine(), setup);
        options = table > 0 ? options.withTableTolerance(table) : options;
        return solver > 0 ? options.withSolverTolerance(solver) : options;
    }

    private static Comparison first(String table, AuditOptions options) {
        Table read = new TableFile(
                        new Source("t", table),
                        Optional.empty(),
                        Wording.FLAGS,
                        new Lexicon(Quantities.STANDARD),
                        List.of())
                .get(1, true);
        return new ComparisonPlan(read, options.instructions(), Choices.NONE)
                .all()
                .get(0);
    }

    @Test
    void everyQuantityIsComputed() {
        Findings findings = audit(HEAD + "term,B,M,M2,B_s,B_t,C_hf\n1^3S_1,"
                + DoubleStream.of(
                                triplet,
                                mass(triplet),
                                mass(triplet) * mass(triplet),
                                singlet,
                                triplet,
                                (singlet - triplet) / 0.36)
                        .mapToObj(Fixture::printed)
                        .collect(Collectors.joining(",")));
        assertThat(verdicts(findings)).hasSize(6).containsOnly(REPRODUCED);
        assertThat(findings.checks()).extracting(Check::note).containsOnly("");
        assertThat(findings.sections().get(0).notes()).isEmpty();
        assertThat(findings.conclusive()).isTrue();
        assertThat(REPRODUCED).hasToString("reproduced");
    }

    @Test
    void theToleranceIsTheRowsErrorElseTheTablesElseHalfADigit() {
        String rows = "term,B,error,tolerance\n1^1S_0,1.06,0.02,0.03\n1^3S_1,1.02,0,0.03\n2^3P_0,0.29,,\n";
        assertThat(audit(HEAD + rows).checks()).extracting(Check::tolerance).containsExactly(0.02, 0.03, 0.005);
        assertThat(audit(HEAD + "# tolerance: 0.04\n" + rows).checks().get(2).tolerance())
                .isEqualTo(0.04);
        assertThat(audit(HEAD + "# tolerance: 0.04\n# tolerance B: 0.05\n" + rows)
                        .checks()
                        .get(2)
                        .tolerance())
                .isEqualTo(0.05);
        assertThat(audit(HEAD + "# tolerance: 0.04\n" + rows, flags("", 0.06, 0))
                        .checks())
                .extracting(Check::tolerance)
                .containsExactly(0.02, 0.03, 0.06);
    }

    @Test
    void theRowsErrorInBIsConvertedAndAGridHasAFloor() {
        assertThat(
                        audit(HEAD + "term,B,M2,M,C_hf,M2,error\n1^1S_0,1.06,3.90500,1.97600,0.1200,3.9,0.01")
                                .checks()
                                .stream()
                                .mapToDouble(Check::tolerance)
                                .toArray())
                .containsExactly(new double[] {0.01, 9e-4, 2.25e-4, 0.01 / 0.18, 0.05}, within(1e-15));
        assertThat(audit(HEAD + "term,B,M2\n1^1S_0,1.060000000000,3.90000000000000").checks().stream()
                        .mapToDouble(Check::tolerance)
                        .toArray())
                .containsExactly(new double[] {1e-8, 9e-10}, within(1e-20));
    }

    @Test
    void theSpectralErrorIsAddedInEachUnit() {
        Spectrum spectrum = Positronium.spectrum(MODEL, Method.spectral(1e-2), 2);
        State ground = spectrum.states().get(0);
        double error = ground.error().orElseThrow();
        Findings findings = audit(
                SPECTRAL + "# tolerance: 1e-13\nterm,B,M2,M,C_hf\n1^1S_0,"
                        + DoubleStream.of(
                                        ground.binding().orElseThrow(),
                                        ground.massSquared(),
                                        Math.sqrt(ground.massSquared()),
                                        Binding.hyperfine(
                                                ground.binding().orElseThrow(),
                                                spectrum.states()
                                                        .get(1)
                                                        .binding()
                                                        .orElseThrow(),
                                                0.3))
                                .mapToObj(Digits::exact)
                                .collect(Collectors.joining(",")),
                flags("", 0, 1e-2));
        assertThat(findings.checks().stream()
                        .mapToDouble(check -> check.tolerance() - 1e-13)
                        .toArray())
                .containsExactly(
                        new double[] {
                            error,
                            ground.massSquaredError().orElseThrow() + Math.ulp(3.9),
                            error * 0.0225 + Math.ulp(1.9),
                            (error + spectrum.states().get(1).error().orElseThrow()) / 0.36
                        },
                        within(1e-20));
        assertThat(findings.passed() && findings.conclusive()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"B,1.05,1e-8", "B,1.04965485,5e-10", "B,1.0496548548000,1e-10", "M,1.9763827658,2.2222222222222222e-10"
    })
    void theSolverAimsAtATenthOfTheTightestTolerance(String quantity, String value, double target) {
        String table = SPECTRAL + "# columns: term," + quantity + ",B_PT\n1^1S_0," + value + ",1.11812500000000";
        assertThat(first(table, AuditOptions.NONE).problem().tolerance().orElseThrow())
                .isCloseTo(target, withinPercentage(1e-6));
    }

    @Test
    void aCheckIsBlurredWhenTheSolverMissesBothItsToleranceAndTheTables() {
        Comparison item = first(SPECTRAL + "term,M2\n1^1S_0,3.900000001", flags("", 1e-9, 1e-6));
        assertThat(DoubleStream.of(1e-9, 8e-8, 1e-7).mapToObj(error -> item.blurredBy(new Prediction(3.9, error))))
                .containsExactly(false, false, true);
        assertThat(first(SPECTRAL + "term,M2\n1^1S_0,3.9", flags("", 1e-3, 1e-6))
                        .blurredBy(new Prediction(3.9, 1e-3)))
                .isFalse();
        assertThat(item.with(Configuration.of(MODEL, GRID)).blurredBy(new Prediction(3.9, 1)))
                .isFalse();
        Check blurred = only(HEAD + "B_s\n1.06")
                .about(new Check.Subject(MODEL, GRID, Quantity.SINGLET, null, OptionalDouble.empty(), 1, true));
        assertThat(new Findings(
                                List.of(new Findings.Section("", "", List.of(blurred), List.of(), Optional.empty())),
                                List.of())
                        .conclusive())
                .isFalse();
    }

    @Test
    void aColumnBeatsAFlagBeatsALine() {
        Check check = audit(HEAD + "# jz: 2\ncutoff,term,B\n3,1^3S_1,1", flags("cutoff=2; jz=1", 0, 0))
                .checks()
                .get(0);
        assertThat(check.subject().model()).isEqualTo(Model.of(new Parameters(0.3, 3, 1, false)));
        assertThat(audit(HEAD + "B_s\n1.05", flags("method=spectral", 0, 1e-2))
                        .checks()
                        .get(0)
                        .subject()
                        .method())
                .isEqualTo(Method.spectral(1e-2));
        assertThatThrownBy(() -> audit(HEAD + "B_s\n1.05", flags("", 0, 1e-2)))
                .hasMessageContaining("--table-tolerance");
        assertThatThrownBy(() -> audit(SPECTRAL + "B_s\n1.05", flags("n1=5", 0, 0)))
                .hasMessageContaining("n1 applies only");
        assertThat(only(SPECTRAL + "# n1: 5\n# n2: 5\nB_s\n1.06").parameters())
                .contains(new Check.Parameter("method", "grid", "implied by n1"));
    }

    @Test
    void rowsWithoutTermsMeetTheStatesInOrderOfMass() {
        double third =
                Positronium.spectrum(MODEL, GRID, 3).states().get(2).binding().orElseThrow();
        Findings findings = audit(HEAD + "B,M,M2\n,," + printed(mass(third) * mass(third)) + "\n" + printed(triplet)
                + ",,\n," + printed(mass(singlet)) + ",\n");
        assertThat(verdicts(findings)).hasSize(3).containsOnly(REPRODUCED);
        assertThat(findings.checks().get(2).note()).isEqualTo("checked against 1^1S_0");
        assertThat(findings.sections().get(0).notes())
                .singleElement()
                .asString()
                .contains("in order of mass");
        assertThat(audit(HEAD + "B\n" + printed(singlet)).sections().get(0).notes())
                .hasSize(1);
        assertThat(verdicts(audit(HEAD + "B\n" + printed(singlet) + "\n" + printed(third))))
                .containsExactly(REPRODUCED, MISMATCH);
    }

    @Test
    void rowsBeyondTheStatesOfTheGridAreMissing() {
        Findings findings = audit(HEAD + "B\n1.5\n1.4\n1.3\n1.2\n", flags("n1=1; n2=1", 1, 0));
        assertThat(findings.checks().subList(2, 4))
                .allMatch(check -> check.verdict() == MISMATCH
                        && check.note().startsWith("the state is not bound")
                        && !check.note().contains("duplicate"));
    }

    @Test
    void aMismatchSaysWhatTheValueWouldMatch() {
        assertThat(hint("1^1S_0", triplet)).isEqualTo("the value belongs to 1^3S_1");
        assertThat(hint("1^1S_0", binding("2^3P_2"))).isEqualTo("the value belongs to 2^3P_2");
        assertThat(only(HEAD + "term,B\n1^1S_0," + printed(binding("2^1S_0")) + " ± 0.1")
                        .note())
                .isEqualTo("the value belongs to 2^1S_0");
        assertThat(hint("1^3S_1", binding(MODEL.withAnnihilation(true), GRID, "1^3S_1")))
                .isEqualTo("it would match with annihilation");
        assertThat(only(HEAD + "# annihilation: yes\nB_t\n" + printed(triplet)).note())
                .isEqualTo("it would match without annihilation");
        assertThat(hint("1^1S_0", 1.0496549)).isEqualTo("it would match with --method spectral");
        assertThat(only(HEAD + "# jz: 1\nB_t\n" + printed(binding(MODEL.withJz(1), Method.thesis(5, 5), "1^3S_1")))
                        .note())
                .isEqualTo("it would match with --method thesis --n1 5 --n2 5");
        assertThat(only(SPECTRAL + "B_s\n1.0495537").note())
                .startsWith("it would match with --method grid --n1 21 --n2 21");
        assertThat(only(HEAD + "C_hf\n" + printed(singlet)).note()).isEmpty();
    }

    private static String hint(String term, double value) {
        return only(HEAD + "term,B\n" + term + "," + printed(value)).note();
    }

    @Test
    void hintsStopAfterTheFirstRuns() {
        String rows = IntStream.of(1, 2, 3, 4, 5, 6, 7, 1)
                .mapToObj(cutoff ->
                        cutoff + ",1^1S_0," + printed(binding(MODEL.withCutoff(cutoff), GRID, "1^3S_1")) + "\n")
                .collect(Collectors.joining());
        assertThat(audit(HEAD + "cutoff,term,B\n" + rows).checks().stream()
                        .map(check -> check.note().contains("belongs to")))
                .containsExactly(true, true, true, true, true, true, false, true);
    }

    @Test
    void parityTheoryAndArithmeticColumnsAreCheckedWhereMapped() {
        String head = HEAD + "# columns: term,C,H,B_PT,B,difference(4-5*1e2),percent(5/4)\n";
        List<Check> checks = audit(head + "1^1S_0,+1,-1,1.1181," + Digits.fixed(singlet, 3)
                        + ",5.8,94.8\n1^3S_1,+1,-1,0.9,1.02,1,1\n")
                .checks();
        assertThat(checks)
                .extracting(Check::verdict)
                .containsExactly(
                        REPRODUCED,
                        REPRODUCED,
                        REPRODUCED,
                        REPRODUCED,
                        REPRODUCED,
                        REPRODUCED,
                        MISMATCH,
                        MISMATCH,
                        MISMATCH,
                        REPRODUCED,
                        MISMATCH,
                        MISMATCH);
        assertThat(checks.get(4).tolerance()).isCloseTo(0.005 + 0.05 + 0.05, within(1e-12));
        assertThat(checks.get(5).tolerance())
                .isCloseTo((0.05 + 100 * 1.060 / 1.1181 * 5e-5) / 1.1181 + 0.05, within(1e-12));
        assertThat(verdicts(audit(HEAD + "# jz: 1\n# columns: term,C,H\n1^3S_1,-1,0\n1^1S_0,0,0")))
                .containsExactly(REPRODUCED, MISMATCH, MISMATCH, MISMATCH);
        assertThatThrownBy(() -> audit(HEAD + "# columns: B,C\n1.05,1"))
                .hasMessageContaining("C needs a column of terms");
        assertThat(verdicts(audit(HEAD + "# columns: -,-,difference(1-2)\n3.0,1.0,2.0")))
                .containsExactly(REPRODUCED);
    }

    @Test
    void rowsOfPerturbationTheoryNeedNoCutoffAndOtherNamesAreUnchecked() {
        String head = "# alpha: 0.3\ncutoff,B_s,B_t,C_hf,M2,B\n";
        assertThat(verdicts(audit(head
                        + "ETPT,1.118125,0.998125,0.333333,3.9,1.0\nO(α^6 ln α),1.0,,0.237930\nexperiment,,,0.2\n")))
                .containsExactly(
                        REPRODUCED, REPRODUCED, REPRODUCED, UNCHECKED, MISMATCH, UNCHECKED, REPRODUCED, UNCHECKED);
        assertThat(only("# alpha: 0.3\ncutoff,term,B\nETPT,1^1S_0,0").verdict()).isEqualTo(MISMATCH);
        assertThat(only("# alpha: 0.3\ncutoff,B\nETPT,0").verdict()).isEqualTo(MISMATCH);
        assertThatThrownBy(() -> audit(head + "experiment,1.0\n")).hasMessageContaining("no row could be checked");
    }

    @Test
    void printedErrorsAreRecomputedWhereTheTableAsks() {
        String head = HEAD + "# tolerance: 1e-6\n# tolerance error: 2e-6\nterm,B\n";
        Method.Grid smaller = Method.grid(3, 3);
        double change = Math.abs(singlet - binding(MODEL, smaller, "1^1S_0"));
        List<Check> checks = audit(head + "1^1S_0," + printed(singlet) + " ± " + printed(change) + "\n1^3S_1,"
                        + printed(triplet) + " ± 0.5\n2^3P_0," + printed(binding("2^3P_0")))
                .checks();
        assertThat(checks)
                .extracting(Check::verdict, Check::tolerance, Check::note)
                .containsExactly(
                        tuple(REPRODUCED, 1e-6, ""),
                        tuple(REPRODUCED, 2e-6, ""),
                        tuple(REPRODUCED, 1e-6, ""),
                        tuple(MISMATCH, 2e-6, ""),
                        tuple(REPRODUCED, 1e-6, ""));

        State third = Positronium.spectrum(MODEL, GRID, 3).states().get(2);
        State other = Positronium.spectrum(MODEL, smaller, 3).states().get(2);
        double value = third.binding().orElseThrow();
        assertThat(audit(head + third.term() + "," + printed(value) + " ± "
                                + printed(Math.abs(value - other.binding().orElseThrow())))
                        .checks()
                        .get(1)
                        .note())
                .isEqualTo("pairing by order, with " + other.term() + ", gives the printed error");
        assertThat(audit(head + "5^1S_0,9.0 ± 0.1\n6^1S_0,9.0 ± 0.1").checks())
                .extracting(Check::verdict)
                .containsOnly(MISMATCH);
        assertThat(audit(head + "1^1S_0,1 ± 1", flags("n1=2", 1, 0))
                        .checks()
                        .get(1)
                        .verdict())
                .isEqualTo(UNCHECKED);
        assertThat(audit(head + "1^1S_0,1 ± 1", flags("n1=3", 1, 0))
                        .checks()
                        .get(1)
                        .verdict())
                .isEqualTo(MISMATCH);
    }

    @Test
    void aWrongLabelIsAnErratumAndTheValueIsCheckedAgainstItsRealState() {
        String table = HEAD + "# columns: term,C,B\n1^1S_0,-1," + printed(triplet);
        Findings findings = golden(table, "T,1^1S_0,term,1^1S_0,1^3S_1");
        assertThat(verdicts(findings)).containsExactly(REPRODUCED, ERRATUM, REPRODUCED);
        assertThat(findings.checks().get(2).note()).isEqualTo("checked against 1^3S_1");
        assertThat(verdicts(golden(table, "T,1^1S_0,term,1^1S_0,2^3S_1")))
                .containsExactly(REPRODUCED, MISMATCH, MISMATCH);
        assertThat(verdicts(golden(HEAD + "term,B\n1^1S_0,1.04 ± 0.1", "T,1^1S_0,term,1^1S_0,1^3S_1")))
                .containsExactly(MISMATCH, UNCHECKED);
    }

    @Test
    void aWrongCaptionIsAnErratumAndTheValuesAreCheckedOnTheRightGrid() {
        double right = binding(MODEL, Method.grid(6, 4), "1^1S_0");
        String table = HEAD + "# columns: cutoff,term,C,B\n1,1^1S_0,1," + printed(right) + "\nETPT,1^1S_0,,1.118125";
        Findings findings = golden(table, "T,caption,grid,5x5,6x4");
        assertThat(verdicts(findings)).containsExactly(ERRATUM, REPRODUCED, REPRODUCED, REPRODUCED);
        assertThat(findings.checks().get(0).note())
                .isEqualTo(
                        "of the 1 values of the first and last run, the corrected grid gives 1 and the printed one 0, missing by up to "
                                + Digits.error(Math.abs(right - singlet)));
        assertThat(golden(table, "T,caption,grid,5x5,7x4").checks().get(0).verdict())
                .isEqualTo(MISMATCH);
        assertThat(golden(HEAD + "B_s\n1.06 ± 0.1", "T,caption,grid,5x5,6x4")
                        .checks()
                        .get(0)
                        .note())
                .endsWith("the erratum no longer applies");
        assertThatThrownBy(() -> golden(table, "T,caption,grid,5x5,big")).hasMessageContaining("like 41x11");
    }

    @Test
    void aCaptionIsJudgedByTheFirstAndTheLastRun() {
        String table = HEAD + "cutoff,B_s,B_t\n1,1.0(9),\n2,1.0(9),1.0(9)\n3,1.0(9),1.0(9)\n4,1.0(9),1.0(9)\n";
        assertThat(golden(table, "T,caption,grid,5x5,6x4").checks().get(0).note())
                .startsWith("of the 3 values of the first and last run");
    }

    @Test
    void aRowOfTheoryMayBeScaled() {
        assertThat(only("# alpha: 0.3\ncutoff,10^3 B_s\nETPT,1118.125").verdict())
                .isEqualTo(REPRODUCED);
    }

    @Test
    void aSectionKnowsItsWorstAndRmsDeviationInB() {
        Findings.Section section = audit(HEAD + "# tolerance: 1\nterm,B,M2\n1^1S_0," + Digits.exact(singlet - 0.03)
                        + ",3.5\n1^3S_1," + Digits.exact(triplet + 0.04) + ",\n6^1S_0,9.0,")
                .sections()
                .get(0);
        Findings.Deviations deviations = section.deviations().orElseThrow();
        assertThat(deviations.worst().deviation()).isCloseTo(-0.04, within(1e-12));
        assertThat(deviations.rms()).isCloseTo(Math.sqrt(0.00125), within(1e-12));
    }

    @Test
    void eachRunIsSolvedOnceAndItsWarningsAreNotedOnce() {
        AtomicInteger runs = new AtomicInteger();
        Source table = new Source(
                "t", HEAD + "# tolerance: 99\nalpha,term,M2\n9,1^1S_0,1\n9,2^3P_0,1\n9.01,1^1S_0,1\n9.01,2^3P_0,1\n");
        Findings findings =
                new Audit(new SolutionCache(runs::incrementAndGet)).of(List.of(table, table), AuditOptions.NONE);
        assertThat(runs).hasValue(2);
        assertThat(findings.sections().get(0).notes())
                .singleElement()
                .asString()
                .contains("critical coupling");
    }

    @Test
    void whatIsPastALimitIsRefusedBeforeAnySolving() {
        SolutionCache none = new SolutionCache(() -> {
            throw new AssertionError("solved");
        });
        Function<Integer, String> cutoffs = count -> HEAD + "cutoff,B_s\n"
                + IntStream.rangeClosed(1, count).mapToObj(i -> i + ",1.0\n").collect(Collectors.joining());
        Function<String, Runnable> auditing =
                table -> () -> new Audit(none).of(List.of(new Source("t", table)), AuditOptions.NONE);
        assertThatThrownBy(auditing.apply(cutoffs.apply(201))::run).hasMessageContaining("201 distinct solver runs");
        assertThatThrownBy(auditing.apply(HEAD + "term,B\n11^1S_0,0.01")::run)
                .hasMessageContaining("line 8: this row lies beyond the limit of 200");
        assertThatThrownBy(auditing.apply(HEAD + "B\n" + "0.5\n".repeat(201))::run)
                .hasMessageContaining("line 208");
        for (String atTheLimit : List.of(cutoffs.apply(200), HEAD + "B\n" + "0.5\n".repeat(200))) {
            assertThatThrownBy(auditing.apply(atTheLimit)::run).hasMessage("solved");
        }
    }
}
