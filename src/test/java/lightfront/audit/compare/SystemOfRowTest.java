package lightfront.audit.compare;

import static lightfront.audit.compare.Plans.ATOM;
import static lightfront.audit.compare.Plans.CHARM;
import static lightfront.audit.compare.Plans.FLAGS;
import static lightfront.audit.compare.Plans.all;
import static lightfront.audit.compare.Plans.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lightfront.settings.Setting;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemOfRowTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ATOM + "state,M;J/psi,3.1|is a meson, and the system is positronium; pass --system charmonium",
                ATOM + "state,M;Upsilon,9.4|pass --system bottomonium",
                ATOM + "state,M;B_c,6.3|pass --system bc",
                ATOM + "# kappa: 1;# nmax: 8;term,M;11S0,3.0|the table gives kappa, nmax, as for a meson",
                "# alpha: 0.5;# caption: Masses of charmonium;term,M;11S0,3.0|the table is about mesons",
                "# kappa: 1;term,M;11S0,3.0|pass --system meson, charmonium or bottomonium",
                CHARM + "# cutoff: 1;term,M;11S0,1.9|the table gives a cutoff, as for positronium",
                CHARM
                        + "term,B;11S0,1.05|the table gives B, as for positronium, and the system is charmonium; pass --system positronium",
                ATOM + "term,M;13P0,3.4|a term needs L below the shell number"
            })
    void aRowOfAnotherSystemIsRefused(String table, String cause) {
        assertThatThrownBy(() -> all(table)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ATOM + "# kappa: 1;term,M;11S0,1.9|kappa",
                ATOM + "# kappa: 1;# nmax: 8;term,B;11S0,1.05|kappa nmax",
                ATOM + "# system: positronium;# kappa: 1;# nmax: 8;term,M;11S0,1.9|kappa nmax",
                CHARM + "# cutoff: 1;state,M;eta_c,3.0|cutoff",
                CHARM + "# cutoff: 1;# kappa: 1;term,M;11S0,3.0|cutoff"
            })
    void aStrayParameterIsMerelyForeign(String table, String foreign) {
        assertThat(all(table).get(0).setup().foreign()).map(Setting::name).containsExactly(foreign.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Upsilon,9.4|this is no state of charmonium; it needs --system bottomonium",
                "X(3872),3.9|fixes no state; give its term too"
            })
    void aRowThatTheSystemCannotGiveIsLeftOut(String row, String reason) {
        ComparisonPlan plan = plan(CHARM + "state,M;eta_c,3.0;" + row, FLAGS);

        assertThat(plan.all()).hasSize(1);
        assertThat(plan.omissions())
                .singleElement()
                .extracting(ComparisonPlan.Omission::reason)
                .asString()
                .endsWith(reason);
    }
}
