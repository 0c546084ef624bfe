package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.StopKind;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;
import rebus.core.problem.Legs;

/** Takes requests out of their routes. What is left stays, even if it is late without them. */
public final class Removal {
    private Removal() {}

    /** Takes a request out so that it can be placed anew; one that is in no route stays so. Its booking is left to the caller. */
    public static RunningDay lifted(RunningDay live, String request) {
        requireOpen(live, live.request(request).id());
        Optional<Itinerary> home = live.routeWith(request);
        if (home.isPresent() && Progress.isUnderWay(live, home.get(), request)) {
            throw Refuse.notNow(request + " is under way with " + home.get().vehicle());
        }
        return home.map(route -> removed(live, RouteDraft.of(live, route), request))
                .orElse(live);
    }

    public static void requireOpen(RunningDay live, String request) {
        String fate = switch (live.booking(request).status()) {
            case CANCELLED -> " has been cancelled; to bring the trip back with its promise, undo the cancellation";
            case NO_SHOW, EARLY_NO_SHOW -> " was a no-show; to bring the trip back with its promise, undo the no-show";
            case CUT_SHORT -> " was set down for a break, and goes on as another request";
            default -> "";
        };
        if (!fate.isEmpty()) {
            throw Refuse.notNow(request + fate);
        }
    }

    public static RunningDay removed(RunningDay live, RouteDraft draft, String job) {
        RouteDraft rest = without(live, draft, List.of(job));
        RunningDay next = Subproblem.decided(live, rest);
        return rest.route().tariff() == null ? next : withHireWhole(next, rest);
    }

    /**
     * The draft without some jobs. A vehicle that has set out for one of them has driven in vain. Nobody drives to the
     * drop-off of a rider who has not boarded, and a hire begins at its first pickup.
     */
    public static RouteDraft without(RunningDay live, RouteDraft draft, Collection<String> jobs) {
        Predicate<Visit> stays = visit -> !jobs.contains(visit.job());
        Itinerary route = draft.route();
        List<Visit> past = new ArrayList<>();
        for (int index = 0; index < draft.fixed(); index++) {
            Visit visit = draft.visits().get(index);
            if (stays.test(visit) && !(visit.isDetour() && past.isEmpty())) {
                past.add(visit);
            } else if (visit.kind() != StopKind.DROPOFF && !past.isEmpty()) {
                List<Visit> later = draft
                        .visits()
                        .subList(index + 1, draft.visits().size())
                        .stream()
                        .filter(stays)
                        .toList();
                boolean isLast = draft.past().stream().skip(index).noneMatch(stays);
                int first = past.size();
                past.addAll(detour(live, route, past, visit, isLast ? later : null));
                route = renamed(route, visit.id(), past.get(first));
            }
        }
        return new RouteDraft(
                route, Visits.joined(past, draft.open().stream().filter(stays).toList()), past.size(), draft.readyAt());
    }

    /**
     * The drive to a visit that is called off. An empty vehicle turns round if it then gets to its next stop sooner.
     *
     * @param next what the vehicle does next; null if it has driven on already
     */
    private static List<Visit> detour(
            RunningDay live, Itinerary route, List<Visit> past, Visit visit, @Nullable List<Visit> next) {
        Visit last = Visits.last(past);
        long there = route.isDone(visit.id()) ? visit.arrive() : visit.begin();
        long driven = live.now() - Math.max(last.depart(), there - visit.drive());
        String name = name(live, route, past);
        Optional<String> onward = Stream.ofNullable(next)
                .flatMap(List::stream)
                .filter(stop -> stop.kind() != StopKind.BREAK)
                .map(Visit::place)
                .findFirst();
        if (onward.isPresent()
                && !route.isDone(visit.id())
                && Visits.isEmptyAfter(past, past.size())
                && driven > 0
                && driven < visit.drive()
                && arrival(live, route, last.place(), onward.get(), live.now() + driven)
                        < arrival(live, route, visit.place(), onward.get(), there)) {
            return List.of(
                    Visit.of(visit.id(), visit.place(), live.now())
                            .withDrive(driven)
                            .asDetour(name, (double) driven / visit.drive()),
                    Visit.of(visit.id(), last.place(), live.now() + driven)
                            .withDrive(driven)
                            .asDetour(name + " back", 1));
        }
        long left = next == null ? there : Math.max(live.now(), there);
        return List.of(visit.timed(visit.arrive(), left, left).asDetour(name, 1));
    }

    private static long arrival(RunningDay live, Itinerary route, String from, String to, long leaves) {
        return leaves
                + live.drives()
                        .leaving(from, to, live.speedOf(route.carrier()), leaves)
                        .orElse(Legs.NO_WAY);
    }

    private static String name(RunningDay live, Itinerary route, List<Visit> past) {
        for (int number = past.size(); ; number++) {
            String name = "detour " + number + " of " + route.vehicle() + "/" + route.shift();
            if (!Visits.has(past, StopId.pause(name))
                    && !Visits.has(route.visits(), StopId.pause(name))
                    && live.freeId(name).equals(name)) {
                return name;
            }
        }
    }

    /** The report of a stop that has become a detour still tells where the vehicle was. */
    private static Itinerary renamed(Itinerary route, StopId old, Visit detour) {
        if (!route.isDone(old)) {
            return route;
        }
        List<Report> reports = route.reports().stream()
                .map(report -> report.stop().equals(old) ? report.confirmedFor(detour.id()) : report)
                .toList();
        List<Visit> visits = route.visits().stream()
                .map(visit -> visit.id().equals(old) ? detour : visit)
                .toList();
        List<Doubt> doubts = route.estimate().doubts().stream()
                .map(doubt -> doubt.report().equals(old) ? new Doubt(doubt.kind(), detour.id(), doubt.stop()) : doubt)
                .toList();
        return route.with(reports, route.delay(), new Estimate(visits, route.done(), doubts));
    }

    /** A hire ends when the taxi is empty. Riders after that point go to other hires of its tariff, if all of them can. */
    private static RunningDay withHireWhole(RunningDay live, RouteDraft hire) {
        List<Visit> visits = hire.visits();
        int end = Math.max(1, hire.fixed());
        while (end < visits.size() && !Visits.isEmptyAfter(visits, end)) {
            end++;
        }
        if (end >= visits.size()) {
            return live;
        }
        List<String> later = Visits.boarding(visits.subList(end, visits.size()));
        Optional<RunningDay> next = Optional.of(Subproblem.decided(live, without(live, hire, later)));
        for (String id : later) {
            next = next.flatMap(sofar -> Placing.into(sofar, id, hire.route().carrier()));
        }
        return next.orElse(live);
    }
}
