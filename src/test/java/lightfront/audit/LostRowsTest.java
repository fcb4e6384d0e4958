package lightfront.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lightfront.document.Source;
import lightfront.model.BadInputException;
import lightfront.problem.SolutionCache;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A right file passes. With a wrong row put in, in any layout and between any two lines, it never passes cleanly. */
class LostRowsTest {
    /** Each with its name on the first line, and with RIGHT for the value. */
    private static final List<String> FILES = List.of(
            "t.csv\n# Levels\nterm,B\n1^1S_0,RIGHT",
            "t.csv\nname;term;B\na;1^1S_0;RIGHT\n\nAgain\nname;term;B\nb;1^1S_0;RIGHT",
            "t.tsv\nterm\tB\n1^1S_0\tRIGHT",
            "t.dat\n# term B\n1^1S_0 RIGHT\n\n\n# J_z = 0\n1^1S_0 RIGHT",
            "t.txt\nState   B\n------  -----\n1^1S_0  RIGHT\n\nTable 1: Levels.\n\nState   B\n1^1S_0  RIGHT\n\nTable 2: More.",
            "t.txt\n+------+---+\n| term | B |\n+------+---+\n| 1^1S_0 | RIGHT |\n+------+---+",
            "t.md\n# Results\n\nWe find these levels\n\n| State | B |\n|---|---|\n| 1^1S_0 | RIGHT |\n\n## Outlook\n\nThat is all.",
            "t.md\n> - In a list:\n\n```\nterm B\n1^1S_0 RIGHT\n```\n\nTable: Levels.",
            "t.tex\n\\begin{tabular}{lc}\nState & $B$ \\\\\n$1^1S_0$ & RIGHT \\\\\n\\end{tabular}\nThat is all.",
            """
            t.tex
            \\documentclass{article}
            \\begin{document}
            \\section{Results}
            The levels are in the table, and

            \\begin{table}
            \\caption{Levels.}
            \\begin{tabular}{lc}
            State & $B$ \\\\
            $1^1S_0$ & RIGHT \\\\
            \\end{tabular}
            \\end{table}
            \\begin{figure}
            \\includegraphics[width=0.45\\textwidth]{levels}
            \\end{figure}
            \\end{document}""",
            "t.json\n{\n\"levels\": [\n[\"term\", \"B\"],\n[\"1^1S_0\", RIGHT]\n],\n\"title\": \"Levels\"\n}",
            "t.json\n{\"term\": \"1^1S_0\", \"B\": RIGHT}",
            "t.yaml\nlevels:\n- {term: 1^1S_0, B: RIGHT}\ntitle: Levels",
            "t.yaml\nindependent_variables:\n- header: {name: term}\n  values: [{value: 1^1S_0}]\ndependent_variables:\n"
                    + "- header: {name: B}\n  values:\n  - value: RIGHT",
            "t.m\nlevels = {\n{\"term\", \"B\"},\n{\"1^1S_0\", RIGHT}\n};");

    private static final List<String> ROWS = List.of(
            "1^3S_1,WRONG",
            "1^3S_1, WRONG",
            "1^3S_1;WRONG",
            "1^3S_1\tWRONG",
            "1^3S_1 WRONG",
            "    1³S₁    WRONG    the ground state of ortho-positronium",
            "\"#1\",1^3S_1,WRONG",
            "#2,1^3S_1,WRONG",
            "triplet WRONG(2)",
            "2   WRONG\n3   WRONG",
            "- 1^3S_1: WRONG",
            "1^3S_1: B = WRONG",
            "| 1^3S_1 | WRONG |",
            "State   B\n------  -----\n1^3S_1  WRONG",
            "| State | B |\n|---|---|\n| 1^3S_1 | WRONG |",
            "+--------+---+\n| State  | B |\n+========+===+\n| 1^3S_1 | WRONG |\n+--------+---+",
            "```\n1^3S_1 WRONG\n```",
            "<table><tr><td>1<sup>3</sup>S<sub>1</sub></td><td>WRONG</td></tr></table>",
            "$1\\,^{3}S_{1}$ & $WRONG$ \\\\",
            "\\begin{verbatim}\nstate B\n1^3S_1 WRONG\n\\end{verbatim}",
            "\\begin{tabbing}\nState \\= $B$ \\\\\n$1^3S_1$ \\> WRONG\n\\end{tabbing}",
            "\\begin{table}\\caption{More.} Triplet \\quad WRONG \\end{table}",
            "\\[ \\begin{array}{lc} 1^3S_1 & WRONG \\end{array} \\]",
            "\\begin{itemize}\\item $1^3S_1$: WRONG\n\\end{itemize}",
            "\\halign{#&#\\cr $1^3S_1$ & WRONG \\cr}",
            "[\"1^3S_1\", WRONG],",
            "\"more\": [\"1^3S_1\", WRONG],",
            "{\"term\": \"1^3S_1\", \"B\": WRONG}",
            "more: [1^3S_1, WRONG]",
            "- {term: 1^3S_1, B: WRONG}",
            "{\"1^3S_1\", WRONG},");

    private static final AuditOptions GRID =
            Fixture.with(AuditOptions.NONE, "alpha=0.3; cutoff=1; method=grid; n1=5; n2=5");

    private final SolutionCache spectra = new SolutionCache();
    private final String right = Fixture.printed(Fixture.binding("1^1S_0"));

    @Test
    void theRightFilesPass() {
        assertThat(FILES).filteredOn(file -> !passesCleanly(file)).isEmpty();
    }

    @Test
    void noWrongRowIsLost() {
        tryRows(new Random(1), 600);
    }

    @Test
    @Tag("long")
    void norIsAnyOfManyMore() {
        tryRows(new Random(2), 10_000);
    }

    private void tryRows(Random random, int trials) {
        List<String> lost = new ArrayList<>();
        for (int trial = 0; trial < trials; trial++) {
            List<String> lines = new ArrayList<>(any(FILES, random).lines().toList());
            String wrong = any(List.of("1.7026871", "1.703", "0.1702687D+01", "1.70"), random);
            String row = any(List.of("", "\n"), random)
                    + any(ROWS, random).replace("WRONG", wrong)
                    + any(List.of("", "\n"), random);
            // What follows the end of a paper is not printed.
            lines.add(1 + random.nextInt(lines.size() - (lines.contains("\\end{document}") ? 1 : 0)), row);
            if (passesCleanly(String.join("\n", lines))) {
                lost.add(String.join("\n", lines));
            }
        }
        assertThat(lost).isEmpty();
    }

    private static String any(List<String> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }

    private boolean passesCleanly(String file) {
        String[] parts = file.replace("RIGHT", right).split("\n", 2);
        try {
            FileAudit audit = new FileAudit(new Source(parts[0], parts[1]), GRID, Errata.NONE, spectra);
            audit.tables().forEach(TableAudit::withoutHints);
            Findings findings = new Findings(audit.sections(TableAudit::check), List.of());
            return findings.passed() && findings.complete();
        } catch (BadInputException refusal) {
            return false;
        }
    }
}
