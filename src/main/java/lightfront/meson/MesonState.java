package lightfront.meson;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.observable.Estimate;

/**
 * A state of a meson, in GeV. Its errors cover the integrals, and not the truncation of the basis.
 *
 * @param weight the probability of the term's spin-angle function; rotations are not exact here, so terms mix
 * @param c the charge parity, ±1, which exists for equal masses only
 * @param h the T-parity, ±1, which exists at J_z = 0 only
 * @param massSquaredError a bound; empty after {@link MesonCalculation#solveWithoutEstimate}
 */
public record MesonState(
        MesonTerm term,
        double weight,
        OptionalInt c,
        OptionalInt h,
        double massSquared,
        OptionalDouble massSquaredError,
        MesonWavefunction wavefunction) {

    public int jz() {
        return wavefunction.meson().jz();
    }

    /** The term's J^PC as in {@code 0-+}, or its J^P for unequal masses. */
    public String jpc() {
        return term.jpc(c.isPresent());
    }

    /** M, which does not exist where M² is negative. */
    public OptionalDouble mass() {
        return massSquared < 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(massSquared));
    }

    public OptionalDouble massError() {
        return massSquared < 0 || massSquaredError.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(errorOfRoot(massSquared, massSquaredError.getAsDouble()));
    }

    /** How far the root of a square can move. */
    static double errorOfRoot(double square, double error) {
        return error >= square ? Math.sqrt(error) : error / (Math.sqrt(square) + Math.sqrt(square - error));
    }

    /** f = √3 |∫ dx k dk (ψ_ud ∓ ψ_du)|/(√2 π), for ¹S₀ (−), and ³S₁ and ³D₁ (+), at J_z = 0. */
    public Optional<Estimate> decayConstant() {
        return wavefunction.decayConstant();
    }
}
