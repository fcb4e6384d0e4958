package lightfront.settings;

import lightfront.model.Model;
import lightfront.solver.Method;

/** What all settings together amount to. */
public record Configuration(Model model, Method method) {
    Configuration with(Model other) {
        return new Configuration(other, method);
    }

    Configuration with(Method other) {
        return new Configuration(model, other);
    }
}
