package lightfront.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one lookup of a setting by name, for flags, headings, comments and the library alike. */
public final class SettingNames {
    /** The settings of all systems. Of two with one name, the first stands for both. */
    public static final List<Setting<?>> ALL = Stream.concat(
                    Stream.of(Catalogue.SYSTEM), Catalogue.all().stream().flatMap(Catalogue::declared))
            .distinct()
            .toList();

    /** Compiled when a name is first looked up, which most commands never do. */
    private static final class Spellings {
        /** In a table, "tolerance" means that of the comparison. */
        static final List<Setting<?>> SETTINGS = ALL.stream()
                .filter(setting -> !setting.equals(SharedSettings.TOLERANCE))
                .toList();

        static final List<Pattern> EACH = SETTINGS.stream()
                .map(setting -> Pattern.compile(
                        Syntax.key(setting.name()) + "|" + Syntax.key(setting.field()) + "|" + setting.spellings()))
                .toList();

        /** Most words name no setting, and one pattern for all tells that quickly. */
        static final Pattern ANY =
                Pattern.compile(EACH.stream().map(Pattern::pattern).collect(Collectors.joining("|")));
    }

    /** Symbols that their letter case tells from others, as m_2 from M^2 and m_c from MC. */
    private static final Map<String, Setting<?>> SYMBOLS = Map.of(
            "m_c", MesonCatalogue.CHARM_MASS,
            "mc", MesonCatalogue.CHARM_MASS,
            "m_b", MesonCatalogue.BOTTOM_MASS,
            "mb", MesonCatalogue.BOTTOM_MASS,
            "m_1", MesonCatalogue.FIRST_MASS,
            "m1", MesonCatalogue.FIRST_MASS,
            "m_2", MesonCatalogue.SECOND_MASS);

    private SettingNames() {}

    /** In any letter case, and with any blanks, dashes and markup: {@code jz}, {@code M_J} or <code>$J_{z}$</code>. */
    public static Optional<Setting<?>> find(String name) {
        String key = Syntax.key(name);
        if (key.isEmpty() || !Spellings.ANY.matcher(key).matches()) {
            return Optional.ofNullable(SYMBOLS.get(name.strip()));
        }
        return IntStream.range(0, Spellings.SETTINGS.size())
                .filter(i -> Spellings.EACH.get(i).matcher(key).matches())
                .<Setting<?>>mapToObj(Spellings.SETTINGS::get)
                .findFirst();
    }
}
