package rebus.bench.peers;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import rebus.bench.Table;

/** Cost against time as SVG: a panel for each family of files, and one more where vehicles count. */
final class Plot {
    private static final int WIDTH = 760;
    private static final int PANEL_HEIGHT = 340;
    private static final double LEFT = 60;
    private static final double RIGHT = 560;
    private static final double TOP = 44;
    private static final double BOTTOM = 290;
    private static final double LINE_HEIGHT = 17;
    private static final int DECADES = 3;
    private static final int SAMPLES = 150;
    private static final double[] GAP_TICKS = {-20, -10, -5, -2, -1, 0, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500};

    private final StringBuilder svg = new StringBuilder();
    private final double seconds;
    private int panels;
    private double lowest;
    private double highest;

    private record Point(double seconds, double gap) {}

    private record Curve(String label, String colour, List<Point> points) {
        Point last() {
            return points.get(points.size() - 1);
        }
    }

    private Plot(double seconds) {
        this.seconds = seconds;
    }

    static String of(List<Result> results, double seconds) {
        Plot plot = new Plot(seconds);
        ResultTables.group(results, trial -> trial.instance().family()).forEach((family, runs) -> {
            if (runs.get(0).trial().instance().fleetFirst()) {
                plot.panel(family + ": mean vehicles above the best known", runs, BestKnown::vehicleGap);
            }
            plot.panel(family + ": mean distance above the best known", runs, BestKnown::distanceGap);
        });
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%1$d" font-family="sans-serif" font-size="13">
                <title>Gap to the best known results against time, for each solver</title>
                <rect width="100%%" height="100%%" fill="white"/>
                %s</svg>
                """, WIDTH, plot.panels * PANEL_HEIGHT, plot.svg);
    }

    private void panel(String title, List<Result> runs, ToDoubleBiFunction<BestKnown, Score> gap) {
        List<Curve> curves = new ArrayList<>();
        for (Map.Entry<Contender, List<Result>> own :
                ResultTables.group(runs, Result.Trial::contender).entrySet()) {
            curve(own.getKey(), own.getValue(), gap).ifPresent(curves::add);
        }
        var gaps = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Point::gap)
                .summaryStatistics();
        lowest = Math.min(0, gaps.getMin());
        highest = 1.2 * Math.max(1, gaps.getMax());
        add("<g transform='translate(0 %d)'>", panels++ * PANEL_HEIGHT);
        add("<text x='%.0f' y='26' font-size='15' font-weight='bold'>%s</text>", LEFT, title.replace("&", "&amp;"));
        drawAxes();
        curves.sort(
                (one, other) -> Double.compare(one.last().gap(), other.last().gap()));
        double label = BOTTOM + LINE_HEIGHT;
        for (Curve curve : curves) {
            label = Math.min(label - LINE_HEIGHT, y(curve.last().gap()));
            draw(curve, label);
        }
        add("</g>");
    }

    /** The mean over the runs that came to serve everybody. It begins when the last of them did. */
    private Optional<Curve> curve(Contender contender, List<Result> runs, ToDoubleBiFunction<BestKnown, Score> gap) {
        List<Result> complete = runs.stream().filter(Result::isComplete).toList();
        if (complete.isEmpty()) {
            return Optional.empty();
        }
        List<Point> points = new ArrayList<>();
        for (int sample = 0; sample <= SAMPLES; sample++) {
            double time = seconds * Math.pow(10, DECADES * ((double) sample / SAMPLES - 1));
            // A solver hands in its last result a moment after its time is up.
            double by = sample == SAMPLES ? Double.POSITIVE_INFINITY : time;
            double sum = 0;
            for (Result run : complete) {
                sum += run.scoreAt(by)
                        .map(score -> gap.applyAsDouble(run.trial().best(), score))
                        .orElse(Double.NaN);
            }
            if (!Double.isNaN(sum)) {
                points.add(new Point(time, sum / complete.size()));
            }
        }
        String share = complete.size() < runs.size() ? " (" + complete.size() + " of " + runs.size() + ")" : "";
        return Optional.of(new Curve(contender.label + share, contender.colour, points));
    }

    private void drawAxes() {
        for (double tick : GAP_TICKS) {
            if (tick >= lowest && tick <= highest) {
                add("<path d='M%.0f %.1fH%.0f' stroke='%s'/>", LEFT, y(tick), RIGHT, tick == 0 ? "#666" : "#e2e2e2");
                add("<text x='%.0f' y='%.1f' text-anchor='end'>%s%%</text>", LEFT - 8, y(tick) + 4, plain(tick));
            }
        }
        for (int decade = 0; decade <= DECADES; decade++) {
            double tick = seconds / Math.pow(10, decade);
            add("<path d='M%.1f %.0fV%.0f' stroke='#e2e2e2'/>", x(tick), TOP, BOTTOM);
            add("<text x='%.1f' y='%.0f' text-anchor='middle'>%s s</text>", x(tick), BOTTOM + 22, plain(tick));
        }
    }

    private void draw(Curve curve, double labelY) {
        String points = curve.points().stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.seconds()), y(point.gap())))
                .collect(Collectors.joining(" "));
        add("<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>", points, curve.colour());
        add(
                "<circle cx='%.0f' cy='%.1f' r='4' fill='%s'/>",
                RIGHT, y(curve.last().gap()), curve.colour());
        add(
                "<text x='%.0f' y='%.1f' fill='%s'>%s %s%%</text>",
                RIGHT + 10,
                labelY + 4,
                curve.colour(),
                curve.label(),
                Table.number(curve.last().gap(), 2));
    }

    private double x(double time) {
        return RIGHT + (RIGHT - LEFT) * Math.log10(time / seconds) / DECADES;
    }

    private double y(double gap) {
        return BOTTOM
                - (BOTTOM - TOP) * (stretched(gap) - stretched(lowest)) / (stretched(highest) - stretched(lowest));
    }

    /** Linear near zero and logarithmic beyond, so that half a percent and fifty can be read in one panel. */
    private static double stretched(double gap) {
        return Math.copySign(Math.log1p(Math.abs(gap)), gap);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(Math.round(number * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    @FormatMethod
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
