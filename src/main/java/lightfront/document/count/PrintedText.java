package lightfront.document.count;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A source that hides all that cannot be a table: comments, captions, drawings, equations and references. */
final class PrintedText {
    /** Stands for each hidden character. A blank would look like the gap between two cells. */
    static final char HIDDEN = 0;

    /** A group in braces, with up to four levels within it. */
    private static final String GROUP = "\\s*+" + "\\{(?:[^{}]++|".repeat(4) + "\\{[^{}]*+}" + ")*+}".repeat(4);

    private static final String OPTIONS = "\\*?(?:\\[[^]\\n]{0,200}+])*+";

    private static final Pattern COMMENT = Pattern.compile("(?m)"
            // "# text", "#1.8,1.16", "% text", "! text" and "// text". "#1" or "#run" may be the name of a row.
            + "^\\h*+(?:#(?:(?![\\p{L}0-9])|[0-9]++\\.|" + RowShape.STATE + ")|%|! |//).*"
            // As a spreadsheet saves one: "# text",,
            + "|^\"[#%][^\"\\n]*+\"?[,;\\t]*+$"
            // The end of "1.05 # text".
            + "|(?<=\\S)\\h[#%!] [^|\\n]*+$"
            // "<!-- text -->" and "(* text *)".
            + "|(?s:<!--(?:(?!-->).)*+|\\(\\*\\h(?:(?!\\*\\)|\\(\\*).)*+\\*\\))");
    /** From a % that is not escaped to the end of its line. */
    private static final Pattern TEX_COMMENT = Pattern.compile("(?<![^\\\\]\\\\)%.*");

    private static final List<Pattern> NO_TABLE = Stream.of(
                    // What is switched off, and drafts that are kept behind the end.
                    "\\\\iffalse(?:(?!\\\\(?:fi|else)\\b).)*+|\\\\end\\{document}(?=(?:(?!\\\\begin\\{|\\\\end\\{document}).)*+\\\\begin\\{).*",
                    // \begin{comment}, \begin{thebibliography} and \begin{tikzpicture}, each up to its end.
                    "\\\\begin\\{(comment|thebibliography|references|(?:tikz|ps|pgf)?picture|axis|fmfgraph)\\*?}(?:(?!\\\\end\\{\\1).)*+",
                    // LaTeX that is shown as an example.
                    "\\\\begin\\{(verbatim|lstlisting)}(?:(?!\\\\(?:begin|end)\\{).)*+\\\\begin\\{(?:(?!\\\\end\\{\\1).)*+",
                    // \newcommand{\B}[1]{1.049} and \definecolor{blue}{rgb}{0.122,0.467,0.706}
                    "\\\\(?:(?:re)?newcommand|providecommand|[egx]?def|definecolor|setlength)\\*?(?:\\\\[A-Za-z@]++[#0-9]*+)?(?:"
                            + OPTIONS + GROUP + "){1,3}",
                    // \caption{...}, \phantom{0.000} and \scalebox{0.85}
                    "\\\\(?:[a-z]{0,6}caption(?:of\\{[a-z]++})?|[a-z]{0,5}footnote|tablecomments|[hv]?phantom|label|[a-z]{0,4}ref|cite[a-z]{0,3}"
                            + "|scalebox|adjustbox|includegraphics|input|[a-z]{0,4}color|[a-z]{0,7}setup)" + OPTIONS
                            + GROUP,
                    // A row that only sets the widths of the columns.
                    "(?m-s)^.*\\\\kill\\b")
            .map(regex -> Pattern.compile(regex, Pattern.DOTALL))
            .toList();

    private static final Pattern EQUATION = Pattern.compile(
            "(?s)"
                    // \begin{align} or \begin{pmatrix}, up to its end.
                    + "\\\\begin\\{(equation|align|alignat|flalign|eqnarray|gather|multline|displaymath|[pbvBV]?matrix)\\*?}(?:(?!\\\\end\\{\\1).)*+"
                    // \left( \begin{array}, which is a matrix too.
                    + "|\\\\left[^\\n]{1,8}?\\s*+\\\\begin\\{array}(?:(?!\\\\end\\{array).)*+"
                    // The usual shorthands, such as \beq ... \eeq.
                    + "|\\\\b(e|eq|eqn|ea|eqa)\\b(?:(?!\\\\[be]\\2\\b|\\n\\n).)*+\\\\e\\2"
                    // \[ ... \] and $$ ... $$.
                    + "|(?<!\\\\)\\\\\\[(?:(?!\\\\[\\[\\]](?<!\\\\\\\\.)|\\n\\n).)*+\\\\]|\\$\\$(?:(?!\\$\\$|\\n\\n).)*+\\$\\$");
    /** The \left( that makes an array a matrix. */
    private static final Pattern BRACKET = Pattern.compile("\\\\left|\\\\[bB]ig");
    /** The part of an equation up to a \\. */
    private static final Pattern EQUATION_ROW = Pattern.compile("(?s)(?:(?!\\\\\\\\).)++");
    /** =, &lt; or \approx. */
    private static final Pattern RELATION = Pattern.compile("[=<>]|\\\\(?:approx|simeq|sim|equiv|to)\\b");

    private PrintedText() {}

    /** It has the same length and the same lines. */
    static String of(String source) {
        String text = replaced(source, COMMENT, PrintedText::hidden);
        if (text.contains("\\begin") || text.contains("\\\\")) {
            text = replaced(text, TEX_COMMENT, PrintedText::hidden);
        }
        for (Pattern pattern : NO_TABLE) {
            text = replaced(text, pattern, PrintedText::hidden);
        }
        return replaced(text, EQUATION, PrintedText::rowsOfEquation);
    }

    /** A table may be set as an equation. Its rows have cells and no relation, and name a state or stand in an array. */
    private static String rowsOfEquation(String equation) {
        boolean array = equation.contains("\\begin{array}")
                && !BRACKET.matcher(equation).find();
        return replaced(equation, EQUATION_ROW, row -> {
            boolean cells = row.contains("&") && !RELATION.matcher(row).find();
            return cells && (array || RowShape.namesState(row)) ? row : hidden(row);
        });
    }

    private static String replaced(String text, Pattern pattern, UnaryOperator<String> change) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
    }

    private static String hidden(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = characters[i] == '\n' ? '\n' : HIDDEN;
        }
        return new String(characters);
    }
}
