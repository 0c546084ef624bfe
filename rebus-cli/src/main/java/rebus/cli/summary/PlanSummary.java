package rebus.cli.summary;

import static rebus.api.text.Quantities.count;
import static rebus.api.text.Quantities.fixed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.SlowHours;
import rebus.api.day.StopKind;
import rebus.api.day.TravelMatrix;
import rebus.api.plan.Plan;
import rebus.api.plan.PluginFigure;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;

/** Who is served and who is not, what it costs, and the chief statistics. Its length does not grow with the day. */
public record PlanSummary(Day day, Plan plan, Terminal terminal) {
    private static final int MOST_UNSERVED = 5;
    private static final int MOST_TERMS = 10;
    private static final int MOST_SLOW_SPANS = 4;
    private static final List<Statistic> CHIEF = List.of(
            Statistic.KM,
            Statistic.VEHICLE_HOURS,
            Statistic.PRODUCTIVITY,
            Statistic.DRIVING,
            Statistic.EMPTY,
            Statistic.WAITING_ABOARD,
            Statistic.EXCESS_RIDE,
            Statistic.DEVIATION,
            Statistic.SHARED);

    /** Prints it, under the name of the day's file. */
    public void print(Path input) {
        terminal.say(input + ": " + count(day.requests().size(), "request") + ", "
                + count(day.vehicles().size(), "vehicle"));
        printServed();
        printUnserved();
        printReliability();
        terminal.say("");
        printFigures();
        terminal.say("");
        printSlowHours();
        if (day.travel() instanceof TravelMatrix matrix && !matrix.hasMetres()) {
            terminal.say("The matrix has no metres, so distances follow from its seconds at "
                    + fixed(matrix.speedKmh(), 1) + " km/h.");
        }
    }

    /** Periods that follow each other are told as one. */
    private void printSlowHours() {
        List<SlowHours> slow = SlowHours.of(day);
        List<String> spans = new ArrayList<>();
        for (int first = 0, last = 0; first < slow.size(); first = ++last) {
            double worst = slow.get(first).factor();
            while (last + 1 < slow.size()
                    && slow.get(last + 1)
                            .window()
                            .opens()
                            .equals(slow.get(last).window().closes())) {
                worst = Math.max(worst, slow.get(++last).factor());
            }
            ClockTime ends = slow.get(last).window().closes();
            spans.add("from " + minute(slow.get(first).window().opens())
                    + (ends.equals(ClockTime.LAST) ? "" : " to " + minute(ends))
                    + (last > first ? " (up to " : " (") + fixed(100 * (worst - 1), 0) + "% longer)");
        }
        if (!spans.isEmpty()) {
            terminal.say("Drives are slow "
                    + String.join(", ", spans.subList(0, Math.min(spans.size(), MOST_SLOW_SPANS)))
                    + (spans.size() > MOST_SLOW_SPANS ? ", and later too." : "."));
        }
    }

    private static String minute(ClockTime time) {
        return time.toString().replaceFirst(":00$", "");
    }

    private void printServed() {
        List<Route> own =
                plan.routes().stream().filter(route -> route.taxi().isEmpty()).toList();
        List<Route> hires =
                plan.routes().stream().filter(route -> route.taxi().isPresent()).toList();
        long vehicles = own.stream().map(Route::vehicle).distinct().count();
        long declined = plan.unserved().stream()
                .filter(left -> left.status() == Unserved.Status.DECLINED)
                .count();
        Table table = new Table("lrl")
                .row("Served by the fleet", fixed(pickups(own), 0), "in " + count(vehicles, "vehicle"))
                .row("By taxi", fixed(pickups(hires), 0), hires.isEmpty() ? "" : "in " + count(hires.size(), "hire"))
                .row("Unserved", fixed((double) plan.unserved().size() - declined, 0));
        terminal.say(declined == 0 ? table : table.row("Declined", fixed((double) declined, 0)));
    }

    private static int pickups(List<Route> routes) {
        return (int) routes.stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.kind() == StopKind.PICKUP)
                .count();
    }

    private void printUnserved() {
        plan.unserved().stream()
                .limit(MOST_UNSERVED)
                .forEach(unserved -> terminal.say("    " + unserved.job() + ": " + why(unserved)));
        if (plan.unserved().size() > MOST_UNSERVED) {
            terminal.say("    and " + fixed(plan.unserved().size() - MOST_UNSERVED, 0)
                    + " more, whose reasons are in the plan file and the report");
        }
    }

    private static String why(Unserved unserved) {
        return switch (unserved.status()) {
            case DECLINED ->
                "declined"
                        + unserved.reasons().stream()
                                .findFirst()
                                .map(reason -> ", as " + reason.message())
                                .orElse("");
            case CANCELLED -> "cancelled";
            case NO_SHOW -> "the rider was not there";
            case UNSERVED ->
                unserved.reasons().isEmpty()
                        ? "in no route"
                        : unserved.reasons().get(0).message();
        };
    }

    private void printReliability() {
        Map<Statistic, Double> fleet = plan.statistics().fleet();
        if (fleet.getOrDefault(Statistic.SERVED, 0.0) == 0) {
            return;
        }
        long shaky = plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(Stop::shaky)
                .count();
        terminal.say("Expected on time: " + share(Statistic.EXPECTED_ON_TIME_PICKUPS) + " of pickups, "
                + share(Statistic.EXPECTED_ON_TIME_APPOINTMENTS) + " of appointments"
                + (shaky == 0 ? "" : "; " + count(shaky, "shaky stop")));
    }

    private String share(Statistic statistic) {
        return fixed(plan.statistics().fleet().getOrDefault(statistic, 100.0), 1) + "%";
    }

    /** The cost on the left and the statistics on the right. */
    private void printFigures() {
        List<List<String>> costs = costRows();
        List<List<String>> figures = figureRows();
        Table table = new Table("lrlrl").row("Cost", fixed(plan.cost().total(), 2), "   The fleet");
        for (int row = 0; row < Math.max(costs.size(), figures.size()); row++) {
            List<String> cells = new ArrayList<>(row < costs.size() ? costs.get(row) : List.of("", ""));
            cells.addAll(row < figures.size() ? figures.get(row) : List.of());
            table.row(cells);
        }
        terminal.say(table);
    }

    private List<List<String>> figureRows() {
        List<List<String>> rows = new ArrayList<>();
        for (Statistic statistic : CHIEF) {
            double value = plan.statistics().fleet().getOrDefault(statistic, 0.0);
            rows.add(List.of("    " + statistic.label(), fixed(value, 2), statistic.unit()));
        }
        for (PluginFigure figure : plan.statistics().ofPlugins()) {
            figure.value()
                    .ifPresent(value -> rows.add(List.of("    " + figure.label(), fixed(value, 2), figure.unit())));
        }
        return rows;
    }

    private List<List<String>> costRows() {
        List<Map.Entry<String, Double>> terms = plan.cost().terms().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
        List<List<String>> rows = new ArrayList<>();
        terms.stream()
                .limit(MOST_TERMS)
                .forEach(term -> rows.add(List.of(" " + term.getKey(), fixed(term.getValue(), 2))));
        if (terms.size() > MOST_TERMS) {
            double rest = terms.stream()
                    .skip(MOST_TERMS)
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            rows.add(List.of(" " + (terms.size() - MOST_TERMS) + " more", fixed(rest, 2)));
        }
        return rows;
    }
}
