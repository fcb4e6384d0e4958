package lightfront.spectrum;

import java.util.ArrayList;
import java.util.List;
import lightfront.model.Helicity;

/** The spin-angle function |L S J; J_z⟩, with Condon–Shortley phases and the singlet (ud − du)/√2. */
record Channel(int spin, int orbital, int total) {

    static List<Channel> upTo(int lastOrbital, int jz) {
        List<Channel> channels = new ArrayList<>();
        for (int l = 0; l <= lastOrbital; l++) {
            for (int s = 0; s <= 1; s++) {
                for (int j = Math.max(Math.abs(l - s), Math.abs(jz)); j <= l + s; j++) {
                    channels.add(new Channel(s, l, j));
                }
            }
        }
        return channels;
    }

    Term term(int radialNodes) {
        return new Term(orbital + 1 + radialNodes, spin, orbital, total);
    }

    /** The factor of the normalised, phase-free P_L^|L_z|(cos θ) in the component h. */
    double coefficient(Helicity h, int jz) {
        int m = h.orbital(jz);
        if (Math.abs(m) > orbital) {
            return 0;
        }
        double phase = m > 0 && m % 2 == 1 ? -1 : 1;
        if (spin == 0) {
            return h.spin() != 0 ? 0 : phase * (h == Helicity.UD ? 1 : -1) * Math.sqrt(0.5);
        }
        return phase * clebschGordan(h.spin(), jz) * (h.spin() == 0 ? Math.sqrt(0.5) : 1);
    }

    /** ⟨L, M − s; 1, s | J, M⟩. */
    private double clebschGordan(int s, int jz) {
        double l = orbital;
        double m = s == 0 ? jz : s * jz;
        if (total == orbital + 1) {
            return s == 0
                    ? Math.sqrt((l - m + 1) * (l + m + 1) / ((2 * l + 1) * (l + 1)))
                    : Math.sqrt((l + m) * (l + m + 1) / ((2 * l + 1) * (2 * l + 2)));
        }
        if (total == orbital) {
            return s == 0 ? m / Math.sqrt(l * (l + 1)) : -s * Math.sqrt((l + m) * (l - m + 1) / (2 * l * (l + 1)));
        }
        return s == 0
                ? -Math.sqrt((l - m) * (l + m) / (l * (2 * l + 1)))
                : Math.sqrt((l - m) * (l - m + 1) / (2 * l * (2 * l + 1)));
    }
}
