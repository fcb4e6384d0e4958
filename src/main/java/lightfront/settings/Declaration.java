package lightfront.settings;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.solver.Method;
import org.jspecify.annotations.Nullable;

/** A {@link Setting} under construction. Saying where its value lives ends the declaration. */
final class Declaration<T> {
    private final String name;
    private final Syntax<T> syntax;
    private String spellings = "";
    private String field;
    private String symbol;
    private String axis = "";
    private String placeholder = "";
    private String help = "";
    private @Nullable T fallback;

    Declaration(String name, Syntax<T> syntax) {
        this.name = name;
        this.syntax = syntax;
        this.symbol = name;
        StringBuilder camel = new StringBuilder(name);
        for (int dash = camel.indexOf("-"); dash >= 0; dash = camel.indexOf("-")) {
            camel.replace(dash, dash + 2, camel.substring(dash + 1, dash + 2).toUpperCase(Locale.ROOT));
        }
        this.field = camel.toString();
    }

    Declaration<T> savedAs(String text) {
        field = text;
        return this;
    }

    Declaration<T> spelled(String pattern) {
        spellings = pattern;
        return this;
    }

    Declaration<T> shownAs(String text) {
        symbol = text;
        return this;
    }

    Declaration<T> sweptAs(String label) {
        axis = label;
        return this;
    }

    Declaration<T> help(String value, String text) {
        placeholder = value;
        help = text;
        return this;
    }

    Declaration<T> byDefault(T value) {
        fallback = value;
        return this;
    }

    Setting<T> in(Setting.Getter<T> getter, BiFunction<Configuration, T, Configuration> setter) {
        return new Setting<>(name, field, syntax, spellings, symbol, axis, placeholder, help, fallback, getter, setter);
    }

    Setting<T> inModel(Function<Model, T> getter, BiFunction<Model, T, Model> setter) {
        return in(now -> getter.apply(now.model()), (now, value) -> now.with(setter.apply(now.model(), value)));
    }

    /** For a setting that only one kind of method has. */
    <M extends Method> Setting<T> inMethod(Class<M> kind, Function<M, T> getter, BiFunction<M, T, Method> setter) {
        return in(now -> kind.isInstance(now.method()) ? getter.apply(kind.cast(now.method())) : null, (now, value) -> {
            if (!kind.isInstance(now.method())) {
                throw new BadInputException(
                        name,
                        "applies only to the "
                                + (kind == Method.Grid.class ? "methods grid and thesis" : "spectral method"));
            }
            return now.with(setter.apply(kind.cast(now.method()), value));
        });
    }
}
