package lightfront.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;
import lightfront.solver.Method;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each setting of the catalogue. They are read by the same code as a table's header lines. */
final class ModelOptions {
    private final Map<Setting<?>, OptionSpec> flags = new LinkedHashMap<>();

    @Spec
    void declareIn(CommandSpec command) {
        for (Setting<?> setting : Catalogue.ALL) {
            boolean isSwitch = setting.syntax().kind() == Syntax.Kind.SWITCH;
            OptionSpec.Builder flag = OptionSpec.builder("--" + setting)
                    .order(1)
                    .type(isSwitch ? Boolean.class : String.class)
                    .negatable(isSwitch)
                    .description(help(setting));
            if (!isSwitch) {
                flag.paramLabel(setting.placeholder());
            }
            if (!isSwitch && !setting.syntax().words().isEmpty()) {
                flag.completionCandidates(setting.syntax().words());
            }
            OptionSpec built = flag.build();
            flags.put(setting, built);
            command.addOption(built);
        }
    }

    private static <T> String help(Setting<T> setting) {
        T fallback = setting.fallback();
        return setting.help()
                + (fallback == null || fallback instanceof Boolean
                        ? "."
                        : ". Default: " + setting.text(fallback) + ".");
    }

    private Choices chosen() {
        Choices choices = Choices.NONE;
        for (Map.Entry<Setting<?>, OptionSpec> flag : flags.entrySet()) {
            Object value = flag.getValue().getValue();
            choices = value == null ? choices : choices.with(flag.getKey(), value.toString());
        }
        return choices;
    }

    /** The flags that were given, but for the solver's tolerance. Each that can stand alone is checked against its limits. */
    Choices given() {
        Choices given = chosen().without(Catalogue.TOLERANCE);
        given.with(Catalogue.METHOD, "grid").resolve();
        return given;
    }

    OptionalDouble tolerance() {
        return chosen().text(Catalogue.TOLERANCE).stream()
                .mapToDouble(text -> Method.spectral(Double.parseDouble(text)).tolerance())
                .findFirst();
    }

    /** For a command that takes all its settings from flags, where one that has no effect is a mistake. */
    Configuration configuration(double defaultTolerance) {
        Choices chosen = chosen();
        Configuration configuration = chosen.resolve(defaultTolerance);
        if (chosen.has(Catalogue.ANNIHILATION_STRENGTH)
                && !configuration.model().annihilation()) {
            throw new BadInputException(Catalogue.ANNIHILATION_STRENGTH.name(), "applies only with --annihilation");
        }
        return configuration;
    }

    Configuration configuration() {
        return configuration(Method.DEFAULT_TOLERANCE);
    }

    /** Refuses a flag that the command sets itself. */
    void refuse(Setting<?> setting, String reason) {
        if (chosen().has(setting)) {
            throw new BadInputException(setting.name(), "cannot be given " + reason);
        }
    }
}
