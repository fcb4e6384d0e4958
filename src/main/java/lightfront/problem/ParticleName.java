package lightfront.problem;

/** The usual name of a state, in the three forms of output: {@code chi_c1(1P)}, χ_c1(1P) and <code>$\chi_{c1}(1P)$</code>. */
public record ParticleName(String ascii, String unicode, String latex) {}
