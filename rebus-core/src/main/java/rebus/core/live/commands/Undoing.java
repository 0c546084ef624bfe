package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Follows;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.api.plan.Reason;
import rebus.core.live.routing.Estimates;
import rebus.core.live.routing.Risk;
import rebus.core.live.routing.Turnaround;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Marks;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.live.views.Changes;
import rebus.core.route.Tense;

/**
 * Takes back the command that led from one moment to another, by what differs between the two. Where nothing has built on
 * the command, all is put back as it was. Else its facts are removed, and its decisions made anew as the day now stands.
 */
final class Undoing {
    private final RunningDay live;
    private final RunningDay before;
    private final RunningDay after;

    /** The vehicles and hires whose routes, breaks or duty the command changed. */
    private final Set<String> vehicles;

    /** The requests that it changed, added, moved or called off. */
    private final List<String> requests;

    Undoing(RunningDay live, RunningDay before, RunningDay after) {
        this.live = live;
        this.before = before;
        this.after = after;
        if (!before.state.settings().equals(after.state.settings())
                || !before.state.traffic().equals(after.state.traffic())) {
            throw Refuse.notNow(
                    "a change of settings or travel times cannot be taken back; set the former values again");
        }
        vehicles = after.differingFrom(before);
        ids(day -> day.day().vehicles().stream().map(Vehicle::id))
                .filter(id -> !isSameVehicle(before, after, id))
                .forEach(vehicles::add);
        for (String id : vehicles) {
            Optional<FleetVehicle> changed = after.findVehicle(id).map(Undoing::withoutBreaks);
            if (changed.isPresent()
                    && ((before.isWithdrawn(id) && !after.isWithdrawn(id))
                            || !changed.equals(before.findVehicle(id).map(Undoing::withoutBreaks)))) {
                throw Refuse.notNow(
                        "adding or changing " + id + " cannot be taken back; withdraw it, or change it again");
            }
        }
        requests = ids(day -> day.day().requests().stream().map(Request::id))
                .filter(id -> !isSameRequest(before, after, id))
                .toList();
        for (Request later : live.day().requests()) {
            later.follows()
                    .map(Follows::request)
                    .filter(first -> before.findRequest(first).isEmpty()
                            && requests.contains(first)
                            && !requests.contains(later.id()))
                    .ifPresent(first -> {
                        throw Refuse.notNow(later.id() + " follows " + first
                                + "; take that booking back first, or cancel " + first);
                    });
        }
    }

    private Stream<String> ids(Function<RunningDay, Stream<String>> of) {
        return Stream.of(before, after).flatMap(of).distinct();
    }

    private static FleetVehicle withoutBreaks(FleetVehicle vehicle) {
        return vehicle.toBuilder().breaks(List.of()).build();
    }

    private static boolean isSameVehicle(RunningDay one, RunningDay other, String id) {
        return one.findVehicle(id).equals(other.findVehicle(id)) && one.isWithdrawn(id) == other.isWithdrawn(id);
    }

    private static boolean isSameRequest(RunningDay one, RunningDay other, String id) {
        return one.findRequest(id).equals(other.findRequest(id))
                && one.booking(id).status() == other.booking(id).status()
                && one.marks().pinned().contains(id) == other.marks().pinned().contains(id)
                && home(one, id).equals(home(other, id));
    }

    /** Its route, and where that sets it down. */
    private static Optional<List<?>> home(RunningDay day, String id) {
        return day.findRequest(id)
                .flatMap(request -> day.routeWith(id))
                .map(route -> List.of(
                        route.vehicle(),
                        route.shift(),
                        route.visit(StopId.dropoff(id)).place()));
    }

    RunningDay undone() {
        if (vehicles.stream().allMatch(this::isUntouched)
                && requests.stream().allMatch(id -> isSameRequest(after, live, id))
                && live.state.settings().equals(after.state.settings())
                && live.state.traffic().equals(after.state.traffic())) {
            RunningDay restored = restored();
            if (live.day().taxis().stream()
                    .allMatch(tariff -> hires(restored, tariff)
                            <= Math.max(tariff.count().orElse(Integer.MAX_VALUE), hires(live, tariff)))) {
                return restored.state.equals(live.state) ? live : restored;
            }
        }
        boolean isOfFactsAlone =
                requests.isEmpty() && vehicles.stream().allMatch(id -> isSameVehicle(before, after, id));
        return Turnaround.passedOn(
                live,
                isOfFactsAlone
                        ? withFormerFacts()
                        : Changes.counted(live, new Reinstatement(live, before, after).of(vehicles, requests)));
    }

    private static long hires(RunningDay day, Taxi tariff) {
        return day.routes().stream()
                .filter(route -> tariff.id().equals(route.tariff()))
                .count();
    }

