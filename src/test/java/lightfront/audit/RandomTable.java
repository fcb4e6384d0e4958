package lightfront.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lightfront.numerics.Digits;
import lightfront.problem.PositroniumProblem;
import lightfront.problem.SolutionCache;
import lightfront.settings.Choices;
import lightfront.spectrum.Term;

/** Writes a table of right values in a random layout and format. Each number and parameter stands as «right¦wrong». */
final class RandomTable {
    enum Layout {
        /** One run, with its parameters above the table. */
        CAPTION,
        COLUMN,
        HEADINGS,
        SUB_HEADINGS,
        STATES_AS_COLUMNS,
        TRANSPOSED,
        SIDE_BY_SIDE,
        QUANTUM_NUMBERS
    }

    enum Format {
        CSV,
        SEMICOLONS,
        TSV,
        BLANKS,
        BOX,
        MARKDOWN,
        LATEX,
        JSON,
        YAML,
        MATHEMATICA
    }

    /** A setting with two values that the table uses, and one that it does not. */
    private record Varied(String name, String first, String second, String wrong) {}

    private static final List<Varied> VARIED = List.of(
            new Varied("cutoff", "1", "1.8", "1.5"),
            new Varied("alpha", "0.3", "0.25", "0.2"),
            new Varied("n1", "5", "6", "7"));
    private static final List<String> TERMS = List.of("1^3S_1", "2^3S_1", "2^3P_1", "2^1P_1");

    private final Random random;
    private final SolutionCache spectra;
    private final Varied varied;
    private final List<String> terms = new ArrayList<>(TERMS);
    private final String quantity;
    private final int jz;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> above = new ArrayList<>();

    RandomTable(Random random, SolutionCache spectra, Layout layout) {
        this.random = random;
        this.spectra = spectra;
        this.varied = VARIED.get(random.nextInt(VARIED.size()));
        this.quantity = random.nextBoolean() ? "B" : "M^2";
        this.jz = random.nextInt(2);
        Collections.shuffle(terms, random);
        terms.subList(2, terms.size()).clear();
        VARIED.stream()
                .filter(other -> !other.equals(varied) || !varies(layout))
                .forEach(other -> above.add(other.name + "=" + either(other.first, other.wrong)));
        above.add("n2=" + either("5", "4"));
        above.add("J_z=" + either("" + jz, "" + (1 - jz)));
        lay(layout);
    }

    private static boolean varies(Layout layout) {
        return layout != Layout.CAPTION && layout != Layout.SIDE_BY_SIDE && layout != Layout.QUANTUM_NUMBERS;
    }

    private static String either(String right, String wrong) {
        return "«" + right + "¦" + wrong + "»";
    }

    private String value(String term, String setting) {
        PositroniumProblem run = Fixture.positronium(Choices.parse(
                "alpha=0.3; cutoff=1; method=grid; n1=5; n2=5; jz=" + jz + "; " + varied.name + "=" + setting));
        double value = quantity.equals("B")
                ? spectra.binding(run, Term.parse(term))
                : spectra.states(run).eigenstate(Term.parse(term)).orElseThrow().massSquared();
        String number = either(Digits.fixed(value, 8), Digits.fixed(value + (random.nextBoolean() ? 5e-8 : -5e-8), 8));
        return number + List.of("", "(2)", "±0.00000002").get(random.nextInt(3));
    }

    private static String label(String term) {
        return either(term, "2^3P_2");
    }

    private String stated(String setting) {
        return varied.name + "=" + either(setting, varied.wrong);
    }

    private void add(String... cells) {
        rows.add(List.of(cells));
    }

