package rebus.studies.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.io.page.Html;
import rebus.studies.design.Measure;
import rebus.studies.findings.Findings;
import rebus.studies.findings.Frontier;

/**
 * The variants plotted by any two measures, which the reader picks from two lists. It needs no script: every axis and
 * every pair's frontier is in the page, and style rules show the chosen ones and move the points.
 */
final class TradeOffChart {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 320;

    private final Findings findings;
    private final List<Axis> axes;

    TradeOffChart(Findings findings) {
        this.findings = findings;
        axes = findings.measures().stream()
                .filter(measure -> !measure.equals(Measure.REQUESTS))
                .map(measure -> new Axis(findings, measure))
                .toList();
    }

    /** The rules that the page needs. */
    String style() {
        StringBuilder style = new StringBuilder();
        for (int axis = 0; axis < axes.size(); axis++) {
            for (String side : List.of("x", "y")) {
                String chosen = ".chart:has(." + side + " [value=\"" + axis + "\"]:checked)";
                style.append(chosen + " .point{--" + side + ":var(--m" + axis + ")}\n");
                style.append(chosen + " ." + side + axis + "{display:inline}\n");
            }
        }
        return style.toString();
    }

    void draw(Html html) {
        html.section("trade-off", "Trade-off");
        html.open("ol", "class", "key");
        findings.study().variants().forEach(variant -> html.add("li", variant.name()));
        html.close().open("div", "class", "charts");
        findings.study().tradeOffs().forEach(pair -> drawChart(html, pair));
        html.close();
        html.add(
                "p",
                "Filled settings, joined by the line, are the best compromises. A hollow one is dominated: another is"
                        + " at least as good in both statistics, and better in one. This goes by the means; the paired"
                        + " differences say which gaps are more than noise.",
                "class",
                "muted");
        html.close();
    }

    private void drawChart(Html html, List<String> pair) {
        html.open("div", "class", "chart").open("p", "class", "choosers");
        chooser(html, "Up", "y", pair.get(1));
        chooser(html, "Across", "x", pair.get(0));
        html.close();
        html.open("svg", "viewBox", "-90 -16 " + (WIDTH + 110) + " " + (HEIGHT + 72), "role", "img");
        html.add("title", "The mean of each setting, by the two chosen statistics");
        html.empty("rect", "class", "frame", "width", WIDTH, "height", HEIGHT);
        for (int axis = 0; axis < axes.size(); axis++) {
            drawAcross(html, axis);
            drawUp(html, axis);
        }
        for (int axis = 0; axis < axes.size(); axis++) {
            drawFrontiers(html, axis);
        }
        for (int variant = 0; variant < findings.study().variants().size(); variant++) {
            drawPoint(html, variant);
        }
        html.close();
        html.close();
    }

    private void chooser(Html html, String label, String side, String chosen) {
        html.open("label").text(label + " ").open("select", "class", side);
        for (int axis = 0; axis < axes.size(); axis++) {
            Measure measure = axes.get(axis).measure;
            if (measure.key().equals(chosen)) {
                html.add("option", measure.heading(), "value", axis, "selected", "");
            } else {
                html.add("option", measure.heading(), "value", axis);
            }
        }
        html.close().close();
    }

    private void drawAcross(Html html, int index) {
        Axis axis = axes.get(index);
        html.open("g", "class", "optional x" + index, "text-anchor", "middle");
        for (double tick : axis.ticks()) {
            long x = across(axis.positionOf(tick));
            html.empty("path", "class", "grid", "d", "M" + x + " 0V" + HEIGHT);
            html.add("text", axis.label(tick), "x", x, "y", HEIGHT + 20);
        }
        html.add("text", axis.title(), "x", WIDTH / 2, "y", HEIGHT + 46).close();
    }

    private void drawUp(Html html, int index) {
        Axis axis = axes.get(index);
        html.open("g", "class", "optional y" + index);
        for (double tick : axis.ticks()) {
            long y = up(axis.positionOf(tick));
            html.empty("path", "class", "grid", "d", "M0 " + y + "H" + WIDTH);
            html.add("text", axis.label(tick), "x", -8, "y", y + 4, "text-anchor", "end");
        }
        String turned = "translate(-72 " + HEIGHT / 2 + ") rotate(-90)";
        html.add("text", axis.title(), "transform", turned, "text-anchor", "middle")
                .close();
    }

    private void drawFrontiers(Html html, int index) {
        Axis x = axes.get(index);
        html.open("g", "class", "optional x" + index);
        for (int other = 0; other < axes.size(); other++) {
            Axis y = axes.get(other);
            List<String> corners = Frontier.of(x.losses(), y.losses()).stream()
                    .map(variant -> across(x.position(variant)) + " " + up(y.position(variant)))
                    .toList();
            if (!corners.isEmpty()) {
                // A stroke of no length is drawn as its round cap, which makes a dot.
                html.open("g", "class", "optional y" + other)
                        .empty("path", "class", "frontier", "d", "M" + String.join("L", corners))
                        .empty("path", "class", "best", "d", "M" + String.join("h0M", corners) + "h0")
                        .close();
            }
        }
        html.close();
    }

    private void drawPoint(Html html, int variant) {
        String name = findings.study().variants().get(variant).name();
        String positions = IntStream.range(0, axes.size())
                .filter(axis -> !Double.isNaN(axes.get(axis).position(variant)))
                .mapToObj(axis -> String.format(
                        Locale.ROOT, "--m%d:%.4f", axis, axes.get(axis).position(variant)))
                .collect(Collectors.joining(";"));
        html.open("g", "class", "point", "style", positions).add("title", name);
        html.empty("circle", "r", 11).add("text", Integer.toString(variant + 1), "y", 4, "text-anchor", "middle");
        html.close();
    }

    private static long across(double position) {
        return Math.round(position * WIDTH);
    }

    private static long up(double position) {
        return Math.round((1 - position) * HEIGHT);
    }
}
