package lightfront.report;

import java.util.List;
import java.util.stream.Collectors;

/** A header and rows as a tabular, with the numbers in math mode. The cells are this program's own LaTeX. */
final class LatexTable {
    private LatexTable() {}

    /** @param labels the alignment of the first columns */
    static String of(String labels, List<List<String>> cells) {
        StringBuilder latex = new StringBuilder("\\begin{tabular}{")
                .append(labels)
                .append("l".repeat(cells.get(0).size() - labels.length()))
                .append("}\n\\hline\n");
        latex.append(String.join(" & ", cells.get(0))).append(" \\\\\n\\hline\n");
        for (List<String> row : cells.subList(1, cells.size())) {
            latex.append(row.stream().map(LatexTable::inMathMode).collect(Collectors.joining(" & ")))
                    .append(" \\\\\n");
        }
        return latex.append("\\hline\n\\end{tabular}\n").toString();
    }

    private static String inMathMode(String cell) {
        return cell.matches("[-+]?[0-9].*") ? "$" + cell.replaceFirst("e(-?[0-9]+)$", "\\\\times10^{$1}") + "$" : cell;
    }
}
