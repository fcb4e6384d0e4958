package lightfront.figure;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import lightfront.files.AtomicFile;
import lightfront.model.BadInputException;
import lightfront.report.Version;

/** Panels in rows under a title, drawn without a display. */
public final class Figure {
    private static final int TITLE_HEIGHT = 42;
    private static final int LINE_HEIGHT = 14;

    /** Generous for any sans-serif font, so that the layout needs no font's metrics. */
    private static final double LETTER_WIDTH = 6.2;

    private static final int PNG_SCALE_PERCENT = 125;

    private final String title;
    private final String subtitle;
    private final Supplier<List<ChartArea>> panels;

    /** The panels are built late, because making a chart already needs the fonts. */
    Figure(String title, String subtitle, Supplier<List<ChartArea>> panels) {
        this.title = title;
        this.subtitle = subtitle;
        this.panels = panels;
    }

    /** Refuses a name that does not say SVG or PNG, or a place that cannot be written. */
    public static void requireWritable(Path file) {
        if (!isSvg(file) && !hasEnding(file, ".png")) {
            throw new BadInputException("plot", "must end in .svg or .png, not '" + file + "'");
        }
        AtomicFile.requireWritable(file);
    }

    private static boolean isSvg(Path file) {
        return hasEnding(file, ".svg");
    }

    private static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    public void save(Path file) {
        requireWritable(file);
        requireFonts(file);
        List<ChartArea> built = panels.get();
        int columns = built.size() == 4 ? 2 : Math.min(3, built.size());
        int usual = built.size() == 1 ? 760 : built.size() % 3 == 0 || built.size() > 4 ? 420 : 540;
        int cellWidth = built.stream().mapToInt(ChartArea::leastWidth).reduce(usual, Math::max);
        int cellHeight = built.stream().mapToInt(ChartArea::height).max().orElseThrow();
        Layout layout = new Layout(built, columns, cellWidth, cellHeight, subtitleLines(columns * cellWidth));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            if (isSvg(file)) {
                VectorGraphics2D canvas = new VectorGraphics2D();
                paint(canvas, layout);
                new SVGProcessor()
                        .getDocument(canvas.getCommands(), new PageSize(layout.width(), layout.height()))
                        .writeTo(bytes);
            } else {
                ImageIO.setUseCache(false);
                ImageIO.write(raster(layout), "png", bytes);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        AtomicFile.write(file, bytes.toByteArray());
    }

    /** Broken after commas. */
    private List<String> subtitleLines(int width) {
        List<String> lines = new ArrayList<>();
        for (String phrase : (subtitle + "; positronium " + Version.current()).split("(?<=[,;] )", -1)) {
            boolean fits =
                    !lines.isEmpty() && (lines.get(lines.size() - 1) + phrase).length() * LETTER_WIDTH < width - 16;
            lines.add(fits ? lines.remove(lines.size() - 1) + phrase : phrase);
        }
        return lines;
    }

    private record Layout(List<ChartArea> panels, int columns, int cellWidth, int cellHeight, List<String> subtitle) {
        int top() {
            return TITLE_HEIGHT + LINE_HEIGHT * subtitle.size();
        }

        int width() {
            return columns * cellWidth;
        }

        int height() {
            return top() + (panels.size() + columns - 1) / columns * cellHeight;
        }
    }

    /** A machine without fonts fails in a different way on each JDK, some of them as an Error. */
    private static void requireFonts(Path file) {
        try {
            Graphics2D probe = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            probe.setFont(Style.font(12));
            probe.drawString("M²", 0, 0);
        } catch (RuntimeException | LinkageError | InternalError | AWTError missing) {
            throw new BadInputException("cannot draw " + file + " because Java finds no fonts; install fontconfig and a"
                    + " font, for example with 'apt-get install fontconfig libharfbuzz0b fonts-dejavu-core'");
        }
    }

    private BufferedImage raster(Layout layout) {
        BufferedImage image = new BufferedImage(
                layout.width() * PNG_SCALE_PERCENT / 100,
                layout.height() * PNG_SCALE_PERCENT / 100,
                BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(PNG_SCALE_PERCENT / 100.0, PNG_SCALE_PERCENT / 100.0);
        paint(canvas, layout);
        return image;
    }

    private void paint(Graphics2D canvas, Layout layout) {
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, layout.width(), layout.height());
        canvas.setColor(Color.BLACK);
        canvas.setFont(Style.font(17));
        Labels.draw(canvas, title, 16, 24);
        canvas.setColor(Color.DARK_GRAY);
        canvas.setFont(Style.font(11));
        for (int i = 0; i < layout.subtitle().size(); i++) {
            canvas.drawString(layout.subtitle().get(i).strip(), 16, 44 + i * LINE_HEIGHT);
        }
        for (int i = 0; i < layout.panels().size(); i++) {
            AffineTransform before = canvas.getTransform();
            canvas.translate(
                    i % layout.columns() * layout.cellWidth(),
                    layout.top() + i / layout.columns() * layout.cellHeight());
            layout.panels().get(i).paint(canvas, layout.cellWidth(), layout.cellHeight());
            canvas.setTransform(before);
        }
    }
}
