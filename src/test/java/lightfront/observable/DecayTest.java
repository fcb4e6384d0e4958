package lightfront.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lightfront.Mesons;
import lightfront.Positronium;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.meson.MesonState;
import lightfront.meson.MesonTerm;
import lightfront.meson.MesonWavefunction;
import lightfront.meson.OscillatorBasis;
import lightfront.model.Model;
import lightfront.solver.Method;
import lightfront.spectrum.Interpolant;
import lightfront.spectrum.Term;
import lightfront.spectrum.Wavefunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds whatever the parameters. The check values and the limits in QED are golden data. */
class DecayTest {
    private static final Meson SMALL = new Meson(4.2, 1.3, 1.1, Gluon.running(0.6, 4), new OscillatorBasis(5, 4), 0);
    private static final Charges BC = new Charges(-1.0 / 3, -2.0 / 3);
    private static final Constituents CHARM = Constituents.quarks(1.5, 1.5, new Charges(2.0 / 3, -2.0 / 3));

    private static Term term(String text) {
        return MesonTerm.parse(text).toTerm();
    }

    @Test
    void exchangingTheQuarksWithTheirChargesChangesNoWidth() {
        Solved one = Solved.meson(SMALL, BC, sector -> Mesons.spectrum(sector, 1e-9, 8));
        Solved other = Solved.meson(
                SMALL.withMasses(1.3, 4.2),
                new Charges(BC.second(), BC.first()),
                sector -> Mesons.spectrum(sector, 1e-9, 8));
        assertThat(one.decays()).hasSizeGreaterThan(12).containsExactlyInAnyOrderElementsOf(other.decays());
        for (Decay decay : one.decays()) {
            double width = one.width(decay).orElseThrow().value().value();
            assertThat(other.width(decay).orElseThrow().value().value())
                    .as(decay.toString())
                    .isCloseTo(width, within(1e-7 * width));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 3", "1, 1", "2, 0"})
    void aRadiusIsTheSlopeOfItsFormFactor(int jz, int rank) {
        MesonWavefunction psi =
                Mesons.spectrum(SMALL.withJz(jz), 4).states().get(rank).wavefunction();
        Radii radii = new Radii(List.of(psi.wave()));
        double q2 = 1e-6;
        double scale = -6 / q2;
        assertThat(Math.pow(radii.quarkRadius().value(), 2))
                .isCloseTo(scale * (psi.formFactor(q2).value() - 1), withinPercentage(1e-3));
        assertThat(radii.chargeRadiusSquared(Constituents.quarks(4.2, 1.3, BC)).value())
                .isCloseTo(scale * (psi.chargeFormFactor(BC, q2).value() + 1), withinPercentage(1e-3));
    }

    /** In the lowest basis function ⟨(∂_k ψ)²⟩ is 1/(κ²xy) at each x, and ⟨y/x⟩ = (a + 1)/b, which is large here. */
    @ParameterizedTest
    @CsvSource({"0.05, 0.05, 5", "0.5, 0.5, 1", "0.5, 0.5, 1.4142135623730951", "0.05, 20, 2", "20, 20, 0.1"})
    void theRadiiOfOneBasisFunctionAreKnown(double mass1, double mass2, double kappa) {
        Meson meson = new Meson(mass1, mass2, kappa, Gluon.fixed(0.1), new OscillatorBasis(1, 0), 0);
        Radii radii = new Radii(
                List.of(Mesons.spectrum(meson, 1).states().get(0).wavefunction().wave()));
        double unit = Math.sqrt(1.5) / kappa;
        double a = 2 * mass2 * (mass1 + mass2) / (kappa * kappa);
        assertThat(radii.massRadius().value()).isCloseTo(unit, withinPercentage(1e-9));
        assertThat(radii.quarkRadius().value())
                .isCloseTo(unit * Math.sqrt((a + 1) / (a * mass1 / mass2)), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1.3, 1.1, 5", "0.05, 3, 12", "15, 0.3, 7"})
    void theIntegralOfTheDecayConstantIsItsClosedForm(double mass, double kappa, int size) {
        Meson meson = new Meson(mass, 2 * Math.min(mass, 9), kappa, Gluon.fixed(0.2), OscillatorBasis.of(size), 0);
        MesonState state = Mesons.spectrum(meson, 1e-3, 1).states().get(0);
        Estimate f = state.wavefunction()
                .wave()
                .integral(LeptonPair.current(state.term().toTerm(), 3));
        assertThat(Math.abs(f.value()))
                .isCloseTo(state.decayConstant().orElseThrow().value(), withinPercentage(1e-8));
    }

    @Test
    void quarkoniumHasNoChargeRadiusAndNoOddMoment() {
        MesonWavefunction psi =
                Mesons.spectrum(SMALL.withMasses(1.5, 1.5), 1).states().get(0).wavefunction();
        Estimate nothing = new Estimate(0, OptionalDouble.of(0));
        assertThat(new Radii(List.of(psi.wave())).chargeRadiusSquared(CHARM)).isEqualTo(nothing);
        assertThat(psi.chargeFormFactor(CHARM.charges(), 2)).isEqualTo(nothing);
        assertThat(psi.moment(1)).contains(nothing);
        assertThat(psi.moment(0).orElseThrow().value()).isEqualTo(1);
    }

    @Test
    void theSlopesOfTheSpectralMethodAreThoseOfItsValues() {
        Wavefunction psi = Positronium.spectrum(Model.of(0.3, 3).withJz(1), Method.spectral(1e-4), 2)
                .states()
                .get(1)
                .wavefunction();
        Interpolant.Samples exact = psi.on(psi.mesh());
        Interpolant.Samples differences = ((Interpolant) psi::at).on(psi.mesh());
        for (int e = 0; e < exact.values().length; e++) {
            double scale = 1
                    + Math.abs(exact.slopes()[e])
                    + 1 / psi.mesh().points().get(e / 4).momentum().k();
            assertThat(exact.values()[e]).isCloseTo(differences.values()[e], within(1e-9 * scale));
            assertThat(exact.slopes()[e]).isCloseTo(differences.slopes()[e], within(1e-6 * scale));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1^3P_1, 1^3S_1, true, true",
        "1^1P_1, 1^3S_1, false, true",
        "1^3S_1, 2^1S_0, true, true",
        "2^3S_1, 1^3S_1, false, false",
        "1^3P_0, 1^1S_0, false, false",
        "1^3P_2, 1^1S_0, false, false",
        "1^3P_1, 1^1P_1, false, false",
        "1^3D_1, 1^1S_0, false, false",
        "1^3D_3, 1^3P_2, true, true"
    })
    void aPhotonFollowsTheSelectionRules(String initial, String result, boolean withC, boolean without) {
        Decay decay = Decay.between(term(initial), term(result));
        assertThat(decay.isGivenFor(CHARM)).isEqualTo(withC);
        assertThat(decay.isGivenFor(Constituents.quarks(4.2, 1.3, BC))).isEqualTo(without);
        // A charged pair of equal masses is no state of C.
        assertThat(decay.isGivenFor(Constituents.quarks(0.3, 0.3, new Charges(2.0 / 3, 1.0 / 3))))
                .isEqualTo(without);
    }

    @ParameterizedTest
    @CsvSource({
        "1^1S_0, false, true",
        "1^3S_1, true, false",
        "1^3D_1, true, false",
        "1^3P_0, false, true",
        "1^3P_1, false, false",
        "1^1P_1, false, false",
        "1^3P_2, false, true",
        "1^3F_2, false, true",
        "1^3D_2, false, false",
        "1^1D_2, false, false"
    })
    void onlyAQuarkWithItsOwnAntiquarkAnnihilates(String initial, boolean pair, boolean twoPhotons) {
        assertThat(Decay.intoPair(term(initial)).isGivenFor(CHARM)).isEqualTo(pair);
        assertThat(Decay.intoTwoPhotons(term(initial)).isGivenFor(CHARM)).isEqualTo(twoPhotons);
        Constituents unequal = Constituents.quarks(1.5, 0.3, CHARM.charges());
        assertThat(Decay.intoPair(term(initial)).isGivenFor(unequal)).isFalse();
        assertThat(Decay.intoTwoPhotons(term(initial)).isGivenFor(unequal)).isFalse();
    }

    @Test
    void aPhotonKeepsTheDigitsOfCloseLevelsAndNeverHasANegativeEnergy() {
        Mass upper = new Mass(4, new Estimate(-1e-20, OptionalDouble.of(1e-28)));
        Mass lower = new Mass(4, new Estimate(-5e-20, OptionalDouble.of(1e-28)));
        assertThat(upper.photonEnergy(lower).value()).isCloseTo(1e-20, withinPercentage(1e-10));
        assertThat(lower.photonEnergy(upper)).isEqualTo(new Estimate(0, OptionalDouble.of(0)));
        assertThat(upper.photonEnergy(upper).error().orElseThrow()).isCloseTo(5e-29, withinPercentage(1e-6));
    }

    @Test
    void aStateWithoutAMassHasNoWidth() {
        MultipletWaves collapsed =
                new MultipletWaves(Term.SINGLET, new Mass(4, new Estimate(-5, OptionalDouble.of(0))), List.of());
        assertThat(Decay.intoTwoPhotons(Term.SINGLET).width(CHARM, term -> Optional.of(collapsed)))
                .isEmpty();
    }

    @Test
    void statesOfDifferentModelsHaveNoOverlap() {
        Wave one =
                Mesons.spectrum(SMALL, 1e-3, 1).states().get(0).wavefunction().wave();
        Wave other = Mesons.spectrum(SMALL.withKappa(1), 1e-3, 1)
                .states()
                .get(0)
                .wavefunction()
                .wave();
        assertThatThrownBy(() -> one.overlap(other, (p, f, i) -> f.value() * i.value()))
                .hasMessageContaining("different models");
    }
}
