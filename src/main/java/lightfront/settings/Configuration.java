package lightfront.settings;

import java.util.List;
import java.util.Optional;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.solver.Method;

/** What all settings together amount to: a problem, and the catalogue by which its settings are read and changed. */
public record Configuration(Catalogue catalogue, Problem problem) {
    public static Configuration of(Model model, Method method) {
        return new Configuration(PositroniumCatalogue.INSTANCE, new PositroniumProblem(model, method));
    }

    /**
     * With some settings changed.
     *
     * @throws BadInputException for a setting of another system, or a value that this problem cannot take
     */
    public Configuration with(Choices change) {
        for (Setting<?> setting : change.without(Catalogue.SYSTEM).settings()) {
            if (catalogue.own(setting).isEmpty()) {
                throw new BadInputException(
                        setting.name(), "does not apply to " + catalogue.system() + ownerOf(setting));
            }
        }
        Problem changed = problem;
        for (Setting<?> setting : catalogue.declared().filter(change::has).toList()) {
            changed = setting.set(changed, change.text(setting).orElseThrow());
        }
        return new Configuration(catalogue, changed);
    }

    private static String ownerOf(Setting<?> setting) {
        return Catalogue.all().stream()
                .filter(other -> other.own(setting).isPresent())
                .findFirst()
                .map(other -> "; it belongs to the system " + other.system())
                .orElse("");
    }

    public Configuration aimingAt(double tolerance) {
        return new Configuration(catalogue, problem.aimingAt(tolerance));
    }

    /** As a Boolean, a number, a word or a list; empty where the setting does not apply. */
    public Optional<Object> value(Setting<?> setting) {
        return setting.equals(Catalogue.SYSTEM)
                ? Optional.of(catalogue.system())
                : catalogue.own(setting).flatMap(own -> own.valueIn(problem));
    }

    /** In its one spelling; empty where the setting does not apply. */
    public Optional<String> text(Setting<?> setting) {
        return value(setting).map(Setting::plain);
    }

    public boolean applies(Setting<?> setting) {
        return value(setting).isPresent();
    }

    /** The values that some of the settings have, as far as they apply. */
    public Choices choices(List<Setting<?>> settings) {
        Choices choices = Choices.NONE;
        for (Setting<?> setting : settings) {
            Optional<String> text = text(setting);
            choices = text.isPresent() ? choices.with(setting, text.get()) : choices;
        }
        return choices;
    }

    /** The settings that a description of the problem names: all that apply, but for optional terms that are off. */
    public List<Setting<?>> worthNaming() {
        return catalogue.settings().stream()
                .filter(setting -> applies(setting) && !text(setting).equals(setting.off()))
                .toList();
    }
}
