package rebus.core.live.views;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Statistics;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Detour;
import rebus.core.live.state.Itinerary;
import rebus.core.outcome.Publisher;

/** Prices and counts routes as they are driven: at the times that they state, and by way of their detours. */
final class Pricing {
    private final Moment moment;

    /** To the engine, a detour is a break that takes no time. */
    private final List<Break> detours = new ArrayList<>();

    private Pricing(Moment moment) {
        this.moment = moment;
    }

    /** The cost, statistics and settings of the whole day. */
    static Plan.Builder whole(Moment moment) {
        Pricing pricing = new Pricing(moment);
        return pricing.priced(moment.state.itineraries().stream()
                .map(pricing::withDetoursAsStops)
                .toList());
    }

    /** The statistics of the jobs that are finished. */
    static Statistics finished(Moment moment) {
        Pricing pricing = new Pricing(moment);
        return pricing.priced(moment.state.itineraries().stream()
                        .filter(itinerary -> itinerary.route().taxi().isEmpty()
                                && itinerary.stops().get(0).done())
                        .map(pricing::withDetoursAsStops)
                        .map(Pricing::completed)
                        .toList())
                .build()
                .statistics();
    }

    private Plan.Builder priced(List<Itinerary> itineraries) {
        Set<String> inVain = detours.stream().map(Break::id).collect(Collectors.toSet());
        List<Itinerary> working = itineraries.stream()
                .filter(itinerary -> itinerary.stops().stream()
                        .anyMatch(stop -> Stops.isRider(stop)
                                || stop.job().filter(inVain::contains).isPresent()))
                .toList();
        Workbench bench = Workbench.forStating(moment, working, detours);
        Publisher publisher = new Publisher(bench.router);
        for (Itinerary itinerary : bench.known(working)) {
            bench.state(itinerary);
            publisher.addDriven(itinerary.route().vehicle());
        }
        return publisher.plan();
    }

    private Itinerary withDetoursAsStops(Itinerary itinerary) {
        if (itinerary.detours().isEmpty()) {
            return itinerary;
        }
        List<Stop> stops = new ArrayList<>(itinerary.stops());
        int added = 0;
        for (Detour detour : itinerary.detours()) {
            int index = detour.after() + added++;
            Stop previous = stops.get(index - 1);
            long by = index < stops.size() ? Stops.arrive(stops.get(index)) : Long.MAX_VALUE;
            ClockTime time = ClockTime.nearest(
                    Math.max(Stops.depart(previous), Math.min(by, detour.left().millis())));
            String id = moment.freeId("detour " + detours.size());
            detours.add(Break.builder(id, new Window(time, time), Duration.ZERO).build());
            stops.add(
                    index,
                    Stops.of(StopKind.BREAK, id, detour.place(), time.millis()).toBuilder()
                            .done(previous.done())
                            .build());
        }
        return Itinerary.of(itinerary.route()).withStops(stops).withCommitted(itinerary.committed() + added);
    }

    /** The finished jobs of a route that has begun, ending where the last of them did. */
    private static Itinerary completed(Itinerary itinerary) {
        List<Stop> done = itinerary.stops().subList(0, Stops.doneCount(itinerary.stops()));
        List<Stop> stops = new ArrayList<>(done);
        stops.removeIf(stop -> stop.kind() == StopKind.PICKUP
                && Stops.find(done, StopKind.DROPOFF, Stops.job(stop)).isEmpty());
        Stop last = stops.get(stops.size() - 1);
        if (last.kind() != StopKind.END) {
            stops.add(Stops.of(StopKind.END, null, Stops.place(last), Stops.depart(last)));
        }
        return Itinerary.of(itinerary.route()).withStops(stops).withCommitted(stops.size());
    }
}
