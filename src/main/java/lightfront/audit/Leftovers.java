package lightfront.audit;

import java.util.List;
import java.util.stream.Stream;
import lightfront.audit.compare.Comparison;
import lightfront.audit.compare.ComparisonPlan;
import lightfront.settings.Choices;
import lightfront.settings.Origin;
import lightfront.settings.PositroniumCatalogue;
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
        return table.contradictions().stream()
                .map(found -> Check.decided(
                                new Check.Place(name, found.state(), "label", found.line()),
                                Check.Value.ofText(found.label()),
                                Check.Value.ofText(found.state()),
                                Double.NaN,
                                false)
                        .noting("the label does not fit the state"));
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
                .flatMap(setup -> setup.foreign().stream().map(setting -> {
                    Choices.Value value = setup.stated().get(setting).orElseThrow();
                    return Check.unchecked(
                            new Check.Place(
                                    name,
                                    value.origin().place(),
                                    setting.name(),
                                    value.origin().line()),
                            Check.Value.ofText(value.text()),
                            "the system " + setup.configuration().catalogue().system() + " has no such parameter");
                }))
                .distinct();
    }

    private Stream<Check> pointsWithoutGrid(Wording wording) {
        return values.stream()
                .filter(value -> value.entry().settings().hasFrom(Origin.POINTS)
                        && value.run().text(PositroniumCatalogue.N1).isEmpty())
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
                .map(number -> TableAudit.unchecked(name, number));
    }

    private boolean isStated(Setting<?> setting) {
        return values.stream().anyMatch(value -> value.setup().stated().has(setting));
    }
}
