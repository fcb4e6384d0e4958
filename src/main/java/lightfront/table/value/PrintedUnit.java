package lightfront.table.value;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lightfront.observable.FixedUnit;
import lightfront.observable.RoundedPlanck;
import lightfront.observable.Unit;

/**
 * What a heading says of the size of its numbers.
 *
 * @param scale the power of ten by which they are printed too large
 * @param symbol such as MeV, GeV^2 or ps; m for the fermion's mass; empty if none is named
 */
public record PrintedUnit(double scale, String symbol) {
    public static final PrintedUnit NONE = new PrintedUnit(1, "");

    /** "MeV", "GeV^2/c^4", "GHz", "ps", "fm" or "1/s". */
    private static final String PHYSICAL =
            "(?:[nμumkMGT]?eV|[kMGT]?Hz|[fpnμum]?s|sec|fm)(?:\\^?(?:2|-[12]))?(?:/c\\^?[24])?|1/s";
    /** "m", "m_f^2", "m_e c^2" or "1/m". */
    private static final String NATURAL = "m(?:_?[fe])?(?:\\^?2)?(?:_?[fe])?(?: ?c\\^?2)?|1/m|m\\^-1|dimensionless";
    /** "10^-3", "1e-3" or "1000". */
    private static final String POWER =
            "(?:10\\^\\(?(?<raised>[-+]?[0-9]{1,2})\\)?|1e(?<e>[-+]?[0-9]{1,2})|1(?<zeros>0{2,9})(?![0-9.]))";

    /** "GEV", "Mev" or "KeV". */
    private static final Pattern MISCASED = Pattern.compile("\\b(?:([MGk])(?:EV|ev)|K(?:EV|ev|eV))\\b");
    /** "(MeV)", "[10^-3 m]" or "(×10^3)". */
    private static final Pattern IN_BRACKETS = Pattern.compile("[(\\[] ?(?:in )?(?:units? of )?(?<times>(?:[×x*·] ?)?)"
            + POWER + "? ?[×·]? ?(?<unit>" + PHYSICAL + "|" + NATURAL + "|1)? ?[)\\]]");
    /** "/m", "/10^-3" or " in units of GeV". */
    private static final Pattern BEHIND = Pattern.compile("(?:/ ?|(?:^| )in (?:units of )?)(?<times>)" + POWER
            + "? ?(?<unit>" + PHYSICAL + "|" + NATURAL + ")?(?![\\p{L}0-9_^])");
    /** The end of "M_MeV". */
    private static final Pattern SUFFIX = Pattern.compile("(?:^|[_ ,])([mkMG]?eV(?:\\^?2)?|[kMGT]?Hz|[pn]s|s\\^-1)$");
    /** "×10^3", or the start of "1000 B". */
    private static final Pattern FACTOR = Pattern.compile("(?:[×x*·] ?|^| )" + POWER + " ?[×*·]?");
    /** "GeV^2", as its prefix, its unit and its power. */
    private static final Pattern UNIT = Pattern.compile("([fpnμumkMGT]?)(eV|Hz|s|fm)(?:\\^?(2|-[12]))?");
    /** "1.01(2) MeV". */
    private static final Pattern BEHIND_NUMBER = Pattern.compile("(.*[0-9).]) ?(" + PHYSICAL + "|" + NATURAL + ")");

    /** A unit, and the text that is left without it. */
    public record Found(PrintedUnit unit, String rest) {
        /** With the first match that has a power or a unit taken out too. */
        private Found lessUnit(Pattern form) {
            for (Matcher part = form.matcher(rest); part.find(); ) {
                Optional<Integer> power = power(part);
                String symbol = part.group("unit");
                if (power.isPresent() || symbol != null) {
                    int exponent = part.group("times").isEmpty() ? -power.orElse(0) : Math.abs(power.orElse(0));
                    return less(part, ten(exponent), symbol == null ? "" : name(symbol));
                }
            }
            return this;
        }

