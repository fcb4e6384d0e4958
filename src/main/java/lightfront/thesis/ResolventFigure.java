package lightfront.thesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lightfront.figure.Figure;
import lightfront.figure.LineFigure;
import lightfront.numerics.Digits;

/** The eigenvalues E(ω) of an effective Hamiltonian, with the roots of E(ω) = ω (thesis, Figure 5.2). */
final class ResolventFigure {
    private static final int STEPS = 400;

    private ResolventFigure() {}

    static Figure of(IteratedResolvents matrix) {
        List<Double> roots = Arrays.stream(matrix.roots()).boxed().toList();
        double room = (roots.get(roots.size() - 1) - roots.get(0)) / 4;
        List<Double> ends = List.of(roots.get(0) - room, roots.get(roots.size() - 1) + room);
        List<Double> edges = Stream.concat(
                        ends.stream(), Arrays.stream(matrix.poles()).boxed())
                .sorted()
                .toList();
        List<LineFigure.Line> lines = new ArrayList<>();
        for (int piece = 0; piece + 1 < edges.size(); piece++) {
            lines.addAll(branches(matrix, edges.get(piece), edges.get(piece + 1)));
        }
        lines.add(new LineFigure.Line("E = ω", ends, ends, LineFigure.Look.GUIDE));
        lines.add(new LineFigure.Line("roots", roots, roots, LineFigure.Look.MARKS));
        String subtitle =
                roots.stream().map(root -> Digits.fixed(root, 6)).collect(Collectors.joining(", ", "roots ", ""));
        LineFigure.Span x = new LineFigure.Span("ω (units of the matrix)", ends.get(0), ends.get(1));
        LineFigure.Span y = new LineFigure.Span("E(ω) (units of the matrix)", ends.get(0), ends.get(1));
        return new LineFigure("The toy matrix by iterated resolvents", subtitle, x, y, lines).figure();
    }

    /** Between two poles. */
    private static List<LineFigure.Line> branches(IteratedResolvents matrix, double from, double to) {
        List<Double> omega = IntStream.range(1, STEPS)
                .mapToObj(i -> from + (to - from) * i / STEPS)
                .toList();
        List<double[]> energies = omega.stream().map(matrix::energies).toList();
        return IntStream.range(0, energies.get(0).length)
                .mapToObj(branch -> new LineFigure.Line(
                        "branch " + (branch + 1),
                        omega,
                        energies.stream().map(values -> values[branch]).toList(),
                        LineFigure.Look.SOLID))
                .toList();
    }
}
