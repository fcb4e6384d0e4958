package lightfront.audit;

import java.util.List;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.audit.compare.ResolvedSettings;
import lightfront.settings.Origin;
import lightfront.settings.Setting;
import lightfront.table.Table;
import lightfront.table.Wording;

/** The verdicts on what a table holds besides the values that were compared. */
record Leftovers(String name, Table table, List<Comparison> values, List<ComparisonPlan.Omission> omissions) {
    List<Check> checks(Wording wording) {
        return Stream.of(contradictions(), omitted(), foreignSettings(), pointsWithoutGrid(wording), notUnderstood())
                .flatMap(checks -> checks)
                .toList();
    }

    private Stream<Check> contradictions() {
        return table.contradictions().stream().map(found -> {
            Check.Place place = new Check.Place(name, found.state(), "label", found.line());
            return Check.inWords(place, found.label(), found.state(), false).noting("the label does not fit the state");
        });
    }

    private Stream<Check> omitted() {
        return omissions.stream()
                .map(omission -> Check.unchecked(
                        Check.Place.of(name, omission.entry(), omission.entry().heading()),
                        Check.Value.of(omission.entry().printed()),
                        omission.reason()));
    }

    private Stream<Check> foreignSettings() {
        return values.stream()
                .map(Comparison::setup)
                .distinct()
                .flatMap(setup -> setup.foreign().stream().map(setting -> foreign(setting, setup)))
                .distinct();
    }

    private Check foreign(Setting<?> setting, ResolvedSettings setup) {
        Origin origin = setup.stated().originOf(setting);
        return Check.unchecked(
                new Check.Place(name, origin.place(), setting.name(), origin.line()),
                Check.Value.ofText(setup.stated().text(setting).orElseThrow()),
                "the system " + setup.configuration().catalogue().system() + " has no such parameter");
    }

    private Stream<Check> pointsWithoutGrid(Wording wording) {
        return values.stream()
                .filter(value -> value.entry().settings().hasFrom(Origin.POINTS)
                        && !value.problem().hasFixedGrid())
                .map(value -> Check.Place.of(name, value.entry(), "N"))
                .distinct()
                .map(place -> Check.unchecked(
                        place,
                        Check.Value.NONE,
                        "N counts the points of a grid only with " + wording.choice("method", "grid")));
    }

    /** The mere mention of a setting is settled by any statement of it. */
    private Stream<Check> notUnderstood() {
        return table.unchecked().stream()
                .filter(number -> number.mention().filter(this::isStated).isEmpty())
                .map(number -> Check.unchecked(name, number));
    }

    private boolean isStated(Setting<?> setting) {
        return values.stream().anyMatch(value -> value.states(setting));
    }
}