    /** Whether no later command has changed a vehicle's routes, and it has not set out for a stop where they differ. */
    private boolean isUntouched(String id) {
        return isSameVehicle(after, live, id)
                && after.routesOf(id).equals(live.routesOf(id))
                && before.routesOf(id).stream().allMatch(route -> staysOnCommonPart(before, route, after))
                && after.routesOf(id).stream().allMatch(route -> staysOnCommonPart(after, route, before));
    }

    private boolean staysOnCommonPart(RunningDay own, Itinerary route, RunningDay other) {
        List<Visit> others = other.route(route.vehicle(), route.shift())
                .map(Itinerary::planned)
                .orElse(List.of());
        int committed = Progress.committed(own.at(live.now()), route);
        return route.planned().equals(others)
                || committed <= Progress.committed(own.at(after.now()), route)
                || (committed <= others.size()
                        && route.visits().subList(0, committed).equals(others.subList(0, committed)));
    }

    private RunningDay restored() {
        DayState state = live.state;
        Marks marks = state.marks();
        for (String id : vehicles) {
            state = state.withRoutes(id, before.state.recordsOf(id));
            marks = marks.withWithdrawn(id, before.isWithdrawn(id));
        }
        for (String id : after.state.bookings().differences(before.state.bookings())) {
            state = live.booking(id).equals(after.booking(id)) || requests.contains(id)
                    ? state.withBooking(id, before.booking(id))
                    : state;
        }
        for (String job : ids(day -> Stream.concat(day.marks().pinned().stream(), day.marks().forced().stream()))
                .toList()) {
            boolean wasPinned = before.marks().pinned().contains(job);
            boolean wasForced = before.marks().forced().contains(job);
            marks = wasPinned == after.marks().pinned().contains(job) ? marks : marks.withPinned(job, wasPinned);
            marks = wasForced == after.marks().forced().contains(job) ? marks : marks.withForced(job, wasForced);
        }
        Day day = live.day().toBuilder()
                .vehicles(reverted(Day::vehicles, Vehicle::id, vehicles))
                .requests(reverted(Day::requests, Request::id, requests))
                .build();
        return RunningDay.of(state.withMarks(marks).withDay(day), live.goals);
    }

    /** The present items of the day, with some as they were before and where they were. */
    private <T> List<T> reverted(Function<Day, List<T>> part, Function<T, String> idOf, Collection<String> ids) {
        List<T> items = new ArrayList<>(part.apply(live.day()));
        items.removeIf(item -> ids.contains(idOf.apply(item)));
        List<T> former = part.apply(before.day());
        for (int index = 0; index < former.size(); index++) {
            if (ids.contains(idOf.apply(former.get(index)))) {
                items.add(Math.min(index, items.size()), former.get(index));
            }
        }
        return items;
    }

    /** Without the reports and delay that the command brought, and with those that it replaced unless there are newer ones. */
    private RunningDay withFormerFacts() {
        RunningDay next = live;
        for (Itinerary told :
                vehicles.stream().flatMap(id -> after.routesOf(id).stream()).toList()) {
            Itinerary former = before.route(told.vehicle(), told.shift()).orElse(told);
            Itinerary route = next.route(told.vehicle(), told.shift()).orElse(null);
            if (route == null) {
                continue;
            }
            List<Report> reports = new ArrayList<>(route.reports());
            boolean tookBack = reports.removeIf(report ->
                    told.reports().contains(report) && !former.reports().contains(report));
            boolean isLatest = route.reports().equals(told.reports()) && Objects.equals(route.delay(), told.delay());
            Delay delay = isLatest ? former.delay() : route.delay();
            route = tookBack || !Objects.equals(delay, route.delay())
                    ? Estimates.withFacts(next, route, reports, delay)
                    : route;
            for (Report report : tookBack ? former.reports() : List.<Report>of()) {
                if (!told.reports().contains(report)
                        && route.report(report.stop()).isEmpty()
                        && Visits.has(route.visits(), report.stop())) {
                    route = Reports.with(next, route, report);
                }
            }
            next = next.with(route);
        }
        return next;
    }

    /** The riders who are not where they were, and the rules that are broken anew. */
    List<Reason> misfits(RunningDay undone) {
        List<Reason> misfits = new ArrayList<>();
        for (String id : before.inOrder(requests.stream())) {
            String former = before.routeWith(id).map(Itinerary::carrier).orElse(null);
            Optional<Itinerary> home = undone.routeWith(id);
            if (former != null && undone.booking(id).isWaiting()) {
                String why = undone.booking(id).nearestMiss();
                misfits.add(Reason.builder("undo", id + " no longer fits any vehicle" + why)
                        .job(id)
                        .build());
            } else if (former != null
                    && home.isPresent()
                    && !home.get().carrier().equals(former)) {
                String vehicle = home.get().vehicle();
                misfits.add(Reason.builder("undo", id + " could not go back to " + former + ", and is with " + vehicle)
                        .job(id)
                        .vehicle(vehicle)
                        .build());
            }
        }
        misfits.addAll(Risk.added(live, undone, Tense.IS));
        return List.copyOf(misfits);
    }
}
