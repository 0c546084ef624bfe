package rebus.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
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
    private final Subject subject;
    private final Day day;
    private final String timing;

    private Trial(Subject subject, Day day, String timing) {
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
        return new Trial(new Subject(plugin, Map.of()), day, "earliest");
    }

    /** With a parameter set, by its name alone, to a number, flag or duration, or to text as a user would write it. */
    public Trial with(String parameter, Object value) {
        return new Trial(subject.with(parameter, value), day, timing);
    }

    /** With the {@code cheapest} timing, so that the plugin chooses the times. Where it does not care, they are the desired ones. */
    public Trial cheapest() {
        return new Trial(subject, day, "cheapest");
    }

    /**
     * What the plugin says of one route.
     *
     * @param vehicle a vehicle's id, for its first shift, or a tariff's, for one hire
     * @param jobs the stops in order: a request's id once for its pickup and again for its drop-off, a break's id once
     */
    public Verdict route(String vehicle, String... jobs) {
        boolean isOwn = day.vehicles().stream().anyMatch(own -> own.id().equals(vehicle));
        Set<String> picked = new HashSet<>();
        List<Stop> stops = new ArrayList<>();
        for (String job : jobs) {
            stops.add(Stop.builder(kindOf(job, picked)).job(job).build());
        }
        if (isOwn) {
            stops.add(0, Stop.builder(StopKind.START).build());
            stops.add(Stop.builder(StopKind.END).build());
        }
        Route route = Route.builder(isOwn ? vehicle : vehicle + "-1")
                .taxi(isOwn ? null : vehicle)
                .stops(stops)
                .build();
        List<Unserved> others = day.requests().stream()
                .filter(request -> !picked.contains(request.id()))
                .map(request -> Unserved.builder(request.id()).build())
                .toList();
        Plan plan = Plan.builder().routes(List.of(route)).unserved(others).build();
        Check check = planner().check(day, plan);
        return new Verdict(subject.plugin().name(), check, () -> OutputQuestions.export(subject, day, check.plan()));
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
