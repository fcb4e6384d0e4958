package lightfront.audit.golden;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Erratum;
import lightfront.audit.Findings;
import lightfront.audit.Grade;

/**
 * The result of auditing a golden folder.
 *
 * @param files in the order of the folder, published ones first
 * @param strayErrata a mismatch for each correction that met no check
 * @param complete false if the costly files were not run, because the solver missed a reference value
 */
public record GoldenFindings(
        Optional<About> about,
        List<AuditedFile> files,
        List<Erratum> errata,
        List<Check> strayErrata,
        boolean complete) {
    /** The contents of a file of claims that the publication does not make. */
    public static final String OWN_CHECKS = "our own checks";

    private static final String STATEMENTS = "statements";

    /** Whose numbers a file holds. */
    public enum Part {
        TABLES("Published tables"),
        STATEMENTS("Published statements"),
        OWN_CHECKS("Our own checks"),
        REFERENCE("Reference values");

        private final String heading;

        Part(String heading) {
            this.heading = heading;
        }

        @Override
        public String toString() {
            return heading;
        }
    }

    /**
     * The checks of one file.
     *
     * @param origin its {@code # source:} line
     * @param contents what its kind calls its checks; empty for a table of levels
     */
    public record AuditedFile(Findings.Section section, boolean reference, String origin, Optional<String> contents) {
        public Part part() {
            if (reference) {
                return Part.REFERENCE;
            }
            return switch (contents.orElse("")) {
                case STATEMENTS -> Part.STATEMENTS;
                case OWN_CHECKS -> Part.OWN_CHECKS;
                default -> Part.TABLES;
            };
        }

        private String kindOf(Check check) {
            if (reference) {
                return "reference values from other programs";
            }
            return contents.orElseGet(() -> check.subject() != null
                    ? "levels and splittings, by the solver"
                    : switch (check.place().quantity()) {
                        case "error" -> "error estimates, by the solver";
                        case "C", "H" -> "parities, which the row's term fixes";
                        case "term", "grid" -> "corrected labels and captions";
                        default -> "other cells, by formula or arithmetic";
                    });
        }
    }

    /** All of it, as any audit gives it. */
    public Findings findings() {
        List<Findings.Section> sections =
                new ArrayList<>(files.stream().map(AuditedFile::section).toList());
        if (!strayErrata.isEmpty()) {
            sections.add(Checks.section("Errata without a row", "", strayErrata, List.of(), Optional.empty()));
        }
        return new Findings(List.copyOf(sections), errata);
    }

    public List<Findings.Section> published() {
        return files.stream()
                .filter(file -> !file.reference())
                .map(AuditedFile::section)
                .toList();
    }

    public List<AuditedFile> files(Part part) {
        return files.stream().filter(file -> file.part() == part).toList();
    }

    public List<Check> checks(Part part) {
        return files(part).stream()
                .flatMap(file -> file.section().checks().stream())
                .toList();
    }

    /** A cell of a figure and a level from the solver are not equal evidence, so they are counted apart. */
    public Map<String, List<Check>> checksByKind() {
        Map<String, List<Check>> kinds = new LinkedHashMap<>();
        for (AuditedFile file : files) {
            for (Check check : file.section().checks()) {
                kinds.computeIfAbsent(file.kindOf(check), kind -> new ArrayList<>())
                        .add(check);
            }
        }
        return kinds;
    }

    public List<Erratum> errata(Grade grade) {
        return errata.stream().filter(erratum -> erratum.grade() == grade).toList();
    }

    /** The gravest first. */
    public List<Erratum> errataByGrade() {
        return errata.stream().sorted(Comparator.comparing(Erratum::grade)).toList();
    }
}
