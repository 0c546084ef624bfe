package rebus.core.live.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;

/**
 * The route of one shift or hire. Its facts and its decisions are kept apart, so that a fact can be replaced; the
 * estimate follows from the two.
 *
 * @param tariff that of a hire; null for the own fleet
 * @param planned the decision: the stops, with their times when the route was last changed
 * @param reports facts, in order of their times
 * @param delay a fact, until the next report
 */
public record Itinerary(
        String vehicle,
        int shift,
        @Nullable String tariff,
        List<Visit> planned,
        List<Report> reports,
        @Nullable Delay delay,
        Estimate estimate) {
    /** A route of which nothing has been reported. */
    public static Itinerary of(String vehicle, int shift, @Nullable String tariff, List<Visit> visits) {
        return new Itinerary(vehicle, shift, tariff, visits, List.of(), null, new Estimate(visits, 0, List.of()));
    }

    public List<Visit> visits() {
        return estimate.visits();
    }

    public int done() {
        return estimate.done();
    }

    /** The vehicle or tariff. To a rider, one hire of a tariff is as good as another. */
    public String carrier() {
        return tariff == null ? vehicle : tariff;
    }

    public Visit visit(StopId id) {
        return visits().get(Visits.indexOf(visits(), id));
    }

    public Visit visit(int index) {
        return visits().get(index);
    }

    /** Whether no fact has changed its times since it was last planned. */
    public boolean isAsPlanned() {
        return planned.equals(visits());
    }

    public long starts() {
        return visit(0).depart();
    }

    public boolean isDone(StopId id) {
        return Visits.has(visits().subList(0, done()), id);
    }

    /** Whether it is part of the plan. That of a vehicle which only takes its ordinary breaks is not. */
    public boolean isDriven(List<String> forcedBreaks) {
        return done() > 0
                || visits().stream()
                        .anyMatch(visit ->
                                visit.id().isRider() || visit.isDetour() || forcedBreaks.contains(visit.job()));
    }

    public boolean isFinished() {
        return done() == visits().size();
    }

    public Optional<Report> report(StopId id) {
        return reports.stream().filter(report -> report.stop().equals(id)).findFirst();
    }

    public boolean isHeld(StopId report) {
        return estimate.doubts().contains(new Doubt(Doubt.Kind.HELD, report, report));
    }

    /** When the vehicle of a fleet route is at its end. */
    public long back() {
        return Visits.last(visits()).arrive();
    }

    /** How many visits stand whatever is learnt later. */
    public int settled() {
        return upToLast(visit -> visit.role() == Visit.Role.FIXED);
    }

    /** How many visits a vehicle has made whose progress is as it should have been at a time. */
    public int madeBy(long time) {
        return upToLast(visit -> !visit.isOrdinary() || visit.begin() < time);
    }

    /** The number of visits up to the last that is done or passes a test. */
    private int upToLast(Predicate<Visit> test) {
        int count = visits().size();
        while (count > done() && !test.test(visit(count - 1))) {
            count--;
        }
        return count;
    }

    /**
     * How many visits can no longer change, on the presumption that the vehicle keeps to its times: those that it must
     * have set out for by now. One whose driver says that it is back is not presumed to go on.
     *
     * @param dueHome an empty vehicle stands by until it must leave to be home by then, so that it stays open to new work
     */
    public int committed(long now, long dueHome) {
        int count = upToLast(visit -> !visit.isOrdinary());
        boolean isBack = isHeld(StopId.END);
        while (!isBack && count < visits().size() && setsOut(count, dueHome) < now) {
            count++;
        }
        return count;
    }

    /** When the vehicle leaves for a visit: at once with riders aboard, and else just in time. */
    public long setsOut(int index, long dueHome) {
        Visit next = visits().get(index);
        if (index == 0) {
            return next.begin();
        }
        long free = visits().get(index - 1).depart();
        long due = next.kind() == StopKind.END ? Math.max(next.begin(), dueHome) : next.begin();
        return Math.max(free, Visits.isEmptyAfter(visits(), index) ? due - next.drive() : next.since());
    }

    /** With these visits as the plan, and so as the estimate. Those that were done come first, as far as they stay. */
    public Itinerary decided(List<Visit> visits) {
        int done = done() == 0 ? 0 : visits.size();
        while (done > 0 && !isDone(visits.get(done - 1).id())) {
            done--;
        }
        List<Report> kept = reports.stream()
                .filter(report -> Visits.has(visits, report.stop()))
                .toList();
        List<Doubt> doubts = estimate.doubts().stream()
                .filter(doubt -> Visits.has(visits, doubt.stop()))
                .toList();
        return new Itinerary(vehicle, shift, tariff, visits, kept, delay, new Estimate(visits, done, doubts));
    }

    public Itinerary with(List<Report> otherReports, @Nullable Delay otherDelay, Estimate other) {
        return new Itinerary(vehicle, shift, tariff, planned, otherReports, otherDelay, other);
    }

    /** With other times for what is to come. */
    public Itinerary expecting(List<Visit> visits) {
        return with(reports, delay, new Estimate(List.copyOf(visits), done(), estimate.doubts()));
    }

    /** As a plan shows it. */
    public Route toRoute() {
        List<Stop> stops = new ArrayList<>();
        for (int index = 0; index < visits().size(); index++) {
            Visit visit = visits().get(index);
            if (!visit.isDetour()) {
                boolean isReported = index < done() && report(visit.id()).isPresent() && !isHeld(visit.id());
                stops.add(visit.toStop()
                        .done(index < done())
                        .estimated(!isReported)
                        .build());
            }
        }
        return Route.builder(vehicle).shift(shift).taxi(tariff).stops(stops).build();
    }
}
