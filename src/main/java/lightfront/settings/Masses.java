package lightfront.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lightfront.meson.Meson;
import lightfront.model.BadInputException;
import lightfront.numerics.Digits;
import lightfront.observable.Lepton;
import lightfront.observable.Unit;
import lightfront.problem.PositroniumProblem;

/** The values of the settings that are masses. */
final class Masses {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)[\\h~]*([kKMmGg]?[eE][vV])(?:/c\\^?[2²])?");

    /** A comma or a semicolon, or blanks before a number. */
    private static final Pattern BETWEEN_QUARKS = Pattern.compile("\\h*[,;]\\h*|\\h+(?=[0-9]*\\.[0-9]|[0-9]{1,2}$)");

    /** In eV, from a lepton's name or a number with its unit. */
    static final Syntax<Double> PHYSICAL = new Syntax<>(
            Syntax.Kind.PHRASE,
            "electron, muon, tau or a mass with its unit, such as 0.511MeV",
            Arrays.stream(Lepton.values()).map(Lepton::toString).toList(),
            Masses::physical,
            Masses::name);

    static final Syntax<Unit> UNIT = new Syntax<>(
            Syntax.Kind.PHRASE,
            "one of " + Arrays.stream(Unit.values()).map(Unit::toString).collect(Collectors.joining(", ")),
            Arrays.stream(Unit.values()).map(Unit::toString).toList(),
            Unit::named,
            Unit::toString);

    /** Each is a Double in fermion masses, or a {@link Lepton}. */
    static final Syntax<List<Object>> LOOPS = new Syntax<>(
            Syntax.Kind.PHRASE,
            "a list of masses in fermion masses, or of electron, muon and tau",
            PHYSICAL.words(),
            Masses::loops,
            list -> list);

    /** In GeV, unless it names another unit, as 966 MeV does. */
    static final Syntax<Double> IN_GEV =
            new Syntax<>(Syntax.Kind.NUMBER, "a number of GeV", List.of(), Masses::inGev, value -> value);

    /** One mass for both quarks, or one for each. */
    static final Syntax<List<Double>> OF_QUARKS = new Syntax<>(
            Syntax.Kind.PHRASE,
            "one mass in GeV, or two with a comma between them",
            List.of(),
            Masses::ofQuarks,
            list -> list);

    /** True for measured ones. As a phrase, its words choose nothing where they stand alone in a heading. */
    static final Syntax<Boolean> MODEL_OR_MEASURED = new Syntax<>(
            Syntax.Kind.PHRASE,
            "model or measured",
            List.of("model", "measured"),
            text -> Optional.of(text.equalsIgnoreCase("measured")).filter(any -> text.matches("(?i)model|measured")),
            measured -> measured ? "measured" : "model");

    private Masses() {}

    static BadInputException noneMeasured() {
        return new BadInputException("masses", "can be measured only for the systems charmonium, bottomonium and bc");
    }

    private static Optional<Double> inGev(String text) {
        return Numbers.read(text)
                .or(() -> withUnit(text)
                        .map(electronvolts ->
                                electronvolts.scaleByPowerOfTen(-9).doubleValue()));
    }

    /** Reads 1.57, or two masses as in 4.894,1.57. In 1,57 the comma is a decimal one, since no quark weighs 57 GeV. */
    private static Optional<List<Double>> ofQuarks(String text) {
        List<Optional<Double>> masses = Arrays.stream(BETWEEN_QUARKS.split(text.replaceAll("^\\[|]$", ""), -1))
                .map(Masses::inGev)
                .toList();
        if (masses.size() > 2 || masses.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        List<Double> each = masses.stream().flatMap(Optional::stream).distinct().toList();
        boolean decimalComma = text.matches("[0-9]+,[0-9]+\\h*\\p{L}*")
                && (text.matches("0,.*|.*,0.*|.*\\p{L}") || each.get(each.size() - 1) > Meson.MAX_MASS);
        return decimalComma ? inGev(text).map(List::of) : Optional.of(each);
    }

    private static Optional<Double> physical(String text) {
        return withUnit(text)
                .map(BigDecimal::doubleValue)
                .or(() -> Lepton.named(text).map(Lepton::electronvolts));
    }

    /** In eV, and in decimal, so that 0.51099895MeV is the electron to the last bit. */
    private static Optional<BigDecimal> withUnit(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.length() > Numbers.MAX_LENGTH || !parts.matches()) {
            return Optional.empty();
        }
        return Unit.named(parts.group(2))
                .flatMap(unit -> Numbers.read(parts.group(1))
                        .map(number -> new BigDecimal(Digits.exact(number))
                                .multiply(BigDecimal.valueOf(unit.electronvolts()))));
    }

    private static String name(double electronvolts) {
        return Arrays.stream(Lepton.values())
                .filter(lepton -> lepton.electronvolts() == electronvolts)
                .map(Lepton::toString)
                .findFirst()
                .orElse(Digits.exact(electronvolts) + "eV");
    }

    private static Optional<List<Object>> loops(String text) {
        if (text.matches("(?i)none|no|off|false")) {
            return Optional.of(List.of());
        }
        List<Object> loops = new ArrayList<>();
        for (String item : text.replaceAll("^\\[|]$", "").split("\\h*[,;]\\h*|\\h+", -1)) {
            Optional<Object> loop =
                    Lepton.named(item).<Object>map(lepton -> lepton).or(() -> Numbers.read(item));
            if (loop.isEmpty()) {
                return Optional.empty();
            }
            loops.add(loop.get());
        }
        return Optional.of(List.copyOf(loops));
    }

    /** In fermion masses. */
    static double[] ofLoops(List<Object> loops, PositroniumProblem problem) {
        return loops.stream()
                .mapToDouble(loop -> loop instanceof Lepton lepton
                        ? lepton.electronvolts() / fermionMass(problem, "loop " + lepton)
                        : (Double) loop)
                .toArray();
    }

    /** In eV, for a choice that cannot do without it. */
    static double fermionMass(PositroniumProblem problem, String choice) {
        return problem.massUnit()
                .orElseThrow(() -> new BadInputException(
                        "mass", "must be given too, since " + choice + " needs the fermion's mass"));
    }
}
