package lightfront.observable;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The charged leptons, with the masses of CODATA 2018. */
public enum Lepton {
    ELECTRON(0.51099895e6),
    MUON(105.6583755e6),
    TAU(1776.86e6);

    private final double electronvolts;

    Lepton(double electronvolts) {
        this.electronvolts = electronvolts;
    }

    public static Optional<Lepton> named(String text) {
        return Arrays.stream(values())
                .filter(lepton -> lepton.toString().equals(text.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** Its mass. */
    public double electronvolts() {
        return electronvolts;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
