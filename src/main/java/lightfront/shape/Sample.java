package lightfront.shape;

/**
 * The four helicity components at a point.
 *
 * @param mu the size of the relative momentum; NaN unless the point lies on a ray
 * @param weight the point's share of k dk dx; NaN unless the points cover an area
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sample(double x, double k, double mu, double weight, double[] components) {}