        private Found less(Matcher part, double scale, String symbol) {
            String without = rest.substring(0, part.start()) + " " + rest.substring(part.end());
            return new Found(unit.and(new PrintedUnit(scale, symbol)), without.strip());
        }
    }

    /** B×10³ and 10³B are factors. In B (10⁻³) and B/10⁻³ the power is the unit, and B (×10³) is the factor again. */
    public static Found takeFrom(String heading) {
        Found found = new Found(
                        NONE, MISCASED.matcher(heading).replaceAll(unit -> unit.group(1) == null ? "keV" : "$1eV"))
                .lessUnit(IN_BRACKETS)
                .lessUnit(BEHIND);
        Matcher suffix = SUFFIX.matcher(found.rest);
        found = suffix.find() ? found.less(suffix, 1, suffix.group(1)) : found;
        Matcher factor = FACTOR.matcher(found.rest);
        return factor.find() ? found.less(factor, ten(power(factor).orElseThrow()), "") : found;
    }

    /** A cell such as "1.0 m_f" or "1.01 MeV", as its unit and its number. */
    public static Found takeFromCell(String cell) {
        Matcher parts = BEHIND_NUMBER.matcher(cell);
        return cell.length() < 200 && parts.matches()
                ? new Found(new PrintedUnit(1, name(parts.group(2))), parts.group(1))
                : new Found(NONE, cell);
    }

    private static double ten(int exponent) {
        return Double.parseDouble("1e" + exponent);
    }

    private static Optional<Integer> power(Matcher part) {
        String exponent = part.group("raised") != null ? part.group("raised") : part.group("e");
        return exponent != null
                ? Optional.of(Integer.parseInt(exponent))
                : Optional.ofNullable(part.group("zeros")).map(String::length);
    }

    private static String name(String unit) {
        return unit.matches(NATURAL + "|1")
                ? "m"
                : unit.replaceAll("/c\\^?[24]", "").replace("1/s", "s^-1").replace("sec", "s");
    }

    /** This measure with what the other adds to it. */
    public PrintedUnit and(PrintedUnit other) {
        return new PrintedUnit(scale * other.scale, symbol.isEmpty() ? other.symbol : symbol);
    }

    /** That of the scale. */
    public int exponent() {
        return (int) Math.round(StrictMath.log10(scale));
    }

    public boolean isPhysical() {
        return !symbol.isEmpty() && !symbol.equals("m");
    }

    /** The power of energy that a physical unit is: 1 for MeV, GHz and s^-1, 2 for MeV^2, −1 for s and fm. */
    public int dimension() {
        Matcher parts = parts();
        return (parts.group(2).matches("s|fm") ? -1 : 1)
                * (parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3)));
    }

    /**
     * The printed number that stands for 1 in units of the fermion's mass. A frequency is E/h, and a rate E/ħ.
     *
     * @param fermionMass in eV; not used unless the unit is physical
     */
    public double factor(double fermionMass) {
        if (!isPhysical()) {
            return scale;
        }
        Matcher parts = parts();
        int thousands = "fpnμm kMGT".indexOf(parts.group(1).replace('u', 'μ')) - 5;
        double prefix = parts.group(1).isEmpty() ? 1 : ten(3 * thousands);
        double electronvolts = switch (parts.group(2)) {
            case "eV" -> prefix;
            case "Hz" -> prefix * Unit.HZ.electronvolts();
            case "fm" -> FixedUnit.FERMI.electronvolts();
            default -> FixedUnit.SECOND.electronvolts() / prefix;
        };
        return scale * StrictMath.pow(fermionMass / electronvolts, dimension());
    }

    /** How much larger a number in this unit is with the Planck's constant of versions 1.1.0 and 1.2.0. */
    public double withRoundedPlanck() {
        return isPhysical() && parts().group(2).matches("Hz|s") ? StrictMath.pow(RoundedPlanck.RATIO, dimension()) : 1;
    }

    private Matcher parts() {
        Matcher parts = UNIT.matcher(symbol);
        if (!parts.matches()) {
            throw new IllegalStateException(symbol + " is no physical unit");
        }
        return parts;
    }
}
