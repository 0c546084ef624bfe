package rebus.cli.summary;

import static rebus.api.text.Quantities.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Route;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;

/**
 * What a job costs where it is and in each other vehicle, term by term, and why the rest cannot take it.
 *
 * @param why the planner's answer
 * @param all whether to list every vehicle of a large fleet
 * @param terminal where to print
 */
public record ExplanationSummary(Explanation why, boolean all, Terminal terminal) {
    private static final int MOST_LISTED = 25;
    private static final double NEGLIGIBLE = 0.005;

    /** Prints it, for the day that the job belongs to. */
    public void print(Day day) {
        day.requests().stream()
                .filter(request -> request.id().equals(why.job()))
                .forEach(request -> terminal.say(describe(request)));
        terminal.say(verdict());
        printCosts();
        printRefusals();
    }

    private static String describe(Request request) {
        String windows = request.pickup().map(window -> ", pickup " + window).orElse("")
                + request.dropoff().map(window -> ", drop-off " + window).orElse("");
        return request.id() + ": " + request.needs() + " from " + request.from().id() + " to "
                + request.to().id() + windows;
    }

    private String verdict() {
        Optional<Placement> best = why.alternatives().stream().findFirst();
        if (why.current().isEmpty()) {
            return why.job() + " is unserved"
                    + best.map(other -> ", though " + other.route().vehicle() + " could take it.")
                            .orElse(": no vehicle can take it.");
        }
        Placement current = why.current().orElseThrow();
        if (times(current.route()).isEmpty()) {
            return why.job() + " is taken off the road, before or after the route of "
                    + current.route().vehicle() + ".";
        }
        return why.job() + " is in " + current.route().vehicle()
                + best.map(other -> comparison(current, other)).orElse(". No other vehicle can take it.");
    }

    private static String comparison(Placement current, Placement other) {
        double dearer = other.cost().total() - current.cost().total();
        String next = other.route().vehicle();
        if (Math.abs(dearer) < NEGLIGIBLE) {
            return ". It would cost the same in " + next + ".";
        }
        return dearer > 0
                ? ", where it costs least. The next best, " + next + ", would cost " + fixed(dearer, 2) + " more."
                : ". As the plan stands, it would cost " + fixed(-dearer, 2) + " less in " + next + ".";
    }

    private void printCosts() {
        List<Placement> placements = Stream.concat(why.current().stream(), listed(why.alternatives()).stream())
                .toList();
        if (placements.stream().allMatch(placement -> times(placement.route()).isEmpty())) {
            return;
        }
        List<String> terms = placements.stream()
                .flatMap(placement -> placement.cost().terms().entrySet().stream())
                .filter(term -> Math.abs(term.getValue()) >= NEGLIGIBLE)
                .map(term -> term.getKey())
                .distinct()
                .toList();
        Table table = new Table("llr" + "r".repeat(terms.size()));
        table.row(Stream.concat(Stream.of("Vehicle", "Times", "Adds"), terms.stream())
                .toList());
        placements.forEach(placement -> table.row(row(placement, terms)));
        terminal.say("");
        terminal.say(table);
        sayLeftOut(why.alternatives());
    }

    private List<String> row(Placement placement, List<String> terms) {
        String mark = why.current().equals(Optional.of(placement)) ? " (now)" : "";
        List<String> cells = new ArrayList<>(List.of(
                placement.route().vehicle() + mark,
                times(placement.route()),
                fixed(placement.cost().total(), 2)));
        terms.forEach(term -> cells.add(fixed(placement.cost().terms().getOrDefault(term, 0.0), 2)));
        return cells;
    }

    /** When the job's stops begin, to the minute. */
    private String times(Route route) {
        return route.stops().stream()
                .filter(stop -> stop.job().equals(Optional.of(why.job())))
                .flatMap(stop -> stop.begin().stream())
                .map(time -> time.toString().replaceFirst(":\\d\\d(\\.\\d+)?$", ""))
                .collect(Collectors.joining("-"));
    }

    private void printRefusals() {
        if (!why.refusals().isEmpty()) {
            terminal.say("");
            terminal.say("Why others cannot, the nearest miss first:");
            Table table = new Table("ll");
            listed(why.refusals()).forEach(reason -> table.row(reason.rule(), reason.message()));
            terminal.say(table);
            sayLeftOut(why.refusals());
        }
    }

    private <T> List<T> listed(List<T> vehicles) {
        return all ? vehicles : vehicles.subList(0, Math.min(vehicles.size(), MOST_LISTED));
    }

    private void sayLeftOut(List<?> vehicles) {
        int leftOut = vehicles.size() - listed(vehicles).size();
        if (leftOut > 0) {
            terminal.say("  and " + leftOut + " more, which --all lists");
        }
    }
}
