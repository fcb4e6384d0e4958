package lightfront.thesis;

/** A sector of the QED Fock space by its electron–positron pairs and photons (thesis, Figure 4.1). */
record FockSector(int pairs, int photons) {

    /** The sector with the thesis's number: by pairs plus photons, then by pairs, from 0 for one photon. */
    static FockSector number(int index) {
        int remaining = index;
        for (int quanta = 1; ; quanta++) {
            if (remaining <= quanta) {
                return new FockSector(remaining, quanta - remaining);
            }
            remaining -= quanta + 1;
        }
    }

    /**
     * The term of the Hamiltonian that connects two sectors: D on the diagonal, else V, S, F or a dot for none.
     *
     * <pre>
     * vertex     a fermion emits a photon, or a photon becomes a pair
     * seagull    two photons become a pair
     * fork       a fermion emits two photons, or any particle emits a pair
     * </pre>
     */
    String coupling(FockSector other) {
        if (equals(other)) {
            return "D";
        }
        int gainedPhotons = other.photons - photons;
        if (pairs == other.pairs) {
            // Photons do not couple to each other.
            int emitted = pairs == 0 ? 0 : Math.abs(gainedPhotons);
            return emitted == 1 ? "V" : emitted == 2 ? "F" : ".";
        }
        if (Math.abs(other.pairs - pairs) > 1) {
            return ".";
        }
        return switch (gainedPhotons * (pairs - other.pairs)) {
            case 0 -> "F";
            case 1 -> "V";
            case 2 -> "S";
            default -> ".";
        };
    }
}
