package lightfront.gate;

import io.qameta.allure.listener.TestLifecycleListener;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.TestResult;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Files each test that has not chosen its own place in the Allure report, by its package, and names it in words. */
public final class ReportHeadings implements TestLifecycleListener {
    private static final Set<String> LEVELS = Set.of("parentSuite", "suite", "subSuite", "epic", "feature", "story");
    private static final Pattern WORD = Pattern.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+");

    private static final String INVARIANTS = "Invariants";
    private static final String SOFTWARE = "Software";
    /** No package is taken for physics or for software by default. A test fails while one stands here. */
    static final String UNFILED = "Not filed";

    record Heading(String top, String topic) {}

    @Override
    public void beforeTestWrite(TestResult result) {
        Optional<String> testClass = label(result, "testClass");
        if (testClass.isEmpty() || label(result, "epic").isPresent()) {
            return;
        }
        List<String> path = List.of(testClass.get().split("\\.", -1));
        Heading heading = heading(path.size() > 2 ? path.get(1) : "architecture");
        String subject = sentence(path.get(path.size() - 1).replaceFirst("(Test|IT)\\b", ""));
        result.getLabels().removeIf(label -> LEVELS.contains(label.getName()));
        add(result, heading.top(), "parentSuite", "epic");
        add(result, heading.topic(), "suite", "feature");
        add(result, subject, "subSuite", "story");
        label(result, "testMethod").ifPresent(method -> result.setName(name(result.getName(), method)));
    }

    /** @param part a package directly below {@code lightfront} */
    static Heading heading(String part) {
        return switch (part) {
            case "model" -> new Heading(INVARIANTS, "The equation");
            case "solver", "calculation" -> new Heading(INVARIANTS, "Methods and error bars");
            case "spectrum", "shape" -> new Heading(INVARIANTS, "States and wavefunctions");
            case "observable" -> new Heading(INVARIANTS, "Observables");
            case "meson" -> new Heading(INVARIANTS, "Mesons");
            case "theory" -> new Heading(INVARIANTS, "Perturbation theory");
            case "numerics" -> new Heading(INVARIANTS, "Quadrature and eigensolvers");
            case "cli" -> new Heading(SOFTWARE, "Command line");
            case "document", "table" -> new Heading(SOFTWARE, "Reading tables");
            case "golden" -> new Heading(SOFTWARE, "Snapshots and golden files");
            case "release" -> new Heading(SOFTWARE, "Promises of earlier releases");
            case "gate", "benchmark" -> new Heading(SOFTWARE, "The build");
            case "architecture",
                    "audit",
                    "figure",
                    "files",
                    "fit",
                    "problem",
                    "report",
                    "settings",
                    "sweep",
                    "thesis" -> new Heading(SOFTWARE, sentence(part));
            default -> new Heading(UNFILED, sentence(part));
        };
    }

    /** JUnit calls a test "method()", and a case of one "[1] arguments", unless it was given a name. */
    private static String name(String shown, String method) {
        if (shown.startsWith(method + "(")) {
            return sentence(method) + shown.replaceFirst("^\\w+\\([^)]*\\)", "");
        }
        return shown.matches("(?s)\\[\\d+] .*") ? sentence(method) + " " + shown : shown;
    }

    private static String sentence(String camelCase) {
        String words = String.join(
                " ",
                WORD.matcher(camelCase)
                        .results()
                        .map(word -> word.group().toLowerCase(Locale.ROOT))
                        .toList());
        return words.isEmpty() ? camelCase : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static Optional<String> label(TestResult result, String name) {
        return result.getLabels().stream()
                .filter(label -> name.equals(label.getName()))
                .map(Label::getValue)
                .findFirst();
    }

    private static void add(TestResult result, String value, String... names) {
        for (String name : names) {
            result.getLabels().add(new Label().setName(name).setValue(value));
        }
    }
}
