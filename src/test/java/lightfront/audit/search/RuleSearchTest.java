package lightfront.audit.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import lightfront.Mesons;
import lightfront.audit.Audit;
import lightfront.audit.AuditOptions;
import lightfront.audit.Findings;
import lightfront.document.Source;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.meson.OscillatorBasis;
import lightfront.meson.XRule;
import lightfront.numerics.Digits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleSearchTest {
    private static final Meson BOTTOM = new Meson(4.8, 4.8, 1.4, Gluon.fixed(0.3), OscillatorBasis.of(2), 0);

    /** @param shift of each mass, times its rank */
    private static Findings.Section audit(XRule rule, double shift, AuditOptions options) {
        double[] rank = {0};
        String rows = Mesons.spectrum(BOTTOM, rule, 3).states().stream()
                .map(state ->
                        state.term() + "," + Digits.fixed(state.mass().orElseThrow() + shift * ++rank[0], 5) + "\n")
                .collect(Collectors.joining());
        String head = "# system: meson\n# quark-mass: 4.8\n# kappa: 1.4\n# alpha: 0.3\n# nmax: 2\n# lmax: 2\nterm,M\n";
        return new Audit()
                .of(List.of(new Source("t.csv", head + rows)), options.forCommandLine())
                .sections()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"64, LEGENDRE", "100, JACOBI", "71, LEGENDRE", "13, JACOBI"})
    void theRuleIsSuspectedAndThenFound(int points, XRule.Kind kind) {
        Findings.Section section =
                audit(XRule.legendre(points).withKind(kind), 0, AuditOptions.NONE.withExplanations());

        assertThat(section.notes())
                .anyMatch(note -> note.startsWith("all masses lie below ours by about the same amount"));
        assertThat(section.explanation().orElseThrow().command())
                .isEqualTo("positronium audit t.csv --x-points " + points + " --x-rule " + kind);
    }

    @Test
    void massesThatLieHigherOrMoveApartSuggestNoRule() {
        for (double shift : new double[] {0.02, -0.02}) {
            assertThat(audit(XRule.CONVERGED, shift, AuditOptions.NONE).notes())
                    .noneMatch(note -> note.contains("fixed rule"));
        }
    }
}
