package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.problem.BreakRules;

/** The breaks of a vehicle that has nothing to do. */
public final class Standby {
    private Standby() {}

    /** A vehicle that has stood by empty for long enough has had its break, or is having it, and the route shows it there. */
    static RouteDraft withBreaksHad(RunningDay live, RouteDraft start) {
        RouteDraft draft = start;
        if (draft.route().tariff() != null || draft.fixed() == 0 || draft.open().isEmpty()) {
            return draft;
        }
        for (Break pause : ordinaryBreaks(live, draft.route())) {
            int planned = Visits.indexOf(draft.visits(), StopId.pause(pause.id()));
            Visit last = Visits.last(draft.past());
            // One that is planned at a place is driven to as planned.
            if ((planned >= 0 && (planned < draft.fixed() || pause.place().isPresent()))
                    || !Visits.isEmptyAfter(draft.visits(), draft.fixed())) {
                continue;
            }
            Visit taken = after(live, draft.route(), last, pause);
            long closes = pause.window().closes().millis();
            boolean isHad = live.now() >= taken.depart() - taken.service() / 2 || live.now() > closes - taken.drive();
            Visit next = draft.open().stream()
                    .filter(visit -> !visit.id().equals(taken.id()))
                    .findFirst()
                    .orElseThrow();
            long free = Math.max(live.now(), taken.depart());
            boolean delaysNothing = next.kind() == StopKind.END
                    || free + live.driveLeaving(draft.route(), taken.place(), next.place(), free) <= next.begin();
            if (taken.begin() <= closes && isHad && delaysNothing && taken.begin() - taken.drive() < live.now()) {
                List<Visit> visits = new ArrayList<>(draft.visits());
                visits.removeIf(visit -> visit.id().equals(taken.id()));
                visits.add(draft.fixed(), taken);
                draft = draft.with(visits, draft.fixed() + 1);
            }
        }
        return draft;
    }

    /** The visits that are done, with each break that they lack, and could not be off the road, where the vehicle stood by for it. */
    static List<Visit> withBreaksBetween(RunningDay live, Itinerary route, List<Visit> done, List<Visit> ahead) {
        List<Visit> visits = new ArrayList<>(done);
        for (Break pause : route.tariff() == null && !done.isEmpty() ? ordinaryBreaks(live, route) : List.<Break>of()) {
            StopId id = StopId.pause(pause.id());
            Window out = new Window(
                    ClockTime.nearest(done.get(0).depart()),
                    ClockTime.nearest(Visits.last(done).arrive()));
            if (Visits.has(visits, id)
                    || Visits.has(ahead, id)
                    || BreakRules.fitsOffRoad(pause, live.vehicle(route.vehicle()), List.of(out))) {
                continue;
            }
            for (int gap = 1; gap < visits.size() && !Visits.has(visits, id); gap++) {
                Visit taken = after(live, route, visits.get(gap - 1), pause);
                Visit next = visits.get(gap);
                if (Visits.isEmptyAfter(visits, gap)
                        && taken.begin() <= pause.window().closes().millis()
                        && taken.depart() + live.driveLeaving(route, taken.place(), next.place(), taken.depart())
                                <= next.arrive()) {
                    visits.add(gap, taken);
                }
            }
        }
        return visits;
    }

    private static List<Break> ordinaryBreaks(RunningDay live, Itinerary route) {
        return live.vehicle(route.vehicle()).breaksOf(route.shift()).stream()
                .filter(pause -> !live.marks().forced().contains(pause.id()))
                .toList();
    }

    private static Visit after(RunningDay live, Itinerary route, Visit last, Break pause) {
        String place = pause.place().map(Place::id).orElse(last.place());
        long drive = live.driveLeaving(route, last.place(), place, last.depart());
        long begin = Math.max(last.depart() + drive, pause.window().opens().millis());
        return Visit.of(StopId.pause(pause.id()), place, 0)
                .timed(last.depart() + drive, begin, begin + pause.duration().toMillis())
                .withDrive(drive);
    }

    /** The route of a shift without work: the breaks that cannot be off the road, each as late as can be. */
    public static Itinerary route(RunningDay live, FleetVehicle vehicle, int shift) {
        Itinerary route = live.blankRoute(vehicle.id(), shift, null);
        long ready = Progress.readyFor(live, route);
        long shiftCloses = vehicle.shifts().get(shift).closes().millis();
        // An open start or end is at the place of the stop next to it.
        Place start = vehicle.fixedStart()
                .or(() -> vehicle.breaksOf(shift).stream()
                        .filter(pause -> !BreakRules.mayBeOffRoad(pause, vehicle))
                        .flatMap(pause -> pause.place().stream())
                        .findFirst())
                .orElseGet(vehicle::start);
        List<Visit> visits = new ArrayList<>(List.of(Visit.of(StopId.START, start.id(), shiftCloses)));
        for (Break pause : vehicle.breaksOf(shift)) {
            long closes = pause.window().closes().millis();
            if (!BreakRules.mayBeOffRoad(pause, vehicle) || Progress.backFor(live, route) > closes) {
                visits.add(after(live, route, Visits.last(visits), pause).moved(closes, closes));
            }
        }
        visits.add(Visit.of(
                StopId.END,
                vehicle.fixedEnd().map(Place::id).orElse(Visits.last(visits).place()),
                shiftCloses));
        for (int index = visits.size() - 2; index >= 0; index--) {
            Visit visit = visits.get(index);
            Visit next = visits.get(index + 1);
            long leaveBy = next.begin() - live.driveArriving(route, visit.place(), next.place(), next.begin());
            long begin = Math.max(
                    index == 0 ? ready : Progress.opens(live, visit),
                    Math.min(visit.begin(), leaveBy - visit.service()));
            visits.set(index, visit.moved(begin, begin));
        }
        return route.decided(List.copyOf(Progress.pushed(live, route, visits, 1, visits.size())));
    }

    /** The draft of a shift without work, if its breaks are past or late. Else a missed one would bar the whole shift. */
    static Optional<RouteDraft> draft(RunningDay live, FleetVehicle vehicle, int shift) {
        if (vehicle.breaks().isEmpty()) {
            return Optional.empty();
        }
        Itinerary route = route(live, vehicle, shift);
        Window hours = vehicle.shifts().get(shift);
        boolean matters = Progress.committed(live, route) > 0
                || Progress.readyFor(live, route) > hours.opens().millis();
        return Optional.of(route)
                .filter(standby -> matters
                        && standby.visits().size() > 2
                        && standby.back() <= hours.closes().millis())
                .map(standby -> RouteDraft.of(live, standby));
    }
}
