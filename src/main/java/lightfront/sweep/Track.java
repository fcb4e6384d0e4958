package lightfront.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lightfront.numerics.Vectors;
import lightfront.problem.Row;
import lightfront.spectrum.Term;

/** One number of one state, or of a pair of states, at each point of a sweep that has it. */
@SuppressWarnings("ArrayRecordComponent")
public record Track(List<Term> states, double[] x, double[] y) {

    /** One for each state or pair whose rows have the number, in the order in which they first occur. */
    public static List<Track> of(List<Point> points, Predicate<Row> chosen, ToDoubleFunction<Row> number) {
        Map<List<Term>, Map<Double, Double>> byTerm = new LinkedHashMap<>();
        for (Point point : points) {
            for (Row row : point.allRows()
                    .filter(chosen)
                    .filter(each -> !Double.isNaN(number.applyAsDouble(each)))
                    .toList()) {
                byTerm.computeIfAbsent(row.states(), first -> new LinkedHashMap<>())
                        .put(point.value(), number.applyAsDouble(row));
            }
        }
        List<Track> tracks = new ArrayList<>();
        byTerm.forEach((states, xy) -> tracks.add(new Track(states, Vectors.of(xy.keySet()), Vectors.of(xy.values()))));
        return tracks;
    }

    /** The only state, or the initial one. */
    public Term term() {
        return states.get(0);
    }

    /** The smallest and the largest number of them all. */
    public static DoubleSummaryStatistics range(List<Track> tracks) {
        return tracks.stream().flatMapToDouble(track -> Arrays.stream(track.y)).summaryStatistics();
    }
}
