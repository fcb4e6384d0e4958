package lightfront.observable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import lightfront.Mesons;
import lightfront.calculation.Calculation;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.meson.MesonState;
import lightfront.meson.OscillatorBasis;
import lightfront.model.Model;
import lightfront.model.TwoPhoton;
import lightfront.solver.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No bound of a width or a radius may be short against a much finer calculation. */
class DecayErrorBarTest {

    @Test
    void ofAFewMesons() {
        assertThat(mesons(1, 4, 5, false)).as("hindered transitions").isPositive();
    }

    @Test
    @Tag("long")
    void ofManyMesons() {
        assertThat(mesons(2, 100, 10, false) + mesons(3, 100, 8, true)).isGreaterThan(100);
    }

    @Test
    void ofPositronium() {
        positronium(Model.of(0.2, 0.7), 1e-4, 1e-9);
    }

    @Test
    @Tag("long")
    void ofManyModelsOfPositronium() {
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < 6; i++) {
            Model model = Model.of(between(random, 1e-3, 0.45), between(random, 0.2, 8))
                    .withAnnihilation(random.nextBoolean())
                    .with(new TwoPhoton(), random.nextInt(4) == 0);
            positronium(model, Math.pow(10, -random.nextInt(4, 9)), 1e-11);
        }
    }

    private static double between(SplittableRandom random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static void positronium(Model model, double tolerance, double finer) {
        compare(solve(model, tolerance), solve(model, finer), model + " to " + tolerance);
    }

    private static Solved solve(Model model, double tolerance) {
        return Solved.positronium(
                model,
                sector -> Calculation.upToShell(sector, Method.spectral(tolerance), 2)
                        .solve());
    }

    private static int mesons(long seed, int models, int largestBasis, boolean wide) {
        SplittableRandom random = new SplittableRandom(seed);
        int hindered = 0;
        for (int i = 0; i < models; i++) {
            double mass1 = wide ? between(random, Meson.MIN_MASS, Meson.MAX_MASS) : between(random, 0.3, 5);
            double mass2 = i % 2 == 0 ? mass1 : wide ? between(random, Meson.MIN_MASS, 20) : between(random, 0.3, 5);
            double kappa = wide ? between(random, Meson.MIN_KAPPA, Meson.MAX_KAPPA) : between(random, 0.4, 1.5);
            Meson meson = new Meson(
                    mass1,
                    mass2,
                    kappa,
                    Gluon.running(between(random, 0.15, 0.9), random.nextInt(3, 6)),
                    new OscillatorBasis(random.nextInt(3, largestBasis + 1), random.nextInt(2, largestBasis + 1)),
                    0);
            Charges charges = new Charges(2.0 / 3, i % 4 == 3 ? 1.0 / 3 : -2.0 / 3);
            double tolerance = Math.pow(10, -random.nextInt(3, 9));
            String name = meson + " to " + tolerance;
            Solved rough = Solved.meson(meson, charges, sector -> Mesons.spectrum(sector, tolerance, 10));
            Solved fine = Solved.meson(meson, charges, sector -> Mesons.spectrum(sector, 1e-13, 10));
            hindered += compare(rough, fine, name);
            rough.multiplets().forEach((term, multiplet) -> {
                Radii radii = new Radii(multiplet.members());
                Radii truth = new Radii(fine.multiplets().get(term).members());
                covers(radii.quarkRadius(), truth.quarkRadius(), name);
                covers(radii.massRadius(), truth.massRadius(), name);
                covers(radii.chargeRadiusSquared(fine.pair()), truth.chargeRadiusSquared(fine.pair()), name);
            });
            lowest(
                    Mesons.spectrum(meson, tolerance, 1).states().get(0),
                    Mesons.spectrum(meson, 1e-13, 1).states().get(0),
                    fine.pair(),
                    name);
        }
        return hindered;
    }

    private static void lowest(MesonState state, MesonState truth, Constituents pair, String name) {
        covers(
                state.wavefunction().chargeFormFactor(pair.charges(), 0.7),
                truth.wavefunction().chargeFormFactor(pair.charges(), 0.7),
                name);
        for (int n : new int[] {1, 2, 4}) {
            state.wavefunction()
                    .moment(n)
                    .ifPresent(xi -> covers(xi, truth.wavefunction().moment(n).orElseThrow(), name));
        }
        TwoPhotons photons = new TwoPhotons(pair);
        covers(
                photons.formFactor(state.wavefunction().wave(), 30),
                photons.formFactor(truth.wavefunction().wave(), 30),
                name);
    }

    /** Returns how many of the decays were hindered. */
    private static int compare(Solved rough, Solved fine, String name) {
        int hindered = 0;
        for (Decay decay : rough.decays()) {
            Width width = rough.width(decay).orElse(null);
            if (width != null) {
                Width truth = fine.width(decay).orElseThrow();
                covers(width.value(), truth.value(), decay + " of " + name);
                covers(width.amplitude(), truth.amplitude(), decay + " of " + name);
                width.photonEnergy()
                        .ifPresent(omega -> covers(omega, truth.photonEnergy().orElseThrow(), decay + " of " + name));
                hindered += decay.isHindered() ? 1 : 0;
            }
        }
        return hindered;
    }

    private static void covers(Estimate estimate, Estimate truth, String name) {
        assertThat(estimate.value())
                .as(name)
                .isCloseTo(truth.value(), within(estimate.error().orElseThrow()));
    }
}
