package lightfront.audit.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.observable.FixedUnit;
import lightfront.problem.Definition;
import lightfront.problem.Problem;
import lightfront.problem.Quantities;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.Configuration;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.settings.SettingNames;
import lightfront.settings.SharedSettings;
import lightfront.table.Wording;
import lightfront.table.value.Entry;
import lightfront.table.value.Particle.Family;
import lightfront.table.value.PrintedUnit;

/** All settings that hold for a value, with the origin of each, and the problem that they amount to. */
public record ResolvedSettings(Choices stated, Configuration configuration, Family family, Wording wording) {
    /** @param line that of the value, for a refusal that has no line of its own */
    static ResolvedSettings of(Choices stated, Family family, Wording wording, Source source, int line) {
        Predicate<Setting<?>> isFlag = setting -> stated.hasFrom(setting, wording.origin());
        Choices usable = usable(stated, isFlag);
        for (Setting<?> setting : usable.settings()) {
            Choices.Value value = usable.get(setting).orElseThrow();
            if (!value.fault().isEmpty()) {
                throw source.error(
                        value.origin().line() > 0 ? value.origin().line() : line, withRemedy(setting, value, wording));
            }
        }
        Optional<String> missing = missingIn(usable, wording);
        Configuration configuration;
        try {
            configuration = usable.resolve();
        } catch (BadInputException refusal) {
            Optional<Setting<?>> atFault =
                    Optional.ofNullable(refusal.parameter()).flatMap(SettingNames::find);
            throw atFault.filter(isFlag).isPresent()
                    ? refusal
                    : source.error(line, missing.orElse(refusal.getMessage()));
        }
        if (missing.isPresent()) {
            throw source.error(line, missing.get());
        }
        return new ResolvedSettings(stated, configuration, family, wording);
    }

    /** A flag is no remedy for what stands in a heading or a row, since it does not beat that. */
    private static String withRemedy(Setting<?> setting, Choices.Value faulty, Wording wording) {
        boolean flagWins =
                faulty.origin().place().matches(".*caption|title|comment|note|text|section|table of parameters");
        boolean hasRemedy = faulty.fault().contains(wording.option(setting.name()));
        return faulty.fault() + (flagWins && !hasRemedy ? "; " + wording.remedy(setting) : "");
    }

    /** Without what a file says of another system. Its unit without a mass holds up only the values that are in it. */
    private static Choices usable(Choices stated, Predicate<Setting<?>> isFlag) {
        Choices usable = stated;
        for (Setting<?> setting : foreignIn(stated)) {
            usable = isFlag.test(setting) && !setting.equals(SharedSettings.UNIT) ? usable : usable.without(setting);
        }
        boolean keepsUnit = usable.has(PositroniumCatalogue.MASS) || isFlag.test(SharedSettings.UNIT);
        return keepsUnit ? usable : usable.without(SharedSettings.UNIT);
    }

    private static List<Setting<?>> foreignIn(Choices stated) {
        Catalogue catalogue = Catalogue.of(stated);
        return stated.without(Catalogue.SYSTEM).settings().stream()
                .filter(setting -> catalogue.own(setting).isEmpty())
                .toList();
    }

    /** The settings that the file states and its system does not have. The unit of its columns is none of them. */
    public List<Setting<?>> foreign() {
        return foreignIn(stated.without(SharedSettings.UNIT));
    }

    private static Optional<String> missingIn(Choices choices, Wording wording) {
        List<Setting<?>> missing = Catalogue.of(choices).missingIn(choices);
        String flags = missing.stream().map(Setting::name).map(wording::option).collect(Collectors.joining(" and "));
        return missing.stream()
                .findFirst()
                .map(first -> "no " + first + " is given; pass " + flags + ", or add a line '# " + first
                        + ": ...' or a column of that name");
    }

    /** Without a unit of its own, a lifetime is in seconds as in our output, and an energy in any unit that is set. */
    PrintedUnit unitOf(Entry entry) {
        String symbol = entry.quantity().unit().isPresent()
                ? entry.quantity().unit().get().toString()
                : stated.text(SharedSettings.UNIT)
                        .filter(any -> entry.quantity().dimension() == 1)
                        .orElse("");
        return entry.unit().symbol().isEmpty() ? new PrintedUnit(entry.unit().scale(), symbol) : entry.unit();
    }

    /** The quantity, with its unit if that is a physical one. */
    public String headingOf(Entry entry) {
        PrintedUnit unit = unitOf(entry);
        return entry.quantity() + (unit.isPhysical() ? " (" + unit.symbol() + ")" : "");
    }

    /** Why an entry cannot be compared with this problem, if it cannot. */
    Optional<String> obstacleTo(Entry entry, Quantities quantities) {
        Problem problem = configuration.problem();
        String systemLacks = "the system " + configuration.catalogue().system() + " has no ";
        Optional<Definition> definition = quantities.find(entry.quantity(), problem);
        if (definition.isEmpty()) {
            return Optional.of(systemLacks + entry.quantity());
        }
        Optional<String> lack = definition.get().obstacleIn(problem);
        if (lack.isPresent()) {
            return Optional.of(entry.quantity() + " " + lack.get());
        }
        boolean inFermionMasses =
                entry.unit().symbol().equals("m") && entry.quantity().dimension() != 0;
        if (inFermionMasses && problem.frame().hasPhysicalUnit()) {
            return Optional.of(systemLacks + "unit m; give GeV or MeV");
        }
        return inPhysicalUnit(entry)
                .filter(any -> problem.massUnit().isEmpty())
                .map(what -> what + " needs the fermion's mass; give it with " + wording.option("mass"));
    }

    /** What an entry has in a physical unit, in words. */
    private Optional<String> inPhysicalUnit(Entry entry) {
        if (entry.transfer().filter(q2 -> q2.unit().isPhysical()).isPresent()) {
            return Optional.of("Q^2 in physical units");
        }
        String implied = entry.quantity().unit().map(FixedUnit::inWords).orElse("a physical unit");
        String unit = entry.unit().isPhysical() ? entry.unit().symbol() : implied;
        return unitOf(entry).isPhysical() ? Optional.of(entry.quantity() + " in " + unit) : Optional.empty();
    }

    /** What our own former value of Planck's constant made of an entry, as a factor. */
    public double roundingOf(Entry entry) {
        return entry.roundedPlanck() ? unitOf(entry).withRoundedPlanck() : 1;
    }

    /** The printed number that stands for 1 in the problem's own unit. */
    double factor(PrintedUnit unit) {
        return unit.factor(configuration.problem().massUnit().orElse(Double.NaN));
    }

    /** The settings that bear on an entry: those that were stated, and the others that describe the problem. */
    public List<Setting<?>> bearingOn(Entry entry) {
        List<Setting<?>> described = configuration.worthNaming();
        List<Setting<?>> unsaid = List.of(SharedSettings.TOLERANCE, SharedSettings.UNIT);
        return configuration.catalogue().settings().stream()
                .filter(setting -> stated.has(setting)
                        ? configuration.applies(setting)
                        : described.contains(setting) && !unsaid.contains(setting))
                .filter(setting -> entry.remark().isEmpty() || !setting.equals(PositroniumCatalogue.CUTOFF))
                .toList();
    }
}
