package lightfront.audit.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.document.Markup;
import lightfront.model.BadInputException;
import lightfront.settings.Catalogue;
import lightfront.settings.Choices;
import lightfront.settings.MesonCatalogue;
import lightfront.settings.PositroniumCatalogue;
import lightfront.settings.Setting;
import lightfront.table.Wording;
import lightfront.table.value.Particle;
import lightfront.table.value.Particle.Family;
import lightfront.table.value.StateLabel;

/**
 * Makes sure that no value is compared with a system that it does not belong to.
 *
 * @param stated all that is said of the value, from the file and from outside
 * @param hasBinding whether its table has a binding coefficient, which only positronium does
 */
record SystemOfRow(StateLabel label, Choices stated, boolean hasBinding, Wording wording) {
    private Catalogue catalogue() {
        return Catalogue.of(stated);
    }

    boolean isMeson() {
        return !catalogue().equals(PositroniumCatalogue.INSTANCE);
    }

    /** That of a named system, or else the row's own. */
    Family family() {
        return ofSystem() == Family.UNKNOWN ? ofRow() : ofSystem();
    }

    /** That of the row's label, and not what the masses suggest. The caller may give a system of one flavour two masses. */
    Family namedFamily() {
        Family ofLabel =
                label.particle().map(Particle::family).filter(any -> isMeson()).orElse(Family.UNKNOWN);
        return switch (ofSystem()) {
            case UNKNOWN -> ofLabel;
            case B_C -> Family.B_C;
            default -> Family.UNKNOWN;
        };
    }

    private Family ofSystem() {
        return Family.of(catalogue());
    }

    /** By its name, else by a word such as "charmonium" above it, else by the flavours whose masses are given. */
    private Family ofRow() {
        Family byName = label.particle().map(Particle::family).orElse(Family.UNKNOWN);
        if (byName != Family.UNKNOWN) {
            return byName;
        }
        Family byMasses = QuarkMasses.familyIn(stated);
        return (byMasses == Family.B_C && ofSystem() != Family.UNKNOWN) || ofSystem() == Family.B_C
                ? ofSystem()
                : byMasses;
    }

    /** @throws BadInputException if the row is plainly another kind of system's, or its state does not exist in this one */
    SystemOfRow required() {
        Optional<String> evidence = isMeson() ? ofPositronium() : ofMesons();
        if (evidence.isPresent()) {
            throw new BadInputException(evidence.get() + ", and the system is "
                    + catalogue().system() + "; pass " + (isMeson() ? flag("positronium") : flagFor(ofRow())));
        }
        if (!label.in(catalogue().start().scheme()).exists()) {
            throw new BadInputException("a state with " + label + " does not exist: "
                    + (isMeson()
                            ? "the number before a meson's term is one more than its nodes"
                            : "a term needs L below the shell number; for a meson, pass " + flagFor(ofRow())));
        }
        return this;
    }

    /** One stray parameter beside a cutoff, or any beside B, is merely unchecked. */
    private Optional<String> ofMesons() {
        if (label.named().isPresent()) {
            return Optional.of(Markup.quoted(label.named().get().name()) + " is a meson");
        }
        List<Setting<?>> strays = inFileOnly(MesonCatalogue.MESON, PositroniumCatalogue.INSTANCE);
        boolean hasCutoff = stated.has(PositroniumCatalogue.CUTOFF);
        if (hasBinding || stated.has(Catalogue.SYSTEM) || (hasCutoff && strays.size() < 2)) {
            return Optional.empty();
        }
        if (strays.isEmpty()) {
            return label.particle().map(family -> "the table is about mesons");
        }
        return Optional.of("the table gives "
                + strays.stream().map(Setting::name).collect(Collectors.joining(", ")) + ", as for a meson");
    }

    private Optional<String> ofPositronium() {
        boolean ofMesons = label.particle().isPresent()
                || !inFileOnly(MesonCatalogue.MESON, PositroniumCatalogue.INSTANCE)
                        .isEmpty();
        boolean hasCutoff =
                inFileOnly(PositroniumCatalogue.INSTANCE, MesonCatalogue.MESON).contains(PositroniumCatalogue.CUTOFF);
        return ofMesons || !(hasBinding || hasCutoff)
                ? Optional.empty()
                : Optional.of("the table gives " + (hasCutoff ? "a cutoff" : "B") + ", as for positronium");
    }

    /** What the file states of one system, and the other has not. */
    private List<Setting<?>> inFileOnly(Catalogue one, Catalogue other) {
        return stated.without(wording.origin()).without(Catalogue.SYSTEM).settings().stream()
                .filter(setting ->
                        one.own(setting).isPresent() && other.own(setting).isEmpty())
                .toList();
    }

    /** Why the row cannot be compared, although the rest of its table may. */
    Optional<String> obstacle() {
        if (ofRow() != Family.UNKNOWN && ofRow() != family()) {
            return Optional.of("this is no state of " + catalogue().system() + "; it needs " + flagFor(ofRow()));
        }
        // Beside positronium's terms, words such as "Ps" are mere remarks.
        if (!label.unread().isEmpty() && (isMeson() || label.parts().isEmpty())) {
            return Optional.of("the label " + Markup.quoted(label.unread()) + " says more than the name of one state");
        }
        return label.named()
                .filter(any -> !label.isWhole())
                .map(particle -> "the name " + Markup.quoted(particle.name()) + " fixes no state; give its term too");
    }

    private String flagFor(Family family) {
        return switch (family) {
            case CHARMONIUM -> flag("charmonium");
            case BOTTOMONIUM -> flag("bottomonium");
            case B_C -> flag("bc");
            case UNKNOWN -> flag("meson") + ", charmonium or bottomonium";
        };
    }

    private String flag(String system) {
        return wording.choice(Catalogue.SYSTEM.name(), system);
    }
}
