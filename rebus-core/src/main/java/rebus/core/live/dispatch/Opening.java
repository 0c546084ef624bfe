package rebus.core.live.dispatch;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.moment.Goals;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Ticket;
import rebus.core.live.state.Traffic;
import rebus.core.settings.Configuration;

/** Begins a live day, and changes what it runs on. */
final class Opening {
    private Opening() {}

    static Moment open(Day given, Plugins plugins, Settings settings, ClockTime now, Search search) {
        Goals goals = Goals.of(plugins, settings);
        Day day;
        try (Roads roads = Roads.of(plugins, settings)) {
            day = roads.timed(given);
        }
        DayState empty = new DayState(day, now, List.of(), List.of(), Marks.NONE, Traffic.NORMAL, goals.recorded());
        if (now.millis() > 0) {
            List<Ticket> tickets = day.requests().stream()
                    .map(request -> refused(request.id(), List.of()))
                    .toList();
            return Replanning.firstPlan(
                    Reckoning.at(new Moment(empty.withTickets(tickets), goals), now.millis()), search);
        }
        Plan plan = Planner.of(plugins, settings).plan(withBreaksRequired(day), search);
        return new Moment(
                empty.withItineraries(plan.routes().stream().map(Itinerary::of).toList())
                        .withTickets(plan.unserved().stream()
                                .map(left -> refused(left.job(), left.reasons()))
                                .toList()),
                goals);
    }

    /** A live day keeps every break in its route. */
    private static Day withBreaksRequired(Day day) {
        return day.toBuilder()
                .vehicles(day.vehicles().stream()
                        .map(vehicle -> vehicle.toBuilder()
                                .breaks(vehicle.breaks().stream()
                                        .map(pause ->
                                                pause.toBuilder().required(true).build())
                                        .toList())
                                .build())
                        .toList())
                .build();
    }

    private static Ticket refused(String request, List<Reason> reasons) {
        return Ticket.plain(request).with(Ticket.Standing.REFUSED, reasons);
    }

    static Moment configure(Moment moment, Plugins plugins, Settings settings) {
        Goals goals = Goals.of(plugins, settings);
        // Keys that the day has already may name a vehicle that has since been withdrawn.
        String[] known = moment.state.settings().keySet().stream()
                .filter(key -> key.startsWith("vehicles."))
                .toArray(String[]::new);
        Set<String> ids = Workbench.carrierIds(moment.with(goals));
        moment.day().taxis().forEach(taxi -> ids.add(taxi.id()));
        Configuration.resolve(plugins, settings.without(known)).checkVehicles(ids);
        return under(moment, goals, goals.recorded());
    }

    /** The keys of a plugin that is gone are kept, for when it is back. */
    static Moment reload(Moment moment, Plugins plugins, Settings settings) {
        Goals goals = Goals.salvaged(plugins, settings, moment.state.settings());
        Map<String, String> stored = new TreeMap<>(goals.recorded());
        // One that is off only for want of a setting is to come on when it has it.
        goals.missing().forEach(missing -> stored.keySet().removeIf(key -> key.startsWith(missing.rule() + ".")));
        stored.putAll(moment.state.settings());
        return under(moment, goals, Collections.unmodifiableMap(stored));
    }

    /** A plugin that fails on the day as it stands fails here, and not in the next booking. */
    private static Moment under(Moment before, Goals goals, Map<String, String> stored) {
        Moment moment = before.with(goals);
        if (!stored.equals(before.state.settings())) {
            moment = moment.with(moment.state.withSettings(stored));
        }
        if (!limits(goals).equals(limits(before.goals))) {
            moment = Workbench.retimed(moment, moment.state.itineraries());
        }
        Workbench.ofDay(moment).schedule();
        return moment;
    }

    /** The settings on which a route's times depend. */
    private static Map<String, String> limits(Goals goals) {
        Map<String, String> limits = new HashMap<>(goals.recorded());
        limits.keySet().removeIf(key -> !key.equals("timing") && !key.startsWith("constraints."));
        return limits;
    }
}
