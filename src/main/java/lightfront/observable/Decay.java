package lightfront.observable;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lightfront.spectrum.Term;

/**
 * One way in which a multiplet decays, with the rules that say whether there is a formula for it.
 *
 * @param result the state that is left; empty if the pair annihilates
 * @hidden
 */
public record Decay(Term initial, Channel channel, Optional<Term> result) {

    /**
     * What is emitted.
     *
     * @hidden
     */
    public enum Channel {
        /** A lepton and its antilepton. */
        PAIR("pair"),
        TWO_PHOTONS("2gamma"),
        /** One photon, beside a lighter state. */
        PHOTON("gamma");

        private final String field;

        Channel(String field) {
            this.field = field;
        }

        /** Its name in saved output. */
        public String field() {
            return field;
        }
    }

    public Decay {
        if (result.isPresent() != (channel == Channel.PHOTON)) {
            throw new IllegalArgumentException("a state is left after one photon, and only then");
        }
    }

    public static Decay intoPair(Term initial) {
        return new Decay(initial, Channel.PAIR, Optional.empty());
    }

    public static Decay intoTwoPhotons(Term initial) {
        return new Decay(initial, Channel.TWO_PHOTONS, Optional.empty());
    }

    public static Decay between(Term initial, Term result) {
        return new Decay(initial, Channel.PHOTON, Optional.of(result));
    }

    /** The initial one, and any final one. */
    public List<Term> terms() {
        return result.map(other -> List.of(initial, other)).orElse(List.of(initial));
    }

    /** Whether the quantum numbers allow it and a formula covers it. The masses may still forbid it. */
    public boolean isGivenFor(Constituents pair) {
        return switch (channel) {
            case PAIR -> pair.areConjugate() && Observable.isVector(initial);
            case TWO_PHOTONS -> pair.areConjugate() && TwoPhotons.covers(initial);
            case PHOTON -> {
                Term other = result.orElseThrow();
                boolean keepsC = pair.areConjugate() && initial.chargeParity() == other.chargeParity();
                yield !keepsC && (ElectricDipole.connects(initial, other) || MagneticDipole.connects(initial, other));
            }
        };
    }

    /** Whether it is magnetic and changes the radial level. The overlap then nearly cancels, and the width is rough. */
    public boolean isHindered() {
        return result.filter(other -> MagneticDipole.connects(initial, other) && other.shell() != initial.shell())
                .isPresent();
    }

    /** Empty if it is not {@link #isGivenFor given}, if a multiplet is missing or has no mass, or if the final one is not lighter. */
    public Optional<Width> width(Constituents pair, Function<Term, Optional<MultipletWaves>> multiplets) {
        if (!isGivenFor(pair)) {
            return Optional.empty();
        }
        Function<Term, Optional<MultipletWaves>> massive =
                term -> multiplets.apply(term).filter(state -> state.mass().exists());
        return massive.apply(initial).flatMap(from -> switch (channel) {
            case PAIR -> Optional.of(LeptonPair.width(pair, from));
            case TWO_PHOTONS -> Optional.of(new TwoPhotons(pair).width(from));
            case PHOTON ->
                result.flatMap(massive)
                        .filter(to -> from.mass().photonEnergy(to.mass()).value() > 0)
                        .map(to -> MagneticDipole.connects(initial, to.term())
                                ? new MagneticDipole(pair).width(from, to)
                                : new ElectricDipole(pair).width(from, to));
        });
    }
}
