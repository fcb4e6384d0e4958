package lightfront.spectrum;

/** A state as one calculation gives it: M² − 4, and the wavefunction with either sign. */
public record Approximation(double eigenvalue, Wavefunction wavefunction) {
    public static Approximation of(State state) {
        return new Approximation(state.eigenvalue(), state.wavefunction());
    }
}
