package lightfront.observable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lightfront.meson.Meson;
import lightfront.meson.MesonSpectrum;
import lightfront.model.Model;
import lightfront.spectrum.Spectrum;
import lightfront.spectrum.Term;

/** The multiplets of a model up to J = 2, put together from three solved sectors. */
public record Solved(Constituents pair, Map<Term, MultipletWaves> multiplets) {
    private record Member(Term term, Mass mass, Wave wave) {}

    public static Solved meson(Meson meson, Charges charges, Function<Meson, MesonSpectrum> solver) {
        return of(
                Constituents.quarks(meson.mass1(), meson.mass2(), charges),
                IntStream.rangeClosed(0, Math.min(2, meson.basis().nMax()))
                        .mapToObj(jz -> solver.apply(meson.withJz(jz)).states().stream()
                                .map(state -> new Member(
                                        state.term().toTerm(),
                                        new Mass(0, new Estimate(state.massSquared(), state.massSquaredError())),
                                        state.wavefunction().wave()))
                                .toList())
                        .toList());
    }

    public static Solved positronium(Model model, Function<Model, Spectrum> solver) {
        return of(
                Constituents.positronium(model.alpha()),
                IntStream.rangeClosed(0, 2)
                        .mapToObj(jz -> solver.apply(model.withJz(jz)).states().stream()
                                .map(state -> new Member(
                                        state.term(),
                                        new Mass(4, new Estimate(state.eigenvalue(), state.massSquaredError())),
                                        Wave.of(state)))
                                .toList())
                        .toList());
    }

    private static Solved of(Constituents pair, List<List<Member>> sectors) {
        Map<Term, MultipletWaves> multiplets = new HashMap<>();
        for (Member first : sectors.get(0)) {
            List<Member> members = sectors.stream()
                    .flatMap(List::stream)
                    .filter(member -> member.term().equals(first.term()))
                    .toList();
            if (members.size() == first.term().total() + 1) {
                List<Estimate> all = IntStream.rangeClosed(1 - members.size(), members.size() - 1)
                        .mapToObj(jz -> members.get(Math.abs(jz)).mass().excess())
                        .toList();
                Mass mass = new Mass(first.mass().threshold(), Estimate.mean(all));
                multiplets.put(
                        first.term(),
                        new MultipletWaves(
                                first.term(),
                                mass,
                                members.stream().map(Member::wave).toList()));
            }
        }
        return new Solved(pair, multiplets);
    }

    public Optional<Width> width(Decay decay) {
        return decay.width(pair, term -> Optional.ofNullable(multiplets.get(term)));
    }

    /** All that have a formula, and that the masses allow. */
    public List<Decay> decays() {
        List<Decay> decays = new ArrayList<>();
        for (Term term : multiplets.keySet()) {
            decays.add(Decay.intoPair(term));
            decays.add(Decay.intoTwoPhotons(term));
            multiplets.keySet().forEach(other -> decays.add(Decay.between(term, other)));
        }
        return decays.stream().filter(decay -> width(decay).isPresent()).toList();
    }
}
