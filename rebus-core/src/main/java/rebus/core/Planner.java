package rebus.core;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.day.Day;
import rebus.api.plan.Check;
import rebus.api.plan.Explanation;
import rebus.api.plan.Plan;
import rebus.api.plan.Run;
import rebus.core.binding.Probe;
import rebus.core.insertion.Construction;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Paranoia;
import rebus.core.insertion.Schedule;
import rebus.core.outcome.Checker;
import rebus.core.outcome.Explainer;
import rebus.core.outcome.Handovers;
import rebus.core.outcome.Publisher;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.search.Effort;
import rebus.core.search.Improvement;
import rebus.core.settings.Configuration;

/**
 * Plans, checks and explains days with one set of plugins and settings. It is immutable, and safe for threads.
 *
 * <pre>{@code
 * Planner planner = Planner.of(Plugins.installed(), Settings.preset("default"));
 * Plan plan = planner.plan(day);
 * }</pre>
 *
 * <p>Every method throws {@link BadInputException} for what its caller can mend, and {@link PluginException} for a plugin's fault.
 */
public final class Planner {
    private static final Duration TIME_PER_REQUEST = Duration.ofMillis(3);
    private static final int MOST_REQUESTS_TIMED = 20_000;

    private final Configuration configuration;

    private Planner(Configuration configuration) {
        this.configuration = configuration;
    }

    /** Checks the settings against the plugins' declarations. */
    public static Planner of(Plugins plugins, Settings settings) {
        return new Planner(Configuration.resolve(plugins, settings));
    }

    /** The setting {@code search.time}, which holds for a search that gives neither a time nor a number of steps. */
    public Duration searchTime() {
        return configuration.searchTime();
    }

    /**
     * The longest that such a search of a day takes. That is the setting if it is given. Otherwise it is 3 ms for each request,
     * from 3 s to a minute, and the search of a tiny day ends as soon as it finds nothing better.
     */
    public Duration searchTime(Day day) {
        Duration suited = TIME_PER_REQUEST.multipliedBy(
                Math.min(MOST_REQUESTS_TIMED, day.requests().size()));
        return configuration.isSearchTimeSet() ? searchTime() : Comparators.max(searchTime(), suited);
    }

    /** Plans with the {@linkplain Search#standard() standard} search. */
    public Plan plan(Day day) {
        return plan(day, Search.standard());
    }

    /** Inserts the requests, the hardest first, and improves the result. */
    public Plan plan(Day day, Search search) {
        return run(timed(day), search, Schedule::new);
    }

    /**
     * Goes on from an earlier plan. The day may have changed since: routes that are still valid are kept, the others are
     * mended, and new requests are inserted. The result is no worse than that start.
     */
    public Plan improve(Day day, Plan earlier, Search search) {
        return run(timed(day), search, router -> Resumption.repaired(router, earlier));
    }

    /** Times, prices and checks any plan of the day. Stated times are kept where they are complete and valid. */
    public Check check(Day day, Plan plan) {
        return Checker.check(router(timed(day), Probe.NONE), plan);
    }

    /** Says what a request or break costs where it is, and what each other vehicle would charge or why it cannot. */
    public Explanation explain(Day day, Plan plan, String job) {
        return Explainer.of(router(timed(day), Probe.NONE), plan).explain(job);
    }

    private Day timed(Day day) {
        try (Roads roads = new Roads(configuration)) {
            return roads.timed(day);
        }
    }

    private Router router(Day day, Probe probe) {
        return new Router(Problem.of(day, configuration, probe));
    }

    private Plan run(Day day, Search search, Function<Router, Schedule> start) {
        long began = System.nanoTime();
        Router router = router(day, search.probe());
        Schedule first = constructed(router, start, search);
        if (Handovers.barAShift(router.problem)) {
            // Either that shift stays idle or the next leaves later. The first plan under each shows which loses less.
            Router other = router(day, search.probe());
            Handovers.makeRoomForBreaks(other.problem);
            Schedule second = constructed(other, start, search);
            if (second.snapshot().isBetterThan(first.snapshot())) {
                router = other;
                first = second;
            }
        }
        long constructed = System.nanoTime();
        boolean isOpenEnded =
                search.time().isEmpty() && search.iterations().isEmpty() && !configuration.isSearchTimeSet();
        Effort effort = Effort.of(
                isOpenEnded ? search.time(searchTime(day)) : search, configuration, began, search.isParanoid());
        Improvement.Result improved = isOpenEnded
                ? Improvement.improveWhileItPays(first, router.problem, effort)
                : Improvement.improve(first, router.problem, effort);
        if (improved.iterations() > 0) {
            tidyBreaks(improved.schedule(), router);
            complete(improved.schedule(), router, search);
            improved.schedule().timeFinely(router);
        }
        Run run = Run.builder()
                .constructionMillis((constructed - began) / 1e6)
                .searchMillis((System.nanoTime() - constructed) / 1e6)
                .iterations(improved.iterations())
                .build();
        return Publisher.publish(improved.schedule(), router).run(run).build();
    }

    private static Schedule constructed(Router router, Function<Router, Schedule> start, Search search) {
        Schedule schedule = start.apply(router);
        complete(schedule, router, search);
        schedule.timeFinely(router);
        return schedule;
    }

    /** The search moves a break only by chance, and leaves it where it costs nothing. */
    private static void tidyBreaks(Schedule schedule, Router router) {
        router.lookAt(schedule.others());
        for (int slot = 0; slot < router.problem.shifts.size(); slot++) {
            Tour tour = schedule.tour(slot);
            schedule.put(slot, tour.isIdle() ? router.idle(tour.shift) : router.breaks.tidied(tour));
        }
    }

    private static void complete(Schedule schedule, Router router, Search search) {
        if (!search.isParanoid()) {
            Construction.complete(schedule, router);
            return;
        }
        Inserter inserter = new Inserter(router);
        Paranoia paranoia = new Paranoia(router.problem);
        Construction.completeBy(
                schedule, router, request -> paranoia.confirm(request, schedule, inserter.cheapest(request, schedule)));
        paranoia.verify(schedule);
    }
}
