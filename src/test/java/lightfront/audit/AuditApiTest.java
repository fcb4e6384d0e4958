package lightfront.audit;

import static lightfront.audit.Fixture.HEAD;
import static lightfront.audit.Fixture.audit;
import static lightfront.audit.Fixture.binding;
import static lightfront.audit.Fixture.only;
import static lightfront.audit.Fixture.printed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import lightfront.Positronium;
import lightfront.document.Source;
import lightfront.model.AnnihilationStrength;
import lightfront.model.Model;
import lightfront.numerics.Digits;
import lightfront.observable.FormFactor;
import lightfront.observable.Lepton;
import lightfront.observable.Observable;
import lightfront.observable.Unit;
import lightfront.observable.Units;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.solver.Method;
import lightfront.spectrum.State;
import lightfront.spectrum.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit as a caller of the library meets it. */
class AuditApiTest {
    private final String singlet = printed(binding("1^1S_0"));
    private final String right = "term,B\n1^1S_0," + singlet + "\n";

    @Test
    void aFileIsGatedInOneLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), HEAD + right);
        AtomicInteger runs = new AtomicInteger();
        Audit audit = new Audit(runs::incrementAndGet);
        audit.of(file).requireReproduced();
        assertThat(audit.of(file).complete()).isTrue();
        assertThat(runs).hasValue(1);
        assertThatThrownBy(() -> audit.of(file, AuditOptions.NONE.with("Λ", 2)).requireReproduced())
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("1 of 1 values are not reproduced\nmismatch T, 1^1S_0, B (line 8): published "
                        + singlet + ", computed 1.18")
                .hasMessageContaining(
                        ", tolerance 5e-8; with alpha=0.3 (comment, line 2), cutoff=2 (option), jz=0 (default),");
        Findings incomplete = audit(HEAD + "# screening: 0.1\n" + right);
        assertThat(incomplete.passed() && !incomplete.complete()).isTrue();
        assertThatThrownBy(incomplete::requireReproduced)
                .hasMessageEndingWith(
                        "unchecked T, line 7, comment (line 7): published screening: 0.1; this looks like a parameter, and the model has none of that name");
    }

    @Test
    void messagesSpeakOfOptions() {
        assertThatThrownBy(() -> audit(right, AuditOptions.NONE))
                .hasMessageContaining("pass the option alpha and the option cutoff");
        assertThatThrownBy(() -> AuditOptions.NONE.with("screening", 1))
                .hasMessage("there is no parameter 'screening'");
        assertThatThrownBy(() -> AuditOptions.NONE.withColumns("term,X")).hasMessageStartingWith("columns has 'X'");
        assertThatThrownBy(() -> AuditOptions.NONE.withTableTolerance(0)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> audit(HEAD + right, AuditOptions.NONE.withTables("2")))
                .hasMessageStartingWith("table '2' is neither");
        assertThatThrownBy(() -> new Audit().of(List.of(), AuditOptions.NONE)).hasMessage("there is no table to audit");
        assertThat(audit(HEAD + "B_s\n1.0496549", AuditOptions.NONE)
                        .checks()
                        .get(0)
                        .note())
                .isEqualTo("it would match with method=spectral");
    }

    @Test
    void anOptionThatOverridesTheFileGetsANote() {
        assertThat(notes(HEAD + right, AuditOptions.NONE.with("alpha", 0.2).with("cutoff", 1)))
                .containsExactly("alpha=0.2 overrides alpha=0.3 (comment, line 2)");
        assertThat(notes(HEAD + "alpha,B_s\n0.3," + singlet, AuditOptions.NONE.with("alpha", 0.2)))
                .isEmpty();
        assertThat(notes("For Jz = 0 or 1\n" + HEAD + right, AuditOptions.NONE.with("jz", 0)))
                .containsExactly("jz=0 overrides the jz (title, line 1)");
        assertThat(notes(
                        HEAD + "B_s\n1.05",
                        AuditOptions.NONE.with("method", "spectral").withSolverTolerance(1e-2)))
                .contains("the spectral method has no use for n1=5 (comment, line 5)");
        assertThat(notes(HEAD + "term,B\n1S0," + singlet, AuditOptions.NONE))
                .singleElement()
                .asString()
                .startsWith("the labels are no whole terms");
    }

    private static List<String> notes(String table, AuditOptions options) {
        return audit(table, options).sections().get(0).notes();
    }

    @Test
    void aFileOfTheFirstReleaseHasTheDoubledStrength() {
        Model doubled = Fixture.MODEL.withAnnihilation(true).withAnnihilationStrength(AnnihilationStrength.DOUBLED);
        String rows = "B_t\n" + printed(binding(doubled, Fixture.GRID, "1^3S_1"));
        Findings old = audit(HEAD + "# annihilation: true\n# version: 1.0.0\n" + rows);
        old.requireReproduced();
        assertThat(old.sections().get(0).notes()).singleElement().asString().startsWith("saved by version 1.0.0");
        assertThat(old.checks().get(0).parameters())
                .contains(new Check.Parameter("annihilation-strength", "doubled", "saved by 1.0.0"));
        assertThat(notes(HEAD + "# version: 1.0.0\n" + right, AuditOptions.NONE))
                .isEmpty();
        Check current = Fixture.only(HEAD + "# annihilation: true\n# version: 1.1.0\n" + rows);
        assertThat(current.note()).isEqualTo("it would match with --annihilation-strength doubled");
        assertThat(current.parameters()).contains(new Check.Parameter("annihilation-strength", "qed", "default"));
        assertThat(Fixture.only(HEAD + rows).note())
                .isEqualTo("it would match with annihilation and --annihilation-strength doubled");
    }

    @Test
    void aToleranceThatANeighbourWouldMeetGetsAWarning() {
        assertThat(warnings("term,B\n1^1S_0,1.06(1)\n1^3S_1,1.02(1)")).isEmpty();
        assertThat(warnings("term,B\n1^1S_0,1.06(5)\n1^3S_1,1.02(1)"))
                .containsExactly(
                        "the tolerance of 1 value is so wide that a neighbouring state would pass too: 1^3S_1 for 1^1S_0, B");
        assertThat(Fixture.only(HEAD + "jz,term,B\n1,1^3S_1,0.7(5)").note()).contains("the neighbouring state 2^");
        assertThat(warnings("jz,term,B\n1,1^3S_1,1.0(2)")).isEmpty();
        assertThat(warnings("# tolerance: 0.2\nB\n1.06\n1.02\n0.3\n0.3\n0.3\n0.3"))
                .singleElement()
                .asString()
                .contains("of 6 values")
                .endsWith("; ...");
    }

    private static List<String> warnings(String rows) {
        return audit(HEAD + rows).sections().get(0).warnings();
    }

    @Test
    void theOtherTablesOfAFileAreNamedAndCounted() {
        String results = "| term | B |\n|-|-|\n| 1^1S_0 | " + singlet + " |\n\n";
        String words = "Symbols\n\n| a | b |\n|-|-|\n| c | d |\n\n";
        Findings named = audit(HEAD + results + words.repeat(101));
        assertThat(named.sections()).map(Findings.Section::name).containsExactly("T, table 1");
        assertThat(named.sections().get(0).notes())
                .hasSize(101)
                .startsWith("table 2 at line 13 was not audited: 'Symbols'")
                .endsWith("and 1 more tables were not audited");
        assertThat(notes(HEAD + results + words.repeat(100), AuditOptions.NONE)).hasSize(100);
        Findings counted = audit(HEAD + results + "| term | E |\n|-|-|\n| 1^1S_0 | 1.5 |\n");
        assertThat(counted.sections()).map(Findings.Section::name).endsWith("t.csv, other tables");
        assertThat(counted.sections().get(1).notes())
                .singleElement()
                .asString()
                .contains("was not audited; no header names a quantity");
        assertThat(counted.checks(Verdict.UNCHECKED))
                .map(Check::title)
                .containsExactly("t.csv, table 2, line 13, column 2");
        assertThatThrownBy(() -> audit(words + "| term | E |\n|-|-|\n| 1^1S_0 | 1.5 |\n"))
                .hasMessageContaining("none of the 2 tables can be checked; in table 2");
    }

    @Test
    void cheapTablesAreCheckedFirstAndReportedInTheirOrder() {
        Source large = new Source("large", HEAD.replace("n1: 5", "n1: 6").replace("T", "large") + "B_s\n1.1(1)");
        Source small = new Source("small", HEAD.replace("T", "small") + "cutoff,term,B\n1,1^1S_0,1.1(1)");
        Source unusable = new Source("unusable", "# alpha: 0.3\ncutoff,B_s\nexperiment,1.1");
        Audit unsolved = new Audit(() -> {
            throw new AssertionError("solved");
        });
        assertThatThrownBy(() -> unsolved.of(List.of(large, unusable), AuditOptions.NONE))
                .hasMessage("unusable: no row could be checked");
        assertThat(new Audit().of(List.of(large, small), AuditOptions.NONE).sections())
                .map(Findings.Section::name)
                .containsExactly("large", "small");
        assertThat(Stream.of(
                        new PositroniumProblem(Fixture.MODEL, Method.grid(10, 20)),
                        new PositroniumProblem(Fixture.MODEL, Method.spectral(1e-8)),
                        new PositroniumProblem(Model.of(0.2, 20), Method.spectral(1e-8)),
                        new PositroniumProblem(Model.of(0.2, 1000), Method.spectral(1e-8))))
                .map(Problem::cost)
                .containsExactly(0.5, 1.0, 20.0, 100.0);
    }

    @Test
    void hintsStopWhenTwoRunsHaveGivenNone() {
        String table = HEAD + "cutoff,B_s\n2,9.0\n3,9.0\n1," + printed(binding("1^3S_1"));
        assertThat(audit(table).checks()).map(Check::note).containsOnly("");
        assertThat(audit(table.replace("3,9.0\n", "")).checks().get(1).note()).isEqualTo("the value belongs to 1^3S_1");
    }

    @Test
    void observablesAreHeldToTheirOwnDigitsAndUnits() {
        State state =
                Positronium.spectrum(Fixture.MODEL, Fixture.GRID, 1).states().get(0);
        double width = Observable.TWO_PHOTON_WIDTH.of(state).orElseThrow().value();
        Units units = Units.of(Lepton.MUON, Unit.GHZ);
        double q2 = 0.05 * 105.6583755 * 105.6583755;
        Findings findings = audit(
                HEAD + "# mass: muon\n# tolerance: 1e-3\nB,Gamma_gg (GHz),lifetime,F(Q^2=" + q2 + " MeV^2)\n" + singlet
                        + "," + Digits.significant(units.energy(width), 9) + "," + Digits.exact(units.lifetime(width))
                        + "," + Digits.fixed(FormFactor.of(state, 0.05).value(), 4));
        assertThat(findings.checks())
                .map(check -> check.place().quantity())
                .containsExactly("B", "Gamma_2gamma (GHz)", "lifetime (s)", "F");
        assertThat(findings.checks()).map(Check::verdict).containsOnly(Verdict.REPRODUCED);
        assertThat(findings.checks().get(2).tolerance()).isCloseTo(1e-6 * units.lifetime(width), withinPercentage(1));
        assertThat(Fixture.only(HEAD + "term,f\n2^3P_0,0.01").note())
                .isEqualTo("the model gives this state no such quantity");
        assertThatThrownBy(() -> audit(HEAD + "f\n0.03")).hasMessageContaining("f needs a column of terms");
        assertThatThrownBy(() -> audit(HEAD + "term,tau\n1^1S_0,1e-10"))
                .hasMessageContaining("lifetime in seconds needs the fermion's mass");
        assertThatThrownBy(() -> audit("# alpha: 0.1\n# cutoff: inf\nterm,f\n1^1S_0,0.03"))
                .hasMessageContaining("cutoff must be finite for observables");
    }

    @Test
    void aWeightIsALabelIfItIsTheModels() {
        String saved = HEAD + "# version: 1.1.0\nterm,weight,B\n1^1S_0,0.99," + singlet;
        assertThat(audit(saved).sections().get(0).labels()).isEqualTo(2);
        assertThat(audit(saved.replace("0.99", "0.97")).checks(Verdict.UNCHECKED))
                .map(Check::note)
                .containsExactly("the weight of the term is not the model's");
    }

    @Test
    void aMentionThatSaysNeitherYesNorNoIsSettledByAnOption() {
        String table = HEAD + "# the effect of annihilation\n" + right;
        assertThatThrownBy(() -> audit(table)).hasMessageContaining("--annihilation or --no-annihilation");
        assertThat(audit(table, AuditOptions.NONE.with("annihilation", false)).complete())
                .isTrue();
    }

    @Test
    void aFaultyStatementIsRefusedByItsOwnLineOrElseByTheRows() {
        assertThatThrownBy(() -> audit("For Jz = 0 or 1\n" + HEAD + right))
                .hasMessageStartingWith("t.csv, line 1: the title gives more than one");
        assertThatThrownBy(() -> audit(HEAD + "B_s,remark\n1.05,Jz = 0 or 1"))
                .hasMessageStartingWith("t.csv, line 8: the column gives");
    }

    @Test
    void aSideWithoutAnErrorIsHeldToTheLastDigit() {
        assertThat(audit(HEAD + "term,B\n1^1S_0,1.05^{+0.000}_{-0.2}\n1^3S_1,1.03^{+0.2}_{-0.000}")
                        .checks())
                .map(Check::tolerance)
                .containsExactly(0.005, 0.005);
    }

    @Test
    void rowsWithoutTermsAreOrderedByTheirMassInAnyMeasure() {
        String high = Digits.fixed(1000 * 0.0225 * binding("1^3S_1"), 5);
        String low = Digits.fixed(0.0225 * binding("1^1S_0"), 8);
        State ground =
                Positronium.spectrum(Fixture.MODEL, Fixture.GRID, 1).states().get(0);
        String constant =
                printed(Observable.DECAY_CONSTANT.of(ground).orElseThrow().value());
        Findings findings = audit(HEAD + "f,10^3 E_B,E_B\n," + high + ",\n" + constant + ",," + low + "\n");
        findings.requireReproduced();
        assertThat(findings.checks())
                .map(Check::note)
                .containsExactly(
                        "checked against 1^3S_1; read as E_B times the factor 10^3",
                        "checked against 1^1S_0",
                        "checked against 1^1S_0");
        assertThat(audit(HEAD + "f,10^3 E_B,E_B\n0.03,,0.022\n,24,\n", AuditOptions.NONE.withTableTolerance(1e-3))
                        .checks())
                .map(check -> check.subject().term())
                .containsExactly(Term.TRIPLET, Term.TRIPLET, Term.SINGLET);
        assertThat(Fixture.only(HEAD + "term,10^3 B\n2^3P_0,1030(50)").note())
                .isEqualTo("read as B times the factor 10^3; the value belongs to 1^3S_1");
        assertThat(Fixture.only(HEAD + "term,M2\n1^1S_0," + printed(ground.massSquared() + 0.0037) + "(900)")
                        .note())
                .isEqualTo("the value belongs to 1^3S_1");
    }

    @Test
    void theNextShellIsSolvedOnlyIfAToleranceMayReachIt() {
        assertThat(Stream.of(0.1875, 0.188))
                .map(tolerance -> Neighbours.mayReachNextShell(
                        new PositroniumProblem(Fixture.MODEL, Fixture.GRID), 1e8 * tolerance, 1))
                .containsExactly(false, true);
        assertThat(Stream.of(0.034, 0.035))
                .map(tolerance -> Neighbours.mayReachNextShell(
                        new PositroniumProblem(Fixture.MODEL, Fixture.GRID), 1e8 * tolerance, 2))
                .containsExactly(false, true);
        assertThat(Stream.of(4, 5))
                .map(shell -> Neighbours.mayReachNextShell(
                        new PositroniumProblem(Fixture.MODEL, Fixture.GRID), 1e8 * 1, shell))
                .containsExactly(true, false);
        assertThat(Fixture.only(HEAD + "jz,term,M2\n1,1^3S_1,3.94(4)").verdict())
                .isEqualTo(Verdict.UNCHECKED);
        assertThat(Neighbours.warning(List.of("a", "b", "c", "d", "e")))
                .singleElement()
                .asString()
                .endsWith("d; e");
    }

    @Test
    void aUnitThatIsSetHoldsForEnergiesAloneAndQ2NeedsAMassOnlyInPhysicalUnits() {
        String table = HEAD + "term,M,M2,F(Q^2=0.05),F(Q^2=1 GeV^2)\n1^1S_0,2,4,1,1";
        assertThat(audit(table, AuditOptions.NONE.with("mass", "muon").with("unit", "GeV"))
                        .checks())
                .map(check -> check.place().quantity())
                .startsWith("M (GeV)", "M^2");
        assertThat(audit(table).checks(Verdict.UNCHECKED))
                .map(Check::note)
                .containsExactly("Q^2 in physical units needs the fermion's mass; give it with --mass");
        assertThat(Fixture.only(HEAD + "# subtraction: off\n" + right).parameters())
                .map(Check.Parameter::name)
                .containsExactly(
                        "alpha", "cutoff", "jz", "annihilation", "method", "n1", "n2", "counterterm", "subtraction");
    }

    @Test
    void aTablesToleranceHoldsForAnObservableUpToATenthOfIt() {
        assertThat(audit(HEAD + "# tolerance: 0.05\nterm,f\n1^1S_0,0.500\n1^3S_1,0.499")
                        .checks())
                .map(Check::tolerance)
                .containsExactly(0.05, 0.0005);
    }

    @Test
    void aRowOfTheoryRestsOnNoCutoff() {
        assertThat(only("# alpha: 0.3\ncutoff,B_s\nETPT,1.118125").parameters())
                .map(Check.Parameter::name)
                .contains("alpha")
                .doesNotContain("cutoff");
    }

    @Test
    void whatTheReaderPassedOverIsNotedUnlessTablesWereChosen() {
        String paper = "\\input{more}\n\\begin{tabular}{ll}\nterm & B \\\\\n1^1S_0 & " + singlet + "\n\\end{tabular}\n";
        AuditOptions options = Fixture.with(AuditOptions.NONE, "alpha=0.3; cutoff=1; method=grid; n1=5; n2=5");
        assertThat(notes(paper, options)).singleElement().asString().contains("more");
        assertThat(notes(paper, options.withTables("1"))).isEmpty();
    }

    @Test
    void aValueThatFailsGetsNoWarning() {
        assertThat(warnings("term,B\n1^1S_0,1.02(1)")).isEmpty();
    }

    @Test
    void aStateWithoutALimitNeverPassesAndEndsTheTable() {
        Findings findings = audit("# cutoff: ∞\n# tolerance: 9\nalpha,B_s\n0.3,1.5\n0.31,1.5\n0.32,1.5\n");
        assertThat(findings.checks())
                .map(Check::note)
                .containsExactly(
                        "the state has no limit as the cutoff grows",
                        "the state has no limit as the cutoff grows",
                        "not run, because cheaper rows neither converged nor matched");
        assertThat(findings.passed()).isFalse();
    }
}
