package rebus.core.live.dispatch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.StopKind;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Refuse;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Placing;
import rebus.core.live.routing.Refit;
import rebus.core.live.routing.Removal;
import rebus.core.live.routing.Workbench;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;

/** Adds, changes and withdraws vehicles. */
final class Fleet {
    private Fleet() {}

    static Moment add(Moment moment, FleetVehicle vehicle) {
        String id = vehicle.id();
        Optional<FleetVehicle> known = moment.findVehicle(id);
        if (moment.isWithdrawn(id)) {
            Moment back = moment.with(moment.state.marks().withWithdrawn(id, false));
            return known.isPresent() ? Placing.retry(change(back, vehicle)) : add(back, vehicle);
        }
        if (known.equals(Optional.of(vehicle))) {
            return moment;
        }
        if (Workbench.carrierIds(moment).contains(id)
                || moment.itinerariesOf(id).findAny().isPresent()) {
            throw Refuse.clash(id, "vehicle, tariff or hire");
        }
        return Placing.retry(Reckoning.at(moment.with(vehicle), moment.now()));
    }

    /** Shifts are matched by their index. Forced breaks stay unless they are withdrawn by name, as the caller may not know of them. */
    static Moment change(Moment moment, FleetVehicle stated) {
        FleetVehicle old = moment.vehicle(stated.id());
        FleetVehicle vehicle = stated;
        for (Break pause : old.breaks()) {
            if (moment.state.marks().forced().contains(pause.id())
                    && !vehicle.breaks().contains(pause)
                    && vehicle.shifts().stream()
                            .anyMatch(shift -> shift.contains(pause.window().opens()))) {
                vehicle = withBreak(vehicle, pause);
            }
        }
        if (vehicle.equals(old)) {
            return moment;
        }
        Moment next = moment.with(vehicle);
        List<Itinerary> kept = new ArrayList<>();
        List<String> displaced = new ArrayList<>();
        for (Itinerary itinerary : moment.itinerariesOf(vehicle.id()).toList()) {
            next = next.without(itinerary);
            if (itinerary.route().shift() < vehicle.shifts().size() && moment.isDriven(itinerary)) {
                kept.add(withBreaksOf(next, old, vehicle, itinerary));
            } else if (itinerary.committed() == 0 || !moment.isDriven(itinerary)) {
                displaced.addAll(Stops.boarding(itinerary.stops()));
            } else {
                throw Refuse.notNow(vehicle.id() + " has begun its shift "
                        + itinerary.route().shift() + ", which must stay");
            }
        }
        for (Itinerary itinerary : kept) {
            Refit.Refitted refitted = Refit.of(next, itinerary);
            next = refitted.moment();
            displaced.addAll(refitted.displaced());
        }
        Moment settled = Reckoning.at(withoutStaleMarks(next), moment.now());
        return placedAnew(settled, displaced);
    }

    /** The itinerary without the open breaks that its shift no longer has. */
    private static Itinerary withBreaksOf(Moment moment, FleetVehicle old, FleetVehicle vehicle, Itinerary itinerary) {
        if (itinerary.committed() > 0 && !old.group().equals(vehicle.group())) {
            throw Refuse.notNow(vehicle.id() + " has set out, so its group must stay");
        }
        List<String> own = vehicle.breaksOf(itinerary.route().shift()).stream()
                .map(Break::id)
                .toList();
        List<String> gone = itinerary.stops().stream()
                .filter(stop -> stop.kind() == StopKind.BREAK && !own.contains(Stops.job(stop)))
                .map(Stops::job)
                .toList();
        for (String pause : gone) {
            if (Stops.isUnderWay(itinerary, pause)) {
                throw Refuse.notNow(
                        vehicle.id() + " has set out for the break " + pause + ", which must stay in its shift");
            }
        }
        Itinerary rest = Removal.without(moment, itinerary, gone);
        List<Stop> stops = rest.stops();
        if (rest.committed() < stops.size() || own.stream().allMatch(pause -> Stops.indexOf(stops, pause) >= 0)) {
            return rest;
        }
        if (Stops.isFinished(rest)) {
            throw Refuse.notNow(vehicle.id() + " has reported the end of that shift, so it can take no more breaks");
        }
        return rest.withCommitted(stops.size() - 1);
    }

    static Moment withdraw(Moment moment, String id) {
        if (moment.isWithdrawn(id)) {
            return moment;
        }
        FleetVehicle vehicle = moment.vehicle(id);
        Moment next = moment.with(moment.state.marks().withWithdrawn(id, true));
        List<String> displaced = new ArrayList<>();
        List<String> breaksLeft =
                new ArrayList<>(vehicle.breaks().stream().map(Break::id).toList());
        List<Itinerary> finishing = new ArrayList<>();
        for (Itinerary itinerary : moment.itinerariesOf(id).toList()) {
            Itinerary rewound = Reckoning.rewound(moment, itinerary, moment.now());
            List<Stop> past = Stops.committed(rewound);
            List<String> requests = Stops.boarding(Stops.open(rewound));
            displaced.addAll(requests);
            next = next.without(itinerary);
            if (!rewound.detours().isEmpty() || past.stream().anyMatch(stop -> stop.done() || Stops.isRider(stop))) {
                past.forEach(stop -> stop.job().ifPresent(breaksLeft::remove));
                finishing.add(Removal.without(
                        moment,
                        itinerary,
                        Stream.concat(requests.stream(), breaksLeft.stream()).toList()));
            }
        }
        if (finishing.isEmpty()) {
            List<FleetVehicle> others = new ArrayList<>(moment.day().vehicles());
            others.remove(vehicle);
            next = next.with(next.day().toBuilder().vehicles(others).build());
        } else {
            next = Workbench.retimed(next.with(withoutBreaks(vehicle, breaksLeft)), finishing);
        }
        return placedAnew(withoutStaleMarks(next), displaced);
    }

    /** Those who were waiting are tried too, as their reasons name the vehicle. */
    private static Moment placedAnew(Moment moment, List<String> displaced) {
        return Placing.place(
                moment,
                Stream.concat(displaced.stream(), moment.waiting().stream()).toList());
    }

    /** A pin or a mark of force holds only for a job that is in a route. */
    private static Moment withoutStaleMarks(Moment moment) {
        Marks marks = moment.state.marks();
        Predicate<String> routed = job -> moment.itineraryWith(job).isPresent();
        return moment.with(new Marks(
                marks.pinned().stream().filter(routed).toList(),
                marks.forced().stream().filter(routed).toList(),
                marks.withdrawn()));
    }

    /** With a break added or replaced. */
    static FleetVehicle withBreak(FleetVehicle vehicle, Break pause) {
        List<Break> breaks =
                new ArrayList<>(withoutBreaks(vehicle, List.of(pause.id())).breaks());
        breaks.add(pause);
        return vehicle.toBuilder().breaks(breaks).build();
    }

    static FleetVehicle withoutBreaks(FleetVehicle vehicle, Collection<String> ids) {
        return vehicle.toBuilder()
                .breaks(vehicle.breaks().stream()
                        .filter(pause -> !ids.contains(pause.id()))
                        .toList())
                .build();
    }
}
