package lightfront.audit.golden;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lightfront.audit.Auditable;
import lightfront.audit.Errata;
import lightfront.audit.Findings;
import lightfront.audit.GoldenTable;
import lightfront.document.Source;
import lightfront.document.text.DataFile;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;

/** A golden file that has been read whole and not yet checked. */
record PendingFile(
        Source source,
        String name,
        boolean reference,
        String origin,
        Optional<String> contents,
        Auditable part,
        boolean costly) {
    private static final String LEVELS = "levels";

    Findings.Section check() {
        return part.check();
    }

    GoldenFindings.AuditedFile audited(Findings.Section section) {
        return new GoldenFindings.AuditedFile(section, reference, origin, contents);
    }

    /** Reads a file as its kind says. */
    record Reader(List<FileKind> kinds, Errata errata, SolutionCache cache) {
        List<PendingFile> readAll(List<Source> sources, boolean reference) {
            return sources.stream()
                    .map(source -> read(source, reference, Choices.NONE))
                    .toList();
        }

        /** @param defaults what holds where the file is silent */
        PendingFile read(Source source, boolean reference, Choices defaults) {
            DataFile preamble = DataFile.header(source);
            String origin = reference
                    ? preamble.required("source")
                    : preamble.text("source").orElse("");
            String kindName = preamble.text("kind").orElse(LEVELS);
            if (kindName.equals(LEVELS)) {
                GoldenTable table = new GoldenTable(source, defaults, errata, cache);
                return new PendingFile(
                        source, table.name(), reference, origin, Optional.empty(), table, table.costly());
            }
            FileKind kind = kind(source, kindName);
            GoldenFile file = new GoldenFile(source, preamble, defaults, errata, cache);
            FileKind.Checker checker = kind.reader().apply(file);
            Auditable part = () -> file.section(checker.checks());
            return new PendingFile(
                    source, file.name(), reference, origin, Optional.of(kind.contents()), part, checker.costly());
        }

        private FileKind kind(Source source, String name) {
            return kinds.stream()
                    .filter(kind -> kind.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> source.error("the kind must be one of " + LEVELS
                            + kinds.stream().map(kind -> ", " + kind.name()).collect(Collectors.joining())));
        }
    }
}
