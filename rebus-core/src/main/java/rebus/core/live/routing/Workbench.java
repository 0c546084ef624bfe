package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.binding.Probe;
import rebus.core.insertion.Schedule;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;
import rebus.core.live.state.Itinerary;
import rebus.core.outcome.HireNames;
import rebus.core.outcome.Publisher;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.problem.Situation;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.settings.LiveSettings;

/** The engine, set up for some routes of one moment. It turns itineraries into tours and back. For one thread. */
public final class Workbench {
    public final Moment moment;
    public final Problem problem;
    public final Router router;

    private Workbench(Moment moment, Day day, Situation situation, boolean tabulate) {
        this.moment = moment;
        problem = new Problem(day, moment.goals.configuration(), situation, Probe.NONE, tabulate);
        for (Shift shift : problem.shifts) {
            if (shift.carrier.vehicle instanceof FleetVehicle own
                    && own.shifts().size() > 1
                    && shift.past().stops == 0) {
                problem.nodes.notBefore(shift.start, (int) Reckoning.readyFor(moment, own, shift.number));
            }
        }
        router = new Router(problem);
    }

    /** For timing these routes. */
    public static Workbench of(Moment moment, List<Itinerary> itineraries) {
        return new Workbench(
                moment, moment.day(), situation(moment, moment.day(), itineraries, List.of(), Set.of(), 0), false);
    }

    /** For {@linkplain #state stating} routes with the places and times that they have, and with stops for these detours. */
    public static Workbench forStating(Moment moment, List<Itinerary> itineraries, List<Break> detours) {
        List<Itinerary> atTheirStops = itineraries.stream()
                .map(own -> new Itinerary(own.route(), own.committed(), own.inferred(), List.of()))
                .toList();
        return new Workbench(
                moment, moment.day(), situation(moment, moment.day(), atTheirStops, detours, Set.of(), 0), false);
    }

    /** For placing requests anywhere in the day. */
    public static Workbench ofDay(Moment moment) {
        return of(moment, withClosed(moment, itinerary -> false));
    }

    /**
     * For replanning. The engine sees only the requests that it may place or has in a route. A route that breaks a rule
     * other than of time is closed, as it is somebody's decision and the engine could not tell better from worse.
     */
    public static Workbench forReplanning(Moment moment, boolean tabulate) {
        Workbench plain = of(moment, moment.state.itineraries());
        Set<String> routed = new HashSet<>();
        plain.known(moment.state.itineraries()).forEach(itinerary -> routed.addAll(Stops.boarding(itinerary.stops())));
        Set<String> waiting = Set.copyOf(moment.waiting());
        Day day = moment.day().toBuilder()
                .requests(moment.day().requests().stream()
                        .filter(request -> routed.contains(request.id()) || waiting.contains(request.id()))
                        .toList())
                .build();
        List<Itinerary> itineraries = plain.known(withClosed(moment, itinerary -> !plain.isSound(itinerary)));
        double leastGain = moment.goals.live().values().get(LiveSettings.LEAST_GAIN);
        return new Workbench(moment, day, situation(moment, day, itineraries, List.of(), routed, leastGain), tabulate);
    }

    private static Situation situation(
            Moment moment,
            Day day,
            List<Itinerary> itineraries,
            List<Break> detours,
            Set<String> owed,
            double changePenalty) {
        List<Situation.Running> routes = new ArrayList<>(itineraries.size());
        for (Itinerary itinerary : itineraries) {
            Reckoning.Whereabouts away =
                    itinerary.openDetour().isPresent() ? Reckoning.whereabouts(moment, itinerary) : null;
            routes.add(new Situation.Running(
                    itinerary.route(),
                    itinerary.committed(),
                    away == null ? moment.now() : Math.max(moment.now(), away.from()),
                    away == null ? null : away.place()));
        }
        return new Situation(
                moment.network.places,
                day.vehicles(),
                day.requests(),
                moment.now(),
                routes,
                detours,
                Set.copyOf(moment.state.marks().pinned()),
                owed,
                changePenalty,
                true);
    }

    /** The day's routes, with all stops committed in some of them and in every shift of a withdrawn vehicle. */
    private static List<Itinerary> withClosed(Moment moment, Predicate<Itinerary> alsoClosed) {
        List<Itinerary> all = new ArrayList<>(moment.state.itineraries());
        for (FleetVehicle vehicle : moment.day().vehicles()) {
            for (int shift = 0; shift < vehicle.shifts().size(); shift++) {
                if ((moment.isWithdrawn(vehicle.id()) || putsBreaksOff(moment, vehicle, shift))
                        && moment.itinerary(vehicle.id(), shift).isEmpty()) {
                    all.add(Reckoning.standby(moment, vehicle, shift));
                }
            }
        }
        all.replaceAll(itinerary -> moment.isWithdrawn(itinerary.route()) || alsoClosed.test(itinerary)
                ? itinerary.withCommitted(itinerary.stops().size())
                : itinerary);
        return all;
    }

