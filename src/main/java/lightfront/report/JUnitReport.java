package lightfront.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lightfront.audit.Check;
import lightfront.audit.Checks;
import lightfront.audit.Findings;
import lightfront.audit.Verdict;

/**
 * An audit as JUnit XML, with a suite for each table and a case for each value. It holds no times, so that the same
 * input gives the same bytes.
 *
 * @param strict whether an unchecked number fails, and is not just skipped
 */
public record JUnitReport(Findings findings, boolean strict) {

    public String xml() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"positronium audit\""
                + counts(findings.checks()) + ">\n"
                + findings.sections().stream().map(this::testSuite).collect(Collectors.joining()) + "</testsuites>\n";
    }

    private String testSuite(Findings.Section section) {
        StringBuilder xml = new StringBuilder(
                "  <testsuite" + attribute("name", section.name()) + counts(section.judged()) + ">\n");
        Map<String, Integer> seen = new HashMap<>();
        for (Check check : section.judged()) {
            String name = check.place().row() + ", " + check.place().quantity();
            int times = seen.merge(name, 1, Integer::sum);
            xml.append(testCase(section.name(), times == 1 ? name : name + " #" + times, check));
        }
        String remarks =
                AuditReport.remarks(section).stream().map(JUnitReport::escaped).collect(Collectors.joining("\n"));
        return xml + "    <system-out>" + remarks + "</system-out>\n  </testsuite>\n";
    }

    private String testCase(String table, String name, Check check) {
        String message = attribute("message", AuditReport.describe(check));
        String outcome = fails(check)
                ? "      <failure" + message + attribute("type", check.verdict().toString()) + "/>\n"
                : check.verdict() == Verdict.REPRODUCED ? "" : "      <skipped" + message + "/>\n";
        return "    <testcase" + attribute("classname", table) + attribute("name", name) + " time=\"0\">\n" + outcome
                + "      <system-out>" + escaped(check.toString()) + "</system-out>\n    </testcase>\n";
    }

    private boolean fails(Check check) {
        return check.verdict() == Verdict.MISMATCH || (strict && check.verdict() == Verdict.UNCHECKED);
    }

    private String counts(List<Check> checks) {
        long failures = checks.stream().filter(this::fails).count();
        int passes = Checks.count(checks, Verdict.REPRODUCED);
        return " tests=\"" + checks.size() + "\" failures=\"" + failures + "\" errors=\"0\" skipped=\""
                + (checks.size() - failures - passes) + "\" time=\"0\"";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value) + "\"";
    }

    private static String escaped(String text) {
        return TextTable.printable(text)
                .replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
