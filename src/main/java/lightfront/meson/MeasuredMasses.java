package lightfront.meson;

import static java.util.Map.entry;

import java.util.Map;
import java.util.stream.Collectors;
import lightfront.spectrum.Term;

/**
 * The measured masses of the named systems in GeV, rounded, from the Particle Data Group's Review of Particle Physics:
 * B_c(2S) and η_b(2S) from the edition of 2022, and all others from that of 2026. ψ(3770) is taken as 1³D₁. The tables in
 * {@code examples} hold the same numbers, for fits.
 */
public final class MeasuredMasses {
    /** Who measured them. */
    public static final String CREDIT = "Particle Data Group";

    private MeasuredMasses() {}

    public static Map<Term, Double> of(Quarkonium family) {
        return byText(family).entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        mass -> MesonTerm.parse(mass.getKey()).toTerm(), Map.Entry::getValue));
    }

    private static Map<String, Double> byText(Quarkonium family) {
        return switch (family) {
            case CHARMONIUM ->
                Map.ofEntries(
                        entry("1^1S_0", 2.9841),
                        entry("1^3S_1", 3.0969),
                        entry("1^3P_0", 3.4155),
                        entry("1^3P_1", 3.5107),
                        entry("1^1P_1", 3.5254),
                        entry("1^3P_2", 3.5562),
                        entry("2^1S_0", 3.6378),
                        entry("2^3S_1", 3.6861),
                        entry("1^3D_1", 3.7737));
            case BOTTOMONIUM ->
                Map.ofEntries(
                        entry("1^1S_0", 9.3987),
                        entry("1^3S_1", 9.4604),
                        entry("1^3P_0", 9.8594),
                        entry("1^3P_1", 9.8928),
                        entry("1^1P_1", 9.8993),
                        entry("1^3P_2", 9.9122),
                        entry("2^1S_0", 9.999),
                        entry("2^3S_1", 10.0234),
                        entry("1^3D_2", 10.1637),
                        entry("2^3P_0", 10.2325),
                        entry("2^3P_1", 10.2555),
                        entry("2^1P_1", 10.2598),
                        entry("2^3P_2", 10.2686),
                        entry("3^3S_1", 10.3551));
            case BC -> Map.of("1^1S_0", 6.2745, "2^1S_0", 6.8712);
        };
    }
}
