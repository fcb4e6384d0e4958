package lightfront.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SharedSettings;
import lightfront.settings.Syntax;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each setting of each system. They are read by the same code as a table's header lines. */
final class ModelOptions {
    private final Map<Setting<?>, OptionSpec> flags = new LinkedHashMap<>();
    private final Use use;

    /** What a command does with the flags, which changes their help. */
    enum Use {
        ANY_SYSTEM,
        /** Another system's flags are hidden, and still refused by name. */
        POSITRONIUM,
        /** A file may give the settings, and no value is assumed for an essential one. */
        BESIDE_A_FILE
    }

    ModelOptions(Use use) {
        this.use = use;
    }

    @Spec
    void declareIn(CommandSpec command) {
        declare(Catalogue.SYSTEM, command);
        Catalogue.all().stream()
                .flatMap(catalogue -> catalogue.settings().stream())
                .forEach(setting -> declare(setting, command));
    }

    private void declare(Setting<?> setting, CommandSpec command) {
        if (flags.containsKey(setting)) {
            return;
        }
        boolean isSwitch = setting.syntax().kind() == Syntax.Kind.SWITCH;
        OptionSpec.Builder flag = OptionSpec.builder(names(setting))
                .order(1)
                .type(isSwitch ? Boolean.class : String.class)
                .negatable(isSwitch)
                .hidden(use == Use.POSITRONIUM
                        && !PositroniumCatalogue.INSTANCE.settings().contains(setting))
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

    private static String[] names(Setting<?> setting) {
        return setting.equals(SharedSettings.WIDTH_MASSES)
                ? new String[] {"--masses", "--" + setting}
                : new String[] {"--" + setting};
    }

    private String help(Setting<?> setting) {
        if (use == Use.BESIDE_A_FILE
                && PositroniumCatalogue.INSTANCE.essential().contains(setting)) {
            return setting.help() + ". Positronium needs it from here or from the file.";
        }
        return setting.help()
                + setting.defaultText()
                        .filter(text -> setting.syntax().kind() != Syntax.Kind.SWITCH && !text.equals("default"))
                        .map(text -> ". Default: " + text + ".")
                        .orElse(".");
    }

    /** The flags that were given. Whether they go together shows only with what a file adds to them. */
    Choices given() {
        Choices choices = Choices.NONE;
        for (Map.Entry<Setting<?>, OptionSpec> flag : flags.entrySet()) {
            Object value = flag.getValue().getValue();
            choices = value == null ? choices : choices.with(flag.getKey(), value.toString());
        }
        return choices;
    }

    /** For a command that takes all its settings from flags, where one that has no effect is a mistake. */
    Configuration configuration(Choices ofCommand) {
        Choices chosen = ofCommand.over(given());
        Configuration configuration = chosen.resolve();
        for (Setting<?> setting : chosen.settings()) {
            if (!configuration.applies(setting)) {
                throw new BadInputException(setting.name(), "applies only with " + setting.needs());
            }
        }

        return configuration;
    }

    /** The same, and tells the user what these flags imply. */
    Configuration configuration(Terminal terminal) {
        Configuration configuration = configuration(Choices.NONE);
        warn(terminal);
        configuration.catalogue().notes(given()).forEach(terminal::note);
        return configuration;
    }

    /** Tells the user of flags that probably do not mean what was meant. */
    void warn(Terminal terminal) {
        flags.forEach((setting, flag) -> {
            Object value = flag.getValue();
            if (value != null) {
                setting.doubt(value.toString()).ifPresent(terminal::warn);
            }
        });
        Catalogue.of(given()).warnings(given()).forEach(terminal::warn);
    }

    /** That of the solver, which no table can name. */
    OptionalDouble tolerance() {
        return given().text(SharedSettings.TOLERANCE).stream()
                .mapToDouble(Double::parseDouble)
                .findFirst();
    }

    boolean has(Setting<?> setting) {
        return given().has(setting);
    }

    /** Refuses a flag that the command sets itself. */
    void refuse(Setting<?> setting, String reason) {
        if (has(setting)) {
            throw new BadInputException(setting.name(), "cannot be given " + reason);
        }
    }
}
