package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import rebus.api.day.Attributes;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.live.Reassignment;
import rebus.core.live.routing.Promises;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Handout;
import rebus.core.live.state.Handout.Line;
import rebus.core.live.state.Handout.Ride;
import rebus.core.live.state.Handout.Sheet;
import rebus.core.live.state.Handout.Told;
import rebus.core.live.state.IdMap;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.views.Changes;

/** Gives the plan out, and records what riders and drivers have been told since. */
final class Publishing {
    private static final List<String> PRINTED = List.of("name", "phone", "notes");

    private Publishing() {}

    /** A rider without a vehicle is left to be told. */
    static RunningDay publish(RunningDay given) {
        if (given.marks().handout().isPublished()) {
            return given;
        }
        RunningDay live = Promises.confirm(given);
        Map<String, Told> riders = new HashMap<>();
        RunningDay.riders(live.routes()).forEach(id -> riders.put(id, toTell(live, id)));
        Map<String, Sheet> sheets = new HashMap<>();
        live.vehiclesAndHires().forEach(vehicle -> sheets.put(vehicle, sheet(live, vehicle)));
        return with(live, new Handout(true, IdMap.of(riders), IdMap.of(sheets)));
    }

    static RunningDay told(RunningDay live, String id) {
        Booking booking = live.booking(live.request(id).id());
        RunningDay next = booking.status() == Booking.Status.FOUND_ROOM ? Bookings.acknowledged(live, id) : live;
        Handout handout = live.marks().handout();
        return handout.isPublished() && !booking.isCalledOff() ? with(next, handout.with(id, toTell(live, id))) : next;
    }

    /** A vehicle or hire that has left the day may still have a sheet out. */
    static RunningDay sheetGiven(RunningDay live, String vehicle) {
        Handout handout = live.marks().handout();
        Sheet sheet = sheet(live, handout.sheets().get(vehicle) == null ? live.vehicleOrHire(vehicle) : vehicle);
        return handout.isPublished() ? with(live, handout.withSheet(vehicle, sheet)) : live;
    }

    static RunningDay with(RunningDay live, Handout handout) {
        return live.with(live.marks().with(handout));
    }

    /** What a rider would be told now. */
    static Told toTell(RunningDay live, String id) {
        Itinerary home = live.routeWith(id).orElse(null);
        if (home == null) {
            return new Told(Ride.NONE, null, 0);
        }
        Optional<Window> window = pickupWindow(live.request(id));
        long expected = home.visit(StopId.pickup(id)).begin();
        return new Told(
                home.tariff() == null ? Ride.FLEET : Ride.TAXI,
                window.orElse(null),
                Math.max(expected, window.map(own -> own.closes().millis()).orElse(0L)));
    }

    private static Optional<Window> pickupWindow(Request request) {
        return request.promise().map(Promise::window).or(request::pickup);
    }

    /** The sheet that would be printed now. It goes by the planned times, as running late is no news to a driver. */
    static Sheet sheet(RunningDay live, String vehicle) {
        List<Line> lines = Progress.inOrder(live, vehicle).stream()
                .flatMap(route -> route.planned().stream())
                .filter(visit -> visit.id().isRider() || live.marks().forced().contains(visit.job()))
                .map(visit -> new Line(visit.id(), visit.begin(), details(live, visit)))
                .toList();
        return new Sheet(
                live.findVehicle(vehicle)
                        .map(own -> printed(own.attributes(), "driver"))
                        .orElse(""),
                lines);
    }

    /** Of text alone, whose hash is the same in every run. */
    private static int details(RunningDay live, Visit visit) {
        List<Object> shown = new ArrayList<>(List.of(visit.place()));
        live.findRequest(visit.job()).ifPresent(request -> {
            shown.add(new TreeMap<>(request.needs().asMap()));
            (visit.isPickup() ? pickupWindow(request) : request.dropoff())
                    .ifPresent(window -> shown.addAll(
                            List.of(window.opens().millis(), window.closes().millis())));
            PRINTED.forEach(key -> shown.add(printed(request.attributes(), key)));
        });
        return shown.toString().hashCode();
    }

    /** An attribute of any type as text; empty if there is none. */
    static String printed(Attributes attributes, String key) {
        return Objects.toString(attributes.asMap().get(key), "");
    }

    /** The later day, with each rider whom a search has moved back in the former vehicle, as far as they still fit. */
    static RunningDay withoutNeedlessMoves(RunningDay before, RunningDay after) {
        RunningDay live = after;
        for (Reassignment move : Changes.between(before, after)) {
            String id = move.job();
            Optional<String> former = before.routeWith(id).map(Itinerary::carrier);
            if (former.isPresent() && !former.equals(live.routeWith(id).map(Itinerary::carrier))) {
                live = Replanning.movedAlone(live, id, free -> former).orElse(live);
            }
        }
        return live;
    }
}
