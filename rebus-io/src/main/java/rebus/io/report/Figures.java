package rebus.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rebus.api.plan.Cost;
import rebus.api.plan.Statistic;
import rebus.api.plan.Statistics;
import rebus.api.text.Quantities;
import rebus.io.page.Html;

/** The cost by term, and the statistics of the fleet and of each vehicle. */
final class Figures {
    private static final List<Statistic> FOR_EACH_VEHICLE = List.of(
            Statistic.SERVED,
            Statistic.KM,
            Statistic.VEHICLE_HOURS,
            Statistic.REVENUE_HOURS,
            Statistic.DEADHEAD_HOURS,
            Statistic.PRODUCTIVITY,
            Statistic.SHARED,
            Statistic.WAITING_ABOARD,
            Statistic.DEVIATION);

    private static final String NONE = "–";

    private Figures() {}

    static void cost(Html html, Cost cost) {
        html.section("cost", "Cost by term");
        html.add("p", "What the planner minimised. Terms are weighted, so they need not be money.", "class", "muted");
        html.open("table").open("thead").open("tr").add("th", "Term");
        html.add("th", "Cost", "class", "number")
                .add("th", "Share", "class", "number")
                .add("th", "");
        html.close().close().open("tbody");
        cost.terms().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .forEach(term -> {
                    String share =
                            Quantities.fixed(cost.total() > 0 ? 100 * term.getValue() / cost.total() : 0, 1) + "%";
                    html.open("tr").add("td", term.getKey());
                    html.add("td", Quantities.fixed(term.getValue(), 1), "class", "number");
                    html.add("td", share, "class", "number");
                    html.open("td", "class", "share").add("div", "", "style", "width:" + share);
                    html.close().close();
                });
        html.close().open("tfoot").open("tr").add("td", "Total");
        html.add("td", Quantities.fixed(cost.total(), 1), "class", "number");
        html.close().close().close().close();
    }

    static void statistics(Html html, Statistics statistics) {
        html.section("statistics", "Statistics");
        List<List<String>> fleet = new ArrayList<>();
        statistics
                .fleet()
                .forEach((statistic, value) -> fleet.add(List.of(heading(statistic), shown(statistic, value))));
        int half = (fleet.size() + 1) / 2;
        html.open("div", "class", "columns");
        html.table(List.of("The fleet, without taxis", ""), fleet.subList(0, half), 1);
        html.table(List.of("\u00A0", ""), fleet.subList(half, fleet.size()), 1).close();
        if (!statistics.ofPlugins().isEmpty()) {
            List<List<String>> added = statistics.ofPlugins().stream()
                    .map(figure -> List.of(
                            heading(figure.label(), figure.unit()),
                            figure.value().isPresent()
                                    ? Quantities.brief(figure.value().getAsDouble())
                                    : NONE))
                    .toList();
            html.open("div", "class", "columns");
            html.table(List.of("Further figures of the day", ""), added, 1).close();
        }

        List<List<String>> vehicles = new ArrayList<>();
        statistics.vehicles().forEach((vehicle, figures) -> {
            if (figures.getOrDefault(Statistic.SERVED, 0.0) > 0) {
                Stream<String> cells = FOR_EACH_VEHICLE.stream()
                        .map(statistic ->
                                figures.containsKey(statistic) ? shown(statistic, figures.get(statistic)) : "");
                Stream<String> added = statistics.ofPlugins().stream()
                        .map(figure -> figure.vehicles().get(vehicle))
                        .map(value -> value == null ? NONE : Quantities.brief(value));
                vehicles.add(Stream.concat(Stream.of(vehicle), Stream.concat(cells, added))
                        .toList());
            }
        });
        if (!vehicles.isEmpty()) {
            Stream<String> headings = Stream.concat(
                    FOR_EACH_VEHICLE.stream().map(Figures::heading),
                    statistics.ofPlugins().stream().map(figure -> heading(figure.label(), figure.unit())));
            html.table(Stream.concat(Stream.of("Vehicle"), headings).toList(), vehicles, 1);
        }
        html.close();
    }

    private static String heading(Statistic statistic) {
        return heading(statistic.label(), statistic.unit());
    }

    private static String heading(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    private static String shown(Statistic statistic, double value) {
        return Quantities.fixed(value, statistic.unit().isEmpty() ? 0 : 1);
    }
}
