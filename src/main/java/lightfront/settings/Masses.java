package lightfront.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lightfront.numerics.Digits;
import lightfront.observable.Lepton;
import lightfront.observable.Unit;

/** The values of the settings that are masses. */
final class Masses {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)[\\h~]*([kKMmGg]?[eE][vV])(?:/c\\^?[2²])?");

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

    private Masses() {}

    private static Optional<Double> physical(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (text.length() > Numbers.MAX_LENGTH || !parts.matches()) {
            return Lepton.named(text).map(Lepton::electronvolts);
        }
        // In decimal, so that 0.51099895MeV is the electron to the last bit.
        return Unit.named(parts.group(2))
                .flatMap(unit -> Numbers.read(parts.group(1))
                        .map(number -> new BigDecimal(Digits.exact(number))
                                .multiply(BigDecimal.valueOf(unit.electronvolts()))
                                .doubleValue()));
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
    static double[] ofLoops(List<Object> loops, Configuration configuration) {
        return loops.stream()
                .mapToDouble(loop -> loop instanceof Lepton lepton
                        ? lepton.electronvolts()
                                / configuration
                                        .unitsFor("loop", lepton.toString())
                                        .fermionMass()
                        : (Double) loop)
                .toArray();
    }
}
