package rebus.core.live.commands;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Unserved;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.snapshot.Goals;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;
import rebus.core.settings.Configuration;

/** Begins a live day, and changes what it runs on. */
final class Opening {
    private Opening() {}

    static RunningDay open(Day given, Plugins plugins, Settings settings, ClockTime now, Search search) {
        Goals goals = Goals.of(plugins, settings);
        Day day;
        try (Roads roads = Roads.of(plugins, settings)) {
            day = roads.timed(given);
        }
        RunningDay live = RunningDay.of(DayState.of(day, now.millis(), goals.recorded()), goals);
        if (now.millis() > 0) {
            return Replanning.firstPlan(live, search);
        }
        Plan plan = Planner.of(plugins, settings).plan(day, search);
        for (Route route : plan.routes()) {
            List<Visit> visits =
                    live.drives().visitsOf(route, live.speedOf(route.taxi().orElse(route.vehicle())));
            live = live.with(
                    Itinerary.of(route.vehicle(), route.shift(), route.taxi().orElse(null), visits));
        }
        for (Unserved left : plan.unserved()) {
            live = live.with(left.job(), Booking.PLAIN.with(Status.REFUSED, left.reasons()));
        }
        return live;
    }

    static RunningDay configure(RunningDay live, Plugins plugins, Settings settings) {
        Goals goals = Goals.of(plugins, settings);
        // Keys that the day has already may name a vehicle that has since been withdrawn.
        String[] known = live.state.settings().keySet().stream()
                .filter(key -> key.startsWith("vehicles."))
                .toArray(String[]::new);
        RunningDay next = under(inTrafficOf(goals, live), goals, goals.recorded());
        Set<String> ids = new HashSet<>(next.cache.carriers().keySet());
        live.day().taxis().forEach(taxi -> ids.add(taxi.id()));
        Configuration.resolve(plugins, settings.without(known)).checkVehicles(ids);
        return next;
    }

    private static RunningDay inTrafficOf(Goals goals, RunningDay live) {
        Day day = goals.configuration()
                .traffic()
                .replacing(live.goals.configuration().traffic(), live.day());
        return day.traffic().equals(live.day().traffic())
                ? live
                : TravelChanges.retimed(live, RunningDay.of(live.state.withDay(day), live.goals));
    }

    /** The keys of a plugin that is gone are kept, for when it is back. */
    static RunningDay reload(RunningDay live, Plugins plugins, Settings settings) {
        Goals goals = Goals.salvaged(plugins, settings, live.state.settings());
        Map<String, String> stored = new TreeMap<>(goals.recorded());
        // One that is off only for want of a setting is to come on when it has it.
        goals.missing().forEach(missing -> stored.keySet().removeIf(key -> key.startsWith(missing.rule() + ".")));
        stored.putAll(live.state.settings());
        return under(live, goals, Collections.unmodifiableMap(stored));
    }

    /** A plugin that fails on the day as it stands fails here, and not in the next booking. */
    private static RunningDay under(RunningDay before, Goals goals, Map<String, String> stored) {
        RunningDay live = RunningDay.of(before.state.under(stored, before.state.traffic()), goals);
        for (Itinerary route : limits(goals).equals(limits(before.goals)) ? List.<Itinerary>of() : before.routes()) {
            live = Subproblem.decided(live, RouteDraft.of(live, route));
        }
        Subproblem.of(live, live.vehiclesAndHires(), live.requestsWhere(Booking::isWaiting))
                .schedule();
        return live;
    }

    /** The settings that can make a route's times wrong. */
    private static Map<String, String> limits(Goals goals) {
        Map<String, String> limits = new HashMap<>(goals.recorded());
        limits.keySet()
                .removeIf(key ->
                        !key.equals("timing") && !key.startsWith("constraints.") && !key.startsWith("handling."));
        return limits;
    }
}
