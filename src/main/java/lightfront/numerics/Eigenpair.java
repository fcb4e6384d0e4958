package lightfront.numerics;

/** An eigenvalue and its unit eigenvector. */
@SuppressWarnings("ArrayRecordComponent")
public record Eigenpair(double value, double[] vector) {}
