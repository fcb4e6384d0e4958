package lightfront.spectrum;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import lightfront.model.Binding;

/**
 * A bound state. Its quantum numbers all come from its wavefunction.
 *
 * @param weight the probability of the term's spin-angle function; rotations are not exact here, so terms mix
 * @param c the charge parity, ±1
 * @param h the T-parity, ±1, which exists at J_z = 0 only
 * @param eigenvalue M² − 4, which keeps the digits that M² loses at weak coupling
 * @param massSquaredError the method's error estimate for M², where it has one
 * @param error that of B: a bound with the spectral method, and with the others the change from the grid two points
 *     smaller, which understates the true error
 */
public record State(
        Term term,
        double weight,
        int c,
        OptionalInt h,
        double eigenvalue,
        OptionalDouble massSquaredError,
        OptionalDouble error,
        Wavefunction wavefunction) {

    public int jz() {
        return wavefunction.parameters().jz();
    }

    /** M² in units of the fermion mass squared; negative past the critical coupling. */
    public double massSquared() {
        return 4 + eigenvalue;
    }

    /** B = 4(2 − M)/α², which does not exist where M² is negative. */
    public OptionalDouble binding() {
        return massSquared() < 0 ? OptionalDouble.empty() : OptionalDouble.of(Binding.coefficient(eigenvalue, alpha()));
    }

    /** The same state with its distance from a rougher calculation of it as its errors. */
    public State withErrorFrom(State rougher) {
        OptionalDouble inBinding = binding().isPresent() && rougher.binding().isPresent()
                ? OptionalDouble.of(
                        Math.abs(binding().getAsDouble() - rougher.binding().getAsDouble()))
                : OptionalDouble.empty();
        OptionalDouble inMassSquared = OptionalDouble.of(Math.abs(eigenvalue - rougher.eigenvalue));
        return new State(
                term,
                weight,
                c,
                h,
                eigenvalue,
                inMassSquared,
                inBinding,
                wavefunction.comparedWith(1, () -> List.of(Approximation.of(rougher))));
    }

    private double alpha() {
        return wavefunction.parameters().alpha();
    }
}
