package rebus.core.live.views;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Statistics;
import rebus.api.plan.Unserved;
import rebus.core.binding.PlaceIndex;
import rebus.core.live.routing.Forecasts;
import rebus.core.live.routing.RouteDraft;
import rebus.core.live.routing.Subproblem;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.outcome.Publisher;

/** Prices and counts routes as they are driven: at the times that they state, and by way of their detours. */
final class Pricing {
    private final RunningDay live;
    private final List<RouteDraft> drafts = new ArrayList<>();

    /** To the engine, a detour is a break that takes no time. */
    private final List<Break> detours = new ArrayList<>();

    /** The detours on which a vehicle turned round. Each has a place of its own, part of the way to the one that it names. */
    private final List<Visit> turns = new ArrayList<>();

    private Pricing(RunningDay live) {
        this.live = live;
    }

    /** The cost, statistics, settings and unserved requests of the whole day. */
    static Plan.Builder whole(RunningDay live) {
        Pricing pricing = new Pricing(live);
        live.routes().forEach(route -> pricing.add(route, route.visits(), Progress.committed(live, route)));
        return pricing.plan();
    }

    /** The statistics of the jobs that are finished, with each route ending where the last of them did. */
    static Statistics finished(RunningDay live) {
        Pricing pricing = new Pricing(live);
        for (Itinerary route : live.routes()) {
            if (route.tariff() == null && route.done() > 0) {
                List<Visit> visits = new ArrayList<>(route.visits().subList(0, route.done()));
                visits.removeIf(visit -> visit.isPickup() && !route.isDone(StopId.dropoff(visit.job())));
                Visit last = Visits.last(visits);
                if (!route.isFinished()) {
                    visits.add(Visit.of(StopId.END, last.place(), last.depart()));
                }
                pricing.add(route, visits, visits.size());
            }
        }
        return pricing.plan().build().statistics();
    }

    /** A hire begins at its first pickup. */
    private void add(Itinerary route, List<Visit> given, int fixed) {
        List<Visit> visits =
                new ArrayList<>(given.stream().dropWhile(Visit::isDetour).toList());
        for (int index = 0; index < visits.size(); index++) {
            Visit visit = visits.get(index);
            if (visit.isDetour()) {
                long by = index + 1 < visits.size() ? visits.get(index + 1).arrive() : Long.MAX_VALUE;
                ClockTime time =
                        ClockTime.nearest(Math.max(visits.get(index - 1).depart(), Math.min(by, visit.depart())));
                detours.add(Break.builder(visit.job(), new Window(time, time), Duration.ZERO)
                        .build());
                visits.set(
                        index,
                        Visit.of(
                                visit.id(),
                                visit.share() < 1 && turns.add(visit) ? visit.job() : visit.place(),
                                time.millis()));
            }
        }
        if (given.stream().anyMatch(visit -> visit.id().isRider() || visit.isDetour())) {
            drafts.add(new RouteDraft(route, visits, Math.max(0, fixed - given.size() + visits.size()), 0));
        }
    }

    private Plan.Builder plan() {
        Subproblem part = Subproblem.forPricing(live, places(), drafts, detours);
        Publisher publisher = new Publisher(part.router);
        for (RouteDraft draft : part.drafts()) {
            part.state(draft);
            publisher.addDriven(draft.route().vehicle(), Forecasts.made(draft));
        }
        List<Unserved> unserved = new ArrayList<>();
        for (String id : live.requestsWhere(booking -> booking.isWaiting() || booking.isCalledOff())) {
            Booking booking = live.booking(id);
            publisher.addLeftOut(part.request(id));
            Unserved.Status status = part.problem.declines.isOptional(part.request(id))
                    ? Unserved.Status.DECLINED
                    : booking.isWaiting()
                            ? Unserved.Status.UNSERVED
                            : booking.isNoShow() ? Unserved.Status.NO_SHOW : Unserved.Status.CANCELLED;
            unserved.add(Unserved.builder(id)
                    .status(status)
                    .reasons(booking.reasons())
                    .build());
        }
        return publisher.plan().unserved(unserved);
    }

    /** The way back from a turn is as long as the way there. */
    private PlaceIndex places() {
        PlaceIndex real = live.network.places;
        Map<String, String> aliases = new LinkedHashMap<>();
        turns.forEach(turn -> aliases.put(turn.job(), turn.place()));
        return turns.isEmpty()
                ? real
                : real.withAliases(aliases, new TravelTimes() {
                    @Override
                    public double seconds(int from, int to) {
                        return measure(from, to, live.network::seconds);
                    }

                    @Override
                    public double metres(int from, int to) {
                        return measure(from, to, live.network::metres);
                    }

                    private double measure(int from, int to, ToDoubleBiFunction<Integer, Integer> whole) {
                        int turn = Math.max(from, to) - real.size();
                        if (turn < 0) {
                            return whole.applyAsDouble(from, to);
                        }
                        return Math.min(from, to) >= real.size()
                                ? 0
                                : turns.get(turn).share()
                                        * whole.applyAsDouble(
                                                Math.min(from, to),
                                                real.indexOf(turns.get(turn).place()));
                    }
                });
    }
}
