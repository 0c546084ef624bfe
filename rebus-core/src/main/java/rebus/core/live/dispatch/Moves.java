package rebus.core.live.dispatch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.plan.Cost;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Inserter;
import rebus.core.insertion.Schedule;
import rebus.core.live.MovePreview;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.core.outcome.NearMiss;
import rebus.core.outcome.Refusals;
import rebus.core.outcome.Resumption;
import rebus.core.problem.Carrier;
import rebus.core.problem.Shift;
import rebus.core.route.Audit;
import rebus.core.route.Tour;

/** A dispatcher's moves and pins. */
final class Moves {
    private record Preview(List<Reason> broken, Cost change, Trip trip, List<Route> routes) implements MovePreview {}

    private Moves() {}

    static MovePreview preview(Moment moment, String request, String vehicle) {
        Moment moved = forced(moment, request, vehicle);
        Plan before = Plans.of(moment);
        Plan after = Plans.of(moved);
        Set<Route> unchanged = new HashSet<>(before.routes());
        return new Preview(
                Risk.added(moment, moved),
                after.cost().minus(before.cost()),
                Trips.of(moved, request),
                after.routes().stream()
                        .filter(route -> !unchanged.contains(route))
                        .toList());
    }

    static Moment checked(Moment moment, String request, String vehicle) {
        Moment moved = forced(moment, request, vehicle);
        List<Reason> broken = Risk.added(moment, moved);
        if (!broken.isEmpty()) {
            throw Refuse.breaksRule(request + " cannot go to " + vehicle + " unless the move is forced", broken);
        }
        return moved;
    }

    static Moment forced(Moment moment, String request, String vehicle) {
        if (moment.findBreak(request).isPresent()) {
            throw new BadInputException(
                    "job",
                    request + " is a break, which belongs to its vehicle; withdraw it, and add one to " + vehicle);
        }
        Moment free = Removal.lifted(moment, request);
        if (moment.itineraryWith(request)
                .filter(home -> home.route().vehicle().equals(vehicle))
                .isPresent()) {
            return pinned(moment, request, true);
        }
        if (moment.isWithdrawn(vehicle)) {
            throw Refuse.notNow(vehicle + " has been withdrawn");
        }
        Moment moved = inserted(free, request, vehicle).orElseGet(() -> squeezedIn(free, request, vehicle));
        return pinned(Bookings.acknowledged(moved, request), request, true);
    }

    /** With a request that is in no route at its cheapest place in a vehicle, tariff or hire, if it fits. */
    static Optional<Moment> inserted(Moment moment, String request, String vehicle) {
        Workbench bench = Workbench.ofDay(moment);
        Schedule schedule = bench.schedule();
        return Optional.ofNullable(
                        new Inserter(bench.router).cheapest(bench.request(request), choices(schedule, vehicle)))
                .map(insertion -> put(bench, schedule, request, insertion.slot(), insertion.tour()));
    }

    /** With the request where it comes nearest to fitting. */
    private static Moment squeezedIn(Moment moment, String request, String vehicle) {
        Workbench bench = Workbench.ofDay(moment);
        Schedule schedule = bench.schedule();
        Choices choices = choices(schedule, vehicle);
        int index = bench.request(request);
        NearMiss nearest = new NearMiss(bench.problem, index);
        Map<Tour, Integer> slots = new HashMap<>();
        for (int choice = 0; choice < choices.size(); choice++) {
            if (choices.tour(choice).shift.group == bench.problem.groupOf(index)) {
                nearest.consider(choices.tour(choice));
                slots.put(choices.tour(choice), choices.slot(choice));
            }
        }
        Tour tour = nearest.tour();
        if (tour == null) {
            throw cannotBeForced(bench, schedule, request, vehicle);
        }
        nearest.draftInto(bench.router.draft);
        Tour squeezed = Resumption.tolerated(
                bench.router, tour.shift, bench.router.buildAnyway().stops());
        return put(bench, schedule, request, Objects.requireNonNull(slots.get(tour)), squeezed);
    }

    private static RefusedException cannotBeForced(Workbench bench, Schedule schedule, String request, String vehicle) {
        List<Shift> shifts = Stream.concat(bench.problem.shifts.stream(), bench.problem.hires.stream())
                .toList();
        Optional<Shift> named =
                shifts.stream().filter(shift -> shift.name.equals(vehicle)).findFirst();
        if (named.isEmpty()) {
            return Refuse.unknown(
                    "vehicle, tariff or hire", vehicle, shifts.stream().map(shift -> shift.name));
        }
        Carrier carrier = named.get().carrier;
        List<Reason> reasons = carrier.vehicle.id().equals(vehicle)
                ? new Refusals(bench.router, schedule).of(bench.request(request), List.of(carrier))
                : List.of(Reason.builder(Audit.HIRE, vehicle + " is at its end, or of another group")
                        .vehicle(vehicle)
                        .job(request)
                        .build());
        return Refuse.breaksRule(request + " cannot go to " + vehicle + " even by force", reasons);
    }

    private static Choices choices(Schedule schedule, String vehicle) {
        Choices all = new Choices();
        schedule.listChoices(all);
        Choices named = new Choices();
        for (int index = 0; index < all.size(); index++) {
            Shift shift = all.tour(index).shift;
            if (shift.name.equals(vehicle) || shift.carrier.vehicle.id().equals(vehicle)) {
                named.add(all.tour(index), all.slot(index));
            }
        }
        return named;
    }

    private static Moment put(Workbench bench, Schedule before, String request, int slot, Tour tour) {
        Schedule after = new Schedule(before);
        after.put(slot, tour);
        return Placing.housed(bench.stored(before, after), request);
    }

    static Moment pinned(Moment moment, String job, boolean pinned) {
        if (moment.itineraryWith(moment.job(job).id()).isEmpty() && pinned) {
            throw Refuse.notNow(job + " is in no route; move it to a vehicle, which pins it there");
        }
        return moment.with(moment.state.marks().withPinned(job, pinned));
    }
}
