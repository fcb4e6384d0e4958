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
import lightfront.spectrum.Term;

/** One number of one state, at each point of a sweep that has it. */
@SuppressWarnings("ArrayRecordComponent")
public record Track(Term term, double[] x, double[] y) {

    /** One for each term that has a chosen row, in the order in which the terms first occur. */
    public static List<Track> of(List<Point> points, Predicate<Point.Row> chosen, ToDoubleFunction<Point.Row> number) {
        Map<Term, Map<Double, Double>> byTerm = new LinkedHashMap<>();
        for (Point point : points) {
            for (Point.Row row : point.rows().stream().filter(chosen).toList()) {
                byTerm.computeIfAbsent(row.term(), first -> new LinkedHashMap<>())
                        .put(point.value(), number.applyAsDouble(row));
            }
        }
        List<Track> tracks = new ArrayList<>();
        byTerm.forEach((term, xy) -> tracks.add(new Track(term, Vectors.of(xy.keySet()), Vectors.of(xy.values()))));
        return tracks;
    }

    /** The smallest and the largest number of them all. */
    public static DoubleSummaryStatistics range(List<Track> tracks) {
        return tracks.stream().flatMapToDouble(track -> Arrays.stream(track.y)).summaryStatistics();
    }
}
