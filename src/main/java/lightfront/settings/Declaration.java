package lightfront.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import lightfront.meson.Gluon;
import lightfront.meson.Meson;
import lightfront.model.BadInputException;
import lightfront.model.Model;
import lightfront.problem.AllSectors;
import lightfront.problem.MesonProblem;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.Problem;
import lightfront.solver.Method;
import org.jspecify.annotations.Nullable;

/** A {@link Setting} under construction. Saying where its value lives ends the declaration. */
final class Declaration<T> {
    /** The "-m" of "photon-mass". */
    private static final Pattern AFTER_DASH = Pattern.compile("-(.)");

    private final String name;
    private final Syntax<T> syntax;
    private String spellings = "";
    private String field;
    private String symbol;
    private String axis = "";
    private String placeholder = "";
    private String help = "";
    private @Nullable T fallback;
    private String needs = "";
    private boolean optional;
    private List<String> usualValues = List.of();

    Declaration(String name, Syntax<T> syntax) {
        this.name = name;
        this.syntax = syntax;
        this.symbol = name;
        this.field = AFTER_DASH.matcher(name).replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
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

    Declaration<T> onlyWith(String other) {
        needs = other;
        return this;
    }

    Declaration<T> byDefault(T value) {
        fallback = value;
        return this;
    }

    /** For something that is absent from the model by default. */
    Declaration<T> offAt(T value) {
        optional = true;
        return byDefault(value);
    }

    Declaration<T> usually(String... values) {
        usualValues = List.of(values);
        return this;
    }

    <P extends Problem> Setting<T> in(
            Class<P> system, Function<P, Optional<T>> getter, BiFunction<P, T, Problem> setter) {
        return new Setting<>(
                name,
                field,
                syntax,
                spellings,
                symbol,
                axis,
                placeholder,
                help,
                needs,
                fallback,
                optional,
                usualValues,
                problem -> getter.apply(system.cast(system.isInstance(problem) ? problem : problem.sector())),
                // Multiplets keep the settings of their system in their sector.
                (problem, value) -> system.isInstance(problem)
                        ? setter.apply(system.cast(problem), value)
                        : new AllSectors(setter.apply(system.cast(problem.sector()), value)));
    }

    /** For a setting that no problem holds. */
    Setting<T> unbound() {
        return in(Problem.class, problem -> Optional.empty(), (problem, value) -> problem);
    }

    Setting<T> inPositronium(
            Function<PositroniumProblem, Optional<T>> getter, BiFunction<PositroniumProblem, T, Problem> setter) {
        return in(PositroniumProblem.class, getter, setter);
    }

    Setting<T> inModel(Function<Model, T> getter, BiFunction<Model, T, Model> setter) {
        return inPositronium(
                now -> Optional.of(getter.apply(now.model())),
                (now, value) -> now.with(setter.apply(now.model(), value)));
    }

    /** For a setting that only one kind of method has. */
    <M extends Method> Setting<T> inMethod(Class<M> kind, Function<M, T> getter, BiFunction<M, T, Method> setter) {
        needs = kind == Method.Grid.class ? "the methods grid and thesis" : "the spectral method";
        return inPositronium(
                now -> Optional.of(now.method())
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .map(getter),
                (now, value) -> {
                    if (!kind.isInstance(now.method())) {
                        throw new BadInputException(name, "applies only to " + needs);
                    }
                    return now.with(setter.apply(kind.cast(now.method()), value));
                });
    }

    Setting<T> inMeson(Function<Meson, T> getter, BiFunction<Meson, T, Meson> setter) {
        return in(
                MesonProblem.class,
                now -> Optional.of(getter.apply(now.meson())),
                (now, value) -> now.with(setter.apply(now.meson(), value)));
    }

    Setting<T> inGluon(Function<Gluon, T> getter, BiFunction<Gluon, T, Gluon> setter) {
        return inMeson(
                meson -> getter.apply(meson.gluon()),
                (meson, value) -> meson.withGluon(setter.apply(meson.gluon(), value)));
    }
}
