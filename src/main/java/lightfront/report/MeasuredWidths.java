package lightfront.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lightfront.observable.Estimate;
import lightfront.settings.Catalogue;

/**
 * The measured widths that ship as example tables. Their rows are named as {@link DecayReport} names them, so they are
 * looked up without the reader of tables, which would take a third of a short run.
 */
public final class MeasuredWidths {
    public static final String CREDIT = "Particle Data Group (2022)";

    /** In keV, as printed. */
    record Printed(BigDecimal value, BigDecimal error) {
        /** As 5.53(10). */
        String text() {
            return value.toPlainString() + "(" + error.unscaledValue() + ")";
        }

        /** In a unit of ten to this power of keV. */
        Estimate in(int power) {
            return new Estimate(
                    value.movePointLeft(power).doubleValue(),
                    OptionalDouble.of(error.movePointLeft(power).doubleValue()));
        }
    }

    private final Map<String, Printed> byName;

    /** None for a system that has no such table. */
    MeasuredWidths(Catalogue catalogue) {
        String name = "/lightfront/examples/" + catalogue.system() + "-widths.csv";
        try (InputStream file = MeasuredWidths.class.getResourceAsStream(name)) {
            this.byName = (file == null ? "" : new String(file.readAllBytes(), StandardCharsets.UTF_8))
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.toUnmodifiableMap(
                            cells -> cells[0],
                            cells -> new Printed(new BigDecimal(cells[1]), new BigDecimal(cells[2]))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Optional<Printed> of(String decay) {
        return Optional.ofNullable(byName.get(decay));
    }
}
