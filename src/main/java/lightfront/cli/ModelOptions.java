package lightfront.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.Syntax;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each setting of each system. They are read by the same code as a table's header lines. */
final class ModelOptions {
    private final Map<Setting<?>, OptionSpec> flags = new LinkedHashMap<>();
    private final boolean withDefaults;

    /** @param withDefaults false for a command that reads tables, which assumes no value for an essential setting */
    ModelOptions(boolean withDefaults) {
        this.withDefaults = withDefaults;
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

    private String help(Setting<?> setting) {
        if (!withDefaults && PositroniumCatalogue.INSTANCE.essential().contains(setting)) {
            return setting.help() + ". Needed unless the file gives it.";
        }
        return setting.help()
                + setting.defaultText()
                        .filter(any -> setting.syntax().kind() != Syntax.Kind.SWITCH)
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
    Configuration configuration(Choices ofCommand, Terminal terminal) {
        Choices chosen = ofCommand.over(given());
        Configuration configuration = chosen.resolve();
        for (Setting<?> setting : chosen.settings()) {
            if (configuration.text(setting).isEmpty()) {
                throw new BadInputException(setting.name(), "applies only with " + setting.needs());
            }
        }
        configuration.catalogue().notes(chosen).forEach(note -> terminal.tell("note", note));
        return configuration;
    }

    Configuration configuration(Terminal terminal) {
        return configuration(Choices.NONE, terminal);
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
