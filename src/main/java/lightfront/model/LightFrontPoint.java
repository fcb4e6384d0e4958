package lightfront.model;

/** A relative momentum in light-front form. The first particle has the fraction x and the second y = 1 − x. */
public interface LightFrontPoint {
    double x();

    /** Kept beside x, since 1 − x loses its digits near x = 1. */
    double y();

    /** The size of the transverse momentum. */
    double k();

    record Of(double x, double y, double k) implements LightFrontPoint {}
}