    private void lay(Layout layout) {
        List<String> settings = List.of(varied.first, varied.second);
        String one = terms.get(0);
        String two = terms.get(1);
        switch (layout) {
            case CAPTION -> {
                add("term", quantity);
                terms.forEach(term -> add(label(term), value(term, varied.first)));
            }
            case COLUMN -> {
                add(varied.name, "State", quantity);
                settings.forEach(setting ->
                        terms.forEach(term -> add(either(setting, varied.wrong), label(term), value(term, setting))));
            }
            case HEADINGS -> {
                add("State", quantity + "(" + stated(varied.first) + ")", quantity + "(" + stated(varied.second) + ")");
                terms.forEach(term -> add(label(term), value(term, varied.first), value(term, varied.second)));
            }
            case SUB_HEADINGS -> {
                add("term", quantity);
                for (String setting : settings) {
                    add(stated(setting), "");
                    terms.forEach(term -> add(label(term), value(term, setting)));
                }
            }
            case STATES_AS_COLUMNS -> {
                add(varied.name, quantity + "(" + label(one) + ")", quantity + "(" + label(two) + ")");
                settings.forEach(
                        setting -> add(either(setting, varied.wrong), value(one, setting), value(two, setting)));
            }
            case TRANSPOSED -> {
                add("state", label(one), label(two));
                add(varied.name, either(varied.first, varied.wrong), either(varied.second, varied.wrong));
                add(quantity, value(one, varied.first), value(two, varied.second));
            }
            case SIDE_BY_SIDE -> {
                add("State", quantity, "State", quantity);
                add(label(one), value(one, varied.first), label(two), value(two, varied.first));
            }
            case QUANTUM_NUMBERS -> {
                add("n", "S", "L", "J", quantity);
                for (String text : terms) {
                    Term term = Term.parse(text);
                    add(
                            either("" + term.shell(), "3"),
                            either("" + term.spin(), "" + (1 - term.spin())),
                            either("" + term.orbital(), "" + (1 - term.orbital())),
                            either("" + term.total(), "2"),
                            value(text, varied.first));
                }
            }
        }
    }

    private String lines(Function<List<String>, String> row) {
        return rows.stream().map(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private String comments() {
        return above.stream()
                .map(pair -> "# " + pair.replace("=", random.nextBoolean() ? ": " : " = ") + "\n")
                .collect(Collectors.joining());
    }

    private static String quoted(List<String> cells) {
        return cells.stream().collect(Collectors.joining("\", \"", "\"", "\""));
    }

    String write(Format format) {
        String caption = "Levels for " + String.join(", ", above) + ".";
        int width = rows.get(0).size();
        return switch (format) {
            case CSV -> comments() + lines(row -> String.join(",", row));
            case SEMICOLONS -> (comments() + lines(row -> String.join(";", row))).replace('.', ',');
            case TSV -> comments() + lines(row -> String.join("\t", row));
            case BLANKS ->
                "Table 1: " + caption + "\n"
                        + lines(row -> String.join("   ", row).strip());
            case BOX -> comments() + "┌───┐\n" + lines(row -> "│ " + String.join(" │ ", row) + " │\n├───┤");
            case MARKDOWN ->
                caption + "\n\n"
                        + lines(row -> "| " + String.join(" | ", row) + " |")
                                .replaceFirst("\n", "\n" + "|---".repeat(width) + "|\n");
            case LATEX ->
                "\\begin{table}\\caption{"
                        + caption.replace("alpha", "$\\alpha$").replace("cutoff", "$\\Lambda$") + "}\n\\begin{tabular}{"
                        + "c".repeat(width) + "}\n"
                        + lines(row -> "$" + String.join("$ & $", row).replace("±", "\\pm ") + "$ \\\\ \\hline")
                        + "\\end{tabular}\\end{table}";
            case JSON ->
                "{"
                        + above.stream()
                                .map(pair -> "\"" + pair.replace("=", "\": ") + ", ")
                                .collect(Collectors.joining())
                        + "\"table\": ["
                        + String.join(
                                ",\n",
                                lines(row -> "[" + quoted(row) + "]").lines().toList()) + "]}";
            case YAML ->
                comments() + "independent_variables: []\ndependent_variables:\n"
                        + IntStream.range(0, width)
                                .mapToObj(
                                        i -> "- header: {name: '" + rows.get(0).get(i) + "'}\n  values:\n"
                                                + rows.stream()
                                                        .skip(1)
                                                        .map(row -> "  - value: '" + row.get(i) + "'\n")
                                                        .collect(Collectors.joining()))
                                .collect(Collectors.joining());
            case MATHEMATICA ->
                "(* " + caption + " *)\n{"
                        + String.join(
                                ",\n",
                                lines(row -> "{" + quoted(row) + "}").lines().toList()) + "}";
        };
    }
}
