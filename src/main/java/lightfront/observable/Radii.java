package lightfront.observable;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The radii of a meson, in GeV⁻¹. Each is the slope of a form factor at Q² = 0, −6 F'(0), and so 3/2 of a mean squared
 * distance across the direction of motion.
 *
 * <pre>
 * R²[g] = (3/2) Σ_h ∫ dx k dk g(x) [(∂_k ψ)² + L²ψ²/k²]
 *
 * quark radius² = R²[y²]        mass radius² = R²[xy]        charge radius² = R²[e₁y² + e₂x²]
 * </pre>
 *
 * @param members one state, or all of a multiplet, over which R² is then averaged
 */
public record Radii(List<Wave> members) {
    public Radii {
        members = List.copyOf(members);
    }

    /** That of quark 1. */
    public Estimate quarkRadius() {
        return squared((x, y) -> y * y).root();
    }

    public Estimate massRadius() {
        return squared((x, y) -> x * y).root();
    }

    /** It has the sign of the charge that lies further out. */
    public Estimate chargeRadiusSquared(Constituents pair) {
        double e1 = pair.e1();
        double e2 = pair.e2();
        // Equal masses lie equally far out. This form leaves quarkonium exactly nothing.
        return pair.mass1() == pair.mass2()
                ? squared((x, y) -> (e1 + e2) * y * y)
                : squared((x, y) -> e1 * y * y + e2 * x * x);
    }

    private Estimate squared(DoubleBinaryOperator g) {
        Wave.Bilinear gradients = (p, f, i) -> g.applyAsDouble(p.x(), p.y())
                * (f.slope() * i.slope() + f.orbital() * i.orbital() * f.value() * i.value() / (p.k() * p.k()));
        List<Estimate> each = members.stream()
                .map(member -> member.overlap(member, gradients))
                .toList();
        // A mean would give an exact zero the error of its rounding.
        return (each.stream().distinct().count() == 1 ? each.get(0) : Estimate.mean(each)).times(1.5);
    }
}
