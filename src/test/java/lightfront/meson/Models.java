package lightfront.meson;

/** The models for which a separate NumPy calculation gave reference values. */
final class Models {
    static final Meson A = new Meson(1.57, 1.57, 0.985, Gluon.running(0.6, 4), OscillatorBasis.of(8), 0);
    static final Meson B = A.withMasses(4.894, 1.57).withKappa(1.2);
    static final Meson C = A.withMasses(1.603, 1.603).withKappa(0.966).withBasis(OscillatorBasis.of(32));

    private Models() {}

    static Meson named(String name) {
        return switch (name) {
            case "A" -> A;
            case "A1" -> A.withJz(1);
            case "B" -> B;
            case "B-2" -> B.withJz(-2);
            case "C" -> C;
            default -> throw new IllegalArgumentException(name);
        };
    }
}
