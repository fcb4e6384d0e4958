package lightfront.meson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import lightfront.Mesons;
import lightfront.model.Helicity;
import lightfront.observable.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a separate NumPy calculation, to the digits that it gives, and against another group's data. */
class ReferenceValuesTest {
    private static final List<String> TERMS = List.of("11S0", "13S1", "13P0", "13P1", "11P1", "13P2", "21S0", "23S1");

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "A, 3.0539613 3.1196901 3.3890558 3.4517908 3.5160242 3.5446701 3.7023976 3.7229052,"
                + " .92 1 .98 .91 .97 .99 .93 .95, 0.413463 0.410037, 0.925332 0.571824",
        "A1, 3.1268107 3.4759381 3.4936306 3.5444355 3.7280032, .97 .95 .95 .96 .94, , 0.920900 0.550940",
        "B, 6.3025468 6.3325115 6.6147042 6.6416510 6.6795637 6.6923201 6.8361849 6.8480679,"
                + " .94 .97 .92 .81 .86 .97 .95 .97, 0.361507 0.352151, 0.984901 0.888057",
        "C, 3.0349695 3.1430891 3.3797881 3.4695902 3.5428533 3.5754727 3.6721518 3.7131958,"
                + " .88 1 .99 .86 .97 .99 .89 .97, 0.553615 0.520755, 0.939632 0.644295"
    })
    void massesWeightsAndObservables(String model, String masses, String weights, String decays, String formFactors) {
        Meson meson = Models.named(model);
        List<MesonTerm> terms = TERMS.stream()
                .map(MesonTerm::parse)
                .filter(term -> term.occursAt(meson.jz()))
                .toList();
        MesonSpectrum spectrum = new MesonCalculation(meson, XRule.CONVERGED, 1e-8, terms.size(), true).solve();
        List<MesonState> states = spectrum.states();
        assertThat(spectrum.converged()).isTrue();
        assertThat(spectrum.warnings()).isEmpty();
        assertThat(states).map(MesonState::term).isEqualTo(terms);
        assertThat(states.stream().mapToDouble(s -> s.mass().orElseThrow()).toArray())
                .containsExactly(numbers(masses), within(6e-8));
        assertThat(states).allMatch(state -> state.massError().orElseThrow() <= 1e-8);
        assertThat(states.stream().mapToDouble(MesonState::weight).toArray())
                .containsExactly(numbers(weights), within(0.0051));
        assertThat(states.stream()
                        .limit(2)
                        .flatMap(state -> state.decayConstant().stream())
                        .mapToDouble(Estimate::value)
                        .toArray())
                .containsExactly(decays == null ? new double[0] : numbers(decays), within(5e-7));
        assertThat(states.get(0).wavefunction().formFactor(List.of(0.5, 4.0)).stream()
                        .mapToDouble(Estimate::value)
                        .toArray())
                .containsExactly(numbers(formFactors), within(5e-7));
    }

    private static Meson light(double mass, int nMax, int lMax) {
        return new Meson(mass, mass, 0.56, Gluon.running(0.89, 3), new OscillatorBasis(nMax, lMax), 0);
    }

    @ParameterizedTest
    @CsvSource({
        "0.30, 1, 1, 0.54473880 0.59559543 1.69287319 1.72440707",
        "0.38, 4, 1, 0.37080159 0.57722001 0.74063859 0.97885568",
        "0.40, 4, 3, 0.34023236 0.58419976 0.73534957 1.02283977"
    })
    void lightQuarks(double mass, int nMax, int lMax, String squares) {
        assertThat(Mesons.spectrum(light(mass, nMax, lMax), 1e-9, 4).states().stream()
                        .mapToDouble(MesonState::massSquared)
                        .toArray())
                .containsExactly(numbers(squares), within(1e-8));
    }

    /** From W. Qian's public data (wyqian1027/SSVQE_BLFQ_public, MIT licence), for Phys. Rev. Research 4, 043193. */
    @Test
    void theEntriesWithoutAPeakAreThoseOfAnotherProgram() {
        double[] theirs = {0.02542809, -0.01576691};
        for (int l = 0; l < 2; l++) {
            BasisFunction ud = new BasisFunction(Helicity.UD, 0, 0, l);
            BasisFunction du = new BasisFunction(Helicity.DU, 0, 0, l);
            assertThat(light(0.3, 1, 1).hamiltonian(ud, du)).isCloseTo(theirs[l], within(5e-7));
        }
    }
}
