package lightfront.model;

/** How strong annihilation is. */
public enum AnnihilationStrength {
    /** As in QED and in Section 4.2 of the thesis: it lifts 1³S₁ by α⁴/4. */
    QED(1),
    /** As in the thesis's Table F.3, its program and its numbers, and in version 1.0.0. */
    DOUBLED(2);

    private final int factor;

    AnnihilationStrength(int factor) {
        this.factor = factor;
    }

    /** In units of QED's. */
    public int factor() {
        return factor;
    }
}
