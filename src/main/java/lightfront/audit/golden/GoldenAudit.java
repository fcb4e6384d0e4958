package lightfront.audit.golden;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import lightfront.audit.Auditable;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Errata;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import org.jspecify.annotations.Nullable;

/**
 * Audits a golden folder. It knows tables of levels, and is handed every other kind of file.
 *
 * <p>The cheap reference files go first. The other reference files and the published ones then run side by side, each
 * group with spectra of its own, so that no result depends on which is faster. Once the solver has missed a reference
 * value it can judge no publication, and on a broken kernel the spectral method refines in vain, so the costly files
 * that remain are listed as not run.
 */
public final class GoldenAudit {
    static final Choices DOUBLED = Choices.parse("annihilation-strength=doubled");

    private final SolutionCache spectra;
    private final List<FileKind> kinds;

    /** The spectra of the published files stay in the given cache. */
    public GoldenAudit(SolutionCache spectra, List<FileKind> kinds) {
        this.spectra = spectra;
        this.kinds = List.copyOf(kinds);
    }

    public GoldenFindings of(Golden golden) {
        Errata errata = new Errata(golden.errata());
        PendingFile.Reader reader = new PendingFile.Reader(kinds, errata, spectra);
        List<PendingFile> published = reader.readAll(golden.published(), false);
        List<PendingFile> reference =
                new PendingFile.Reader(kinds, errata, spectra.emptySibling()).readAll(golden.reference(), true);
        List<PendingFile> files =
                Stream.concat(published.stream(), reference.stream()).toList();
        requireDistinctNames(files);
        Auditable.requireFewRuns(files.stream().map(PendingFile::part).toList());

        Ledger ledger = new Ledger(
                golden.hasFormatOfFirstRelease() ? file -> withEitherStrength(file, reader) : PendingFile::check);
        ledger.check(reference, false);
        if (ledger.missed.get() != null) {
            published.forEach(file -> file.part().withoutHints());
        }
        Stream.<Runnable>of(() -> ledger.check(reference, true), () -> {
                    ledger.check(published, false);
                    ledger.check(published, true);
                })
                .parallel()
                .forEach(Runnable::run);

        List<GoldenFindings.AuditedFile> audited =
                files.stream().map(file -> file.audited(ledger.section(file))).toList();
        List<String> notRun =
                files.stream().filter(ledger::notRun).map(PendingFile::name).toList();
        List<Check> checks = audited.stream()
                .flatMap(file -> file.section().checks().stream())
                .toList();
        List<Check> stray = errata.unused(checks).stream()
                .filter(check -> !notRun.contains(check.place().table()))
                .toList();
        return new GoldenFindings(golden.about(), audited, golden.errata(), stray, notRun.isEmpty());
    }

    /** The files that are checked so far, by name, and the first reference file with a mismatch. */
    private static final class Ledger {
        private final Function<PendingFile, Findings.Section> checking;
        private final Map<String, Findings.Section> sections = new ConcurrentHashMap<>();
        private final AtomicReference<@Nullable String> missed = new AtomicReference<>();

        Ledger(Function<PendingFile, Findings.Section> checking) {
            this.checking = checking;
        }

        /** The cheap ones, or the costly ones. */
        void check(List<PendingFile> files, boolean costly) {
            for (PendingFile file : files) {
                if (file.costly() == costly && !(costly && missed.get() != null)) {
                    Findings.Section section = checking.apply(file);
                    sections.put(file.name(), section);
                    if (file.reference() && mismatches(section) > 0) {
                        missed.compareAndSet(null, file.name());
                    }
                }
            }
        }

        /** A published file that happened to finish before the miss was found counts too. */
        boolean notRun(PendingFile file) {
            return !sections.containsKey(file.name()) || (missed.get() != null && file.costly() && !file.reference());
        }

        Findings.Section section(PendingFile file) {
            if (!notRun(file)) {
                return Objects.requireNonNull(sections.get(file.name()));
            }
            Check check = Checks.unchecked(
                    new Check.Place(file.name(), "every row", "not run", 1),
                    "",
                    "not run, because the solver misses the reference values of " + missed.get());
            return Checks.section(file.name(), "", List.of(check), List.of(check.note()), Optional.empty());
        }
    }

    private static void requireDistinctNames(List<PendingFile> files) {
        Set<String> names = new HashSet<>();
        for (PendingFile file : files) {
            if (!names.add(file.name())) {
                throw new BadInputException("two golden files are named " + file.name());
            }
        }
    }

    /**
     * In version 1.0.0 every method had the doubled strength, and no file could say so. A folder of that format may be
     * as old or may be new, so a file that fails at QED's strength is tried at the other, and a note says so.
     */
    private static Findings.Section withEitherStrength(PendingFile file, PendingFile.Reader reader) {
        Findings.Section asItStands = file.check();
        if (mismatches(asItStands) == 0) {
            return asItStands;
        }
        Findings.Section doubled =
                reader.read(file.source(), file.reference(), DOUBLED).check();
        if (mismatches(doubled) >= mismatches(asItStands)) {
            return asItStands;
        }
        return Checks.noting(
                doubled,
                List.of("read as a file of version 1.0.0, whose annihilation was twice as strong as QED's;"
                        + " add the line '# annihilation-strength: doubled' to say so"));
    }

    private static int mismatches(Findings.Section section) {
        return Checks.count(section.checks(), Verdict.MISMATCH);
    }
}
