package lightfront.audit.compare;

import static lightfront.settings.MesonCatalogue.EQUAL_SIZES;
import static lightfront.settings.MesonCatalogue.L_MAX;
import static lightfront.settings.MesonCatalogue.N_MAX;

import java.util.List;
import java.util.Optional;
import lightfront.settings.Choices;
import lightfront.settings.Setting;

/** Follows a table's "N_max = L_max", by which the size that is given stands for the other too. */
final class BasisSizes {
    private BasisSizes() {}

    /** @param places the nearest first */
    static Choices in(Choices all, List<Choices> places) {
        Optional<Choices.Value> equality = all.get(EQUAL_SIZES);
        if (equality.isEmpty()) {
            return all;
        }
        Choices rest = all.without(EQUAL_SIZES);
        String fault =
                "the " + equality.get().origin().place() + " says that nmax and lmax are equal, and nothing gives them";
        Choices.Value common = places.stream()
                .flatMap(place -> place.get(N_MAX).or(() -> place.get(L_MAX)).stream())
                .findFirst()
                .orElse(new Choices.Value("?", equality.get().origin(), fault));
        List<Choices> nearer =
                places.stream().takeWhile(place -> !place.has(EQUAL_SIZES)).toList();
        for (Setting<?> size : List.of(N_MAX, L_MAX)) {
            boolean ownValue = nearer.stream().anyMatch(place -> place.has(size)) || all.hasFrom(size, common.origin());
            rest = ownValue ? rest : rest.with(size, common);
        }
        return rest;
    }
}
