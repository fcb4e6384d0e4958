package lightfront.fit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.Numbers;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;

/**
 * The settings that a fit varies, and where they start.
 *
 * @param usual the system's default of each, or its start where there is none
 */
record FreeParameters(List<Setting<?>> settings, List<Double> start, List<Double> usual) {
    /** @param runs all that the table's values are computed in */
    static FreeParameters named(List<String> names, List<Configuration> runs) {
        if (names.isEmpty()) {
            throw new BadInputException("free", "names no parameter");
        }
        Configuration first = runs.get(0);
        List<Setting<?>> settings = names.stream()
                .flatMap(name -> expanded(find(name, first.catalogue()), first))
                .toList();
        if (Set.copyOf(settings).size() < settings.size()
                || (settings.contains(MesonCatalogue.QUARK_MASS)
                        && first.catalogue().parts().stream().anyMatch(settings::contains))) {
            throw new BadInputException("free", "names a parameter twice");
        }
        for (Setting<?> setting : settings) {
            if (runs.stream().map(run -> run.text(setting)).distinct().count() > 1) {
                throw new BadInputException("free", "has " + setting + ", which differs from row to row of the table");
            }
        }
        return new FreeParameters(
                settings,
                settings.stream().map(setting -> start(setting, first)).toList(),
                settings.stream().map(setting -> usual(setting, first)).toList());
    }

    private static Setting<?> find(String name, Catalogue catalogue) {
        List<Setting<?>> continuous = catalogue.axes().stream()
                .<Setting<?>>map(axis -> axis.settings().get(0))
                .filter(Setting::continuous)
                .toList();
        return SettingNames.find(name)
                .flatMap(catalogue::own)
                .filter(continuous::contains)
                .orElseThrow(() -> new BadInputException(
                        "free",
                        "has '" + name + "', which is no continuous parameter of " + catalogue.system() + "; those are "
                                + continuous.stream().map(Setting::name).collect(Collectors.joining(", "))));
    }

    /** Two different quark masses are two parameters. */
    private static Stream<Setting<?>> expanded(Setting<?> setting, Configuration run) {
        boolean twoQuarks = setting.equals(MesonCatalogue.QUARK_MASS)
                && numbers(setting, run).size() == 2;
        return twoQuarks ? Stream.of(MesonCatalogue.FIRST_MASS, MesonCatalogue.SECOND_MASS) : Stream.of(setting);
    }

    private static double start(Setting<?> setting, Configuration run) {
        if (!run.applies(setting)) {
            throw new BadInputException("free", "has " + setting + ", which applies only with " + setting.needs());
        }
        List<Double> numbers = numbers(setting, run);
        if (numbers.size() != 1) {
            throw new BadInputException(
                    setting.name(),
                    "must be one finite number to start the fit from, not "
                            + run.text(setting).orElseThrow());
        }
        return numbers.get(0);
    }

    private static double usual(Setting<?> setting, Configuration run) {
        return run.catalogue()
                .defaults()
                .text(setting)
                .or(setting::defaultText)
                .flatMap(Numbers::read)
                .orElseGet(() -> start(setting, run));
    }

    private static List<Double> numbers(Setting<?> setting, Configuration run) {
        return Stream.of(run.text(setting).orElse("").split(" ", -1))
                .flatMap(word -> Numbers.read(word).stream())
                .toList();
    }

    Choices at(double[] point) {
        Choices choices = Choices.NONE;
        for (int i = 0; i < point.length; i++) {
            choices = choices.with(settings.get(i), Digits.exact(point[i]));
        }
        return choices;
    }

    String name(int index) {
        return settings.get(index).name();
    }
}
