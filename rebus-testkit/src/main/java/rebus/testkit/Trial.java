package rebus.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.Plugin;
import rebus.core.Planner;
import rebus.core.Search;

/**
 * Tries one plugin on one day, in the real engine. It is immutable.
 *
 * <pre>{@code
 * var day = TinyDay.empty().vehicle("van").request("ann", 2, 5, Map.of("skills", "oxygen"));
 * Trial.of(new RequiredSkills(), day).route("van", "ann", "ann").assertRefused("van lacks oxygen");
 * }</pre>
 *
 * <p>Besides the plugin, only the requests' windows hold, and a minute of driving costs 1. Every stop is as early as it can be,
 * unless the trial is {@link #cheapest()}.
 */
public final class Trial {
    private static final int SEARCH_STEPS = 300;

    private final Subject subject;
    private final Day day;
    private final String timing;

    /** Each is a vehicle, and then its jobs. */
    private final List<List<String>> beside;

    private Trial(Subject subject, Day day, String timing, List<List<String>> beside) {
        this.beside = beside;
        this.timing = timing;
        this.subject = subject;
        this.day = day;
    }

    /** With the plugin's default values. */
    public static Trial of(Plugin plugin, TinyDay day) {
        return of(plugin, day.toDay());
    }

    /** The same on any day. */
    public static Trial of(Plugin plugin, Day day) {
        return new Trial(new Subject(plugin, Map.of()), day, "earliest", List.of());
    }

    /** With a parameter set, by its name alone, to a number, flag or duration, or to text as a user would write it. */
    public Trial with(String parameter, Object value) {
        return new Trial(subject.with(parameter, value), day, timing, beside);
    }

    /** With the {@code cheapest} timing, so that the plugin chooses the times. Where it does not care, they are the desired ones. */
    public Trial cheapest() {
        return new Trial(subject, day, "cheapest", beside);
    }

    /**
     * With another route in the plan, for a plugin that spans routes. It is written as for {@link #route}. Each further route
     * of one vehicle is its next shift, or of one tariff its next hire.
     */
    public Trial beside(String vehicle, String... jobs) {
        List<String> route = Stream.concat(Stream.of(vehicle), Stream.of(jobs)).toList();
        return new Trial(
                subject,
                day,
                timing,
                Stream.concat(beside.stream(), Stream.of(route)).toList());
    }

    /**
     * What the plugin says of one route, and of those {@link #beside} it.
     *
     * @param vehicle a vehicle's id, for its first shift, or a tariff's, for one hire
     * @param jobs the stops in order: a request's id once for its pickup and again for its drop-off, a break's id once
     */
    public Verdict route(String vehicle, String... jobs) {
        Set<String> picked = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (List<String> words : beside(vehicle, jobs).beside) {
            int number = counts.merge(words.get(0), 1, Integer::sum);
            routes.add(routeOf(words.get(0), number, words.subList(1, words.size()), picked));
        }
        List<Unserved> others = day.requests().stream()
                .filter(request -> !picked.contains(request.id()))
                .map(request -> Unserved.builder(request.id()).build())
                .toList();
        Plan plan = Plan.builder().routes(routes).unserved(others).build();
        Check check = planner().check(day, plan);
        return new Verdict(subject.plugin().name(), check, () -> OutputQuestions.export(subject, day, check.plan()));
    }

    private Route routeOf(String vehicle, int number, List<String> jobs, Set<String> picked) {
        List<Stop> stops = new ArrayList<>();
        for (String job : jobs) {
            stops.add(Stop.builder(kindOf(job, picked)).job(job).build());
        }
        if (day.vehicles().stream().noneMatch(own -> own.id().equals(vehicle))) {
            return Route.builder(vehicle + "-" + number)
                    .taxi(vehicle)
                    .stops(stops)
                    .build();
        }
        stops.add(0, Stop.builder(StopKind.START).build());
        stops.add(Stop.builder(StopKind.END).build());
        return Route.builder(vehicle).shift(number - 1).stops(stops).build();
    }

    /**
     * Plans the whole day, with enough search for a tiny one.
     *
     * @throws AssertionError if the plan does not pass a check
     */
    public Planned planned() {
        Planner planner = planner();
        Plan plan = planner.plan(
                day, Search.standard().iterations(SEARCH_STEPS).threads(1).paranoid(true));
        List<Reason> broken = planner.check(day, plan).broken();
        if (!broken.isEmpty()) {
            throw new AssertionError("The plan with " + subject.plugin().name() + " breaks " + broken);
        }
        return new Planned(subject.plugin().name(), plan);
    }

    /** The plan that insertion makes. */
    public Plan plan() {
        return planner().plan(day, Search.none().paranoid(true));
    }

    /** What a {@link DifficultyMeasure} gives a request. Its ride is limited by its own {@code maxRide} and {@code maxExcessRide}. */
    public double difficultyOf(String request) {
        if (!(subject.plugin() instanceof DifficultyMeasure measure)) {
            throw new IllegalArgumentException(subject.plugin().name() + " is not a measure of difficulty");
        }
        Request found = requestWith(request)
                .orElseThrow(() -> new IllegalArgumentException("The day has no request " + request));
        return measure.bind(new PlainContext(day, subject.values())).applyAsDouble(found);
    }

    private StopKind kindOf(String job, Set<String> picked) {
        if (requestWith(job).isEmpty()) {
            return StopKind.BREAK;
        }
        return picked.add(job) ? StopKind.PICKUP : StopKind.DROPOFF;
    }

    private Optional<Request> requestWith(String id) {
        return day.requests().stream()
                .filter(request -> request.id().equals(id))
                .findFirst();
    }

    private Planner planner() {
        return Companions.plannerOf(subject, timing);
    }
}