    /** A shift that begins late takes its breaks late, if they still fit. Else they would bar it to all work. */
    private static boolean putsBreaksOff(Moment moment, FleetVehicle vehicle, int shift) {
        Window hours = vehicle.shifts().get(shift);
        return vehicle.shifts().size() > 1
                && Reckoning.readyFor(moment, vehicle, shift) > hours.opens().millis()
                && !vehicle.breaksOf(shift).isEmpty()
                && Stops.back(Reckoning.standby(moment, vehicle, shift))
                        <= hours.closes().millis();
    }

    /** Times the open stops of some routes anew, in the order that they have, and puts the routes in the day. */
    public static Moment retimed(Moment moment, List<Itinerary> itineraries) {
        Workbench bench = of(
                moment,
                itineraries.stream()
                        .filter(itinerary -> !itinerary.stops().isEmpty())
                        .toList());
        Moment next = moment;
        for (Itinerary itinerary : itineraries) {
            next = next.with(bench.knows(itinerary) ? bench.written(bench.tour(itinerary), itinerary) : itinerary);
        }
        return next;
    }

    /** The ids of the fleet, and of the tariffs that are on offer. */
    public static Set<String> carrierIds(Moment moment) {
        return of(moment, List.of()).problem.carriers.stream()
                .map(carrier -> carrier.vehicle.id())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** False for a hire whose tariff is no longer on offer. It stays in the plan as it is. */
    boolean knows(Itinerary itinerary) {
        return problem.slotOf(itinerary.route()) >= 0;
    }

    public List<Itinerary> known(List<Itinerary> itineraries) {
        return itineraries.stream().filter(this::knows).toList();
    }

    private boolean isSound(Itinerary itinerary) {
        if (!knows(itinerary)) {
            return false;
        }
        router.draft.set(tour(itinerary));
        return router.buildChecked() != null;
    }

    public Shift shift(Itinerary itinerary) {
        return problem.shifts.get(problem.slotOf(itinerary.route()));
    }

    public int request(String id) {
        return Nodes.request(problem.nodeOf(id));
    }

    /** Its tour. If it is late, the limits on this bench become what it needs. */
    public Tour tour(Itinerary itinerary) {
        Shift shift = shift(itinerary);
        return Resumption.tolerated(router, shift, problem.nodesOf(itinerary.stops(), shift));
    }

    public Schedule schedule() {
        return Resumption.ofSituation(router);
    }

    /** Makes a route the router's timed draft, with the times that it states. */
    public void state(Itinerary itinerary) {
        Shift shift = shift(itinerary);
        List<Stop> stops = itinerary.stops();
        router.draft.set(shift, problem.nodesOf(stops, shift));
        router.timeAnyway();
        router.times.state(stops);
    }

    /** The itinerary with the open stops of a tour. */
    Itinerary written(Tour tour, Itinerary old) {
        router.draft.set(tour);
        router.timeAnyway();
        List<Stop> stops =
                new ArrayList<>(Publisher.route(router, old.route().vehicle()).stops());
        for (int index = 0; index < old.committed(); index++) {
            stops.set(index, old.stops().get(index));
        }
        return stops.equals(old.stops()) ? old : old.withStops(stops);
    }

    /** The routes of a schedule that differ from those of an earlier one. */
    public List<Itinerary> changed(Schedule before, Schedule after) {
        List<Itinerary> changed = new ArrayList<>();
        HireNames names = new HireNames(problem);
        for (int slot = 0; slot < after.slots(); slot++) {
            Tour tour = after.tour(slot);
            boolean isNewHire = slot >= problem.shifts.size();
            if (isNewHire ? !tour.isIdle() : !Arrays.equals(tour.node, before.tour(slot).node)) {
                Shift shift = tour.shift;
                String name = isNewHire ? names.next(shift.name) : shift.name;
                changed.add(written(
                        tour,
                        moment.itinerary(name, shift.number)
                                .orElseGet(() -> Itinerary.of(Route.builder(name)
                                        .shift(shift.number)
                                        .taxi(shift.carrier.isTaxi ? shift.carrier.vehicle.id() : null)
                                        .build()))));
            }
        }
        return changed;
    }
}
