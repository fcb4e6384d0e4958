package lightfront.model;

/**
 * The numerator of {@link Exchange}: the same table with I(j) replaced by −δ_j0. At μ = μ' it is a covariant amplitude,
 * so its eigenvalues in one sector of J_z must recur in every sector nearer to zero.
 */
public record OnShellExchange(int jz) implements Kernel {
    @Override
    public void addTo(Momentum p, Momentum q, double[] table) {
        Exchange.addTo(p, q, jz == 1 ? -1 : 0, jz == 0 ? -1 : 0, jz == -1 ? -1 : 0, table);
    }
}
