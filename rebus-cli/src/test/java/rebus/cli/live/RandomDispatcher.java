package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.Offer;
import rebus.core.live.Proposal;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

/** Makes up an awkward day, and commands for it: sensible, careless and impossible ones. */
final class RandomDispatcher {
    /** @param subject the id of the job or vehicle that it is about */
    record Command(String name, String subject, UnaryOperator<LiveDay> action) {}

    private static final int PLACES = 12;
    private static final long MINUTE = 60_000;
    private static final Search SEARCH = Search.standard().iterations(60).threads(1);

    private final SplittableRandom random;
    /** The limit of {@link Shapes#duty}, on the days that have it. */
    static final int DUTY = 300;

    /** Whether the day has round trips, optional requests, setups, open ends and a lift. */
    private final boolean hasShapes;

    final boolean hasDuty;

    /** Then a booking sets up only some. */
    private final boolean hasManyVans;

    private final Plugins plugins;
    private final List<Place> places;
    private final Settings settings;
    private final Map<String, ClockTime> reported = new HashMap<>();
    private final Map<String, Long> latestReports = new HashMap<>();
    private final Map<String, Long> bookingTimes = new HashMap<>();

    private final Set<String> vouchedFor = new HashSet<>();
    private final List<List<LiveDay>> history = new ArrayList<>();
    private Proposal pending;
    private int ids;

    RandomDispatcher(long seed) {
        random = new SplittableRandom(seed);
        hasShapes = seed % 2 == 1;
        hasDuty = seed % 4 == 1;
        hasManyVans = seed % 5 == 0;
        places = IntStream.range(0, PLACES)
                .mapToObj(index -> Town.place(index).toBuilder()
                        .setup(Town.minutes(hasShapes && index % 4 == 0 ? 2 : 0))
                        .build())
                .toList();
        Plugins shaped = Town.PLUGINS.with(
                Shapes.fare(25, request -> request.id().endsWith("7")),
                Shapes.rule(
                        "lift",
                        context -> context.extraBoarding(
                                vehicle -> vehicle.id().endsWith("2"),
                                (isSlow, request) -> Town.minutes(isSlow ? 2 : 0))));
        plugins = hasDuty ? shaped.with(Shapes.duty(DUTY)) : hasShapes ? shaped : Town.PLUGINS;
        Settings timed = Town.AS_DESIRED.with("timing", oneOf(List.of("desired", "cheapest", "earliest", "latest")));
        settings = (seed % 3 == 0 ? timed : Town.SETTINGS)
                .with("traffic.everyDay", seed % 4 == 3 ? "07:30 1.6, 09:00 1, 11:10 2.5, 11:40 1.2" : "");
    }

    /** The matrix is asymmetric, breaks the triangle inequality, and may lack a way. */
    Day day() {
        double[][] seconds = new double[PLACES][PLACES];
        for (int from = 0; from < PLACES; from++) {
            for (int to = 0; to < PLACES; to++) {
                seconds[from][to] = from == to ? 0 : between(120, 1500);
            }
        }
        if (chance(0.25)) {
            seconds[random.nextInt(PLACES / 2)][PLACES - 1] = TravelTimes.NO_WAY;
            seconds[PLACES - 2][random.nextInt(PLACES / 2)] = TravelTimes.NO_WAY;
        }
        List<Request> requests = new ArrayList<>();
        while (requests.size() < 20) {
            requests.add(call("r" + ids++, 7 * 60 * MINUTE, requests));
        }
        return Day.builder()
                .places(places)
                .travel(TravelMatrix.ofSeconds(seconds, 30))
                .vehicles(Stream.generate(() -> vehicle("van" + ids++))
                        .limit(hasManyVans ? 9 : 4)
                        .toList())
                .taxis(
                        chance(0.6)
                                ? List.of(Town.taxi().toBuilder()
                                        .count(chance(0.5) ? 3 : null)
                                        .build())
                                : List.of())
                .requests(requests)
                .build();
    }

    LiveDay open() {
        LiveDay live = LiveDay.open(day(), plugins, settings, SEARCH).at(Town.time("06:30"));
        pending = live.propose(SEARCH);
        return live;
    }

    Command next(LiveDay live) {
        long now = live.now().millis();
        String job = oneOf(live.day().requests()).id();
        String van = live.day().vehicles().isEmpty()
                ? "none"
                : oneOf(live.day().vehicles()).id();
        String target = chance(0.8) || live.routes().isEmpty()
                ? van
                : chance(0.5) ? "taxi" : oneOf(live.routes()).vehicle();
        List<Break> breaks = live.day().vehicles().stream()
                .flatMap(vehicle -> vehicle.breaks().stream())
                .toList();
        String pause = breaks.isEmpty() ? "none" : oneOf(breaks).id();
        String id = "n" + ids++;
        return switch (random.nextInt(47)) {
            case 0, 1, 2, 3, 4, 5 ->
                new Command("book", id, day -> day.book(call(id, now, day.day().requests())));
            case 6, 7, 8, 9, 10, 11 -> new Command("clock", "", day -> day.at(ClockTime.nearest(now + minutes(0, 40))));
            case 12 -> new Command("cancel", job, day -> day.cancel(job));
            case 13 -> new Command("noShow", job, day -> day.noShow(job));
            case 14 -> new Command("changeRequest", job, day -> day.changeRequest(request(job, now)));
            case 15 -> new Command("move", job, day -> day.move(job, target));
            case 16 -> new Command("forceMove", job, day -> day.forceMove(job, target));
            case 17 -> new Command("pin", job, day -> chance(0.5) ? day.pin(job) : day.unpin(job));
            case 18, 19 -> new Command("replan", "", day -> day.replan(SEARCH));
            case 20, 21 -> new Command("adopt", "", this::adoptAndPropose);
            case 22 ->
                new Command(
                        "breakdown",
                        van,
                        day -> day.forceBreak(van, pause(id, now - (chance(0.7) ? 0 : minutes(0, 20)), 0)));
            case 23 ->
                new Command(
                        "forceBreak",
                        van,
                        day -> day.forceBreak(van, pause(id, now + minutes(0, 120), minutes(0, 30))));
            case 24 ->
                chance(0.5)
                        ? new Command("withdrawBreak", pause, day -> day.withdrawBreak(pause))
                        : new Command(
                                "changeBreak",
                                pause,
                                day -> day.changeBreak(pause(pause, now + minutes(0, 60), minutes(0, 30))));
            case 25 ->
                chance(0.6)
                        ? new Command("addVehicle", id, day -> day.addVehicle(vehicle(id)))
                        : new Command("withdrawVehicle", van, day -> day.withdrawVehicle(van));
            case 26 -> new Command("changeVehicle", van, day -> day.changeVehicle(changed(day, van)));
            case 27 ->
                new Command(
                        "traffic",
                        "",
                        day -> chance(0.5)
                                ? day.withTrafficFactor(chance(0.4) ? 1 : chance(0.05) ? 100 : between(0.7, 1.6))
                                : day.withTravelTime(
                                        oneOf(places).id(), oneOf(places).id(), Duration.ofMillis(minutes(1, 40))));
            case 28 ->
                chance(0.5)
                        ? new Command("confirm", "", LiveDay::confirm)
                        : new Command(
                                "configure",
                                "",
                                day -> day.configure(
                                        plugins, settings.with("objectives.waiting.linear", "" + random.nextInt(5))));
            case 29 ->
                new Command("ask", job, day -> {
                    assertThat(day.explain(chance(0.8) ? job : pause)).isNotNull();
                    Request request = call(id, now, day.day().requests());
                    return day.quote(request).offers().stream()
                            .findFirst()
                            .map(offer -> booked(day, request, offer))
                            .orElse(day);
                });
            case 30, 31 -> wildReport(live);
            case 32 ->
                new Command(
                        "delay", van, day -> day.reportDelay(van, Duration.ofMillis(chance(0.2) ? 0 : minutes(5, 40))));
            case 33 -> acknowledgement(live, job);
            case 34, 35, 36 -> new Command("undo", "", this::undoRecent);
            default -> report(live);
        };
    }

    /** An offer is just what its booking gives. */
    private static LiveDay booked(LiveDay live, Request request, Offer offer) {
        LiveDay booked = live.book(request, offer.offset());
        assertThat(booked.trip(request.id()).vehicle()).isEqualTo(offer.trip().vehicle());
        assertThat(booked.trip(request.id()).request().promise())
                .isEqualTo(offer.trip().request().promise());
        return booked;
    }

    /** Notes what a command has done. */
    void observe(LiveDay before, LiveDay after) {
        after.day().requests().stream()
                .skip(before.day().requests().size())
                .filter(request -> request.continues().isEmpty())
                .forEach(request -> bookingTimes.put(request.id(), after.now().millis()));
        if (!after.equals(before) && after.now().equals(before.now())) {
            history.add(List.of(before, after));
        }
    }

    long latestReport(String vehicle) {
        return latestReports.getOrDefault(vehicle, 0L);
    }

    long bookedAt(String request) {
        return bookingTimes.getOrDefault(request, 0L);
    }

    boolean hasAcknowledgedALegOf(Trip trip, LiveDay live) {
        return trip.request()
                        .follows()
                        .filter(first -> vouchedFor.contains(first.request()))
                        .isPresent()
                || live.day().requests().stream()
                        .anyMatch(later -> vouchedFor.contains(later.id())
                                && later.follows()
                                        .map(Follows::request)
                                        .equals(Optional.of(trip.request().id())));
    }

    boolean hasVouchedFor(String job) {
        return vouchedFor.contains(job);
    }

    private LiveDay undoRecent(LiveDay live) {
        if (history.isEmpty()) {
            return live;
        }
        List<LiveDay> change = oneOf(history.subList(Math.max(0, history.size() - 12), history.size()));
        reported.clear();
        return live.undo(change.get(0), change.get(1)).day();
    }

    private Command acknowledgement(LiveDay live, String otherwise) {
        String job = live.alerts().stream()
                .filter(alert -> alert.kind() == Alert.Kind.DOUBTFUL)
                .flatMap(alert -> alert.reason().job().stream())
                .findFirst()
                .orElse(otherwise);
        vouchedFor.add(job);
        return new Command("acknowledge", job, day -> day.acknowledge(job));
    }

    /** Of any stop at all: as if reached now, or an hour or two ago. */
    private Command wildReport(LiveDay live) {
        if (live.routes().isEmpty()) {
            return report(live);
        }
        Route route = oneOf(live.routes());
        ClockTime time = ClockTime.nearest(live.now().millis() - (chance(0.7) ? 0 : minutes(0, 120)));
        return report(
                route, chance(0.3) ? route.stops().get(route.stops().size() - 1) : oneOf(route.stops()), time, false);
    }

    private Command report(Route route, Stop stop, ClockTime time, boolean corrects) {
        String job = stop.job().orElse(null);
        return new Command(
                corrects ? "correct" : "report", route.vehicle() + " " + stop.kind() + " " + job + " " + time, day -> {
                    LiveDay next = corrects
                            ? day.correctArrival(route.vehicle(), stop.kind(), job, time)
                            : day.reportArrival(route.vehicle(), stop.kind(), job, time);
                    latestReports.merge(route.vehicle(), time.millis(), Math::max);
                    if (corrects || !stop.done() || stop.estimated()) {
                        reported.put(stop.kind() + " " + job, time);
                    }
                    return next;
                });
    }

    /** A report that is a little or far off, and then its correction, give the routes that the right one does. */
    void checkCorrection(LiveDay live) {
        for (Route route : live.routes().isEmpty() ? List.<Route>of() : List.of(oneOf(live.routes()))) {
            Stop stop = route.stops().stream()
                    .filter(next -> !next.done())
                    .skip(random.nextInt(3))
                    .findFirst()
                    .orElse(null);
            if (stop == null || live.alerts().stream().anyMatch(alert -> alert.kind() == Alert.Kind.DOUBTFUL)) {
                return;
            }
            String job = stop.job().orElse(null);
            ClockTime right = ClockTime.nearest(stop.begin().orElseThrow().millis() + minutes(-5, 15));
            ClockTime wrong = right.plus(Duration.ofMillis(chance(0.5) ? minutes(1, 180) : -minutes(1, 180)));
            try {
                LiveDay direct = live.reportArrival(route.vehicle(), route.shift(), stop.kind(), job, right);
                LiveDay corrected = live.reportArrival(route.vehicle(), route.shift(), stop.kind(), job, wrong)
                        .correctArrival(route.vehicle(), route.shift(), stop.kind(), job, right);
                assertThat(stopsOf(corrected, route))
                        .as("%s of %s at %s, first at %s", stop.kind(), job, right, wrong)
                        .containsExactlyElementsOf(stopsOf(direct, route));
                assertThat(corrected.trips())
                        .map(Trip::toString)
                        .isEqualTo(direct.trips().stream().map(Trip::toString).toList());
            } catch (RefusedException contradicted) {
                // One of the times is at odds with an earlier report.
            }
        }
    }

    private static List<Stop> stopsOf(LiveDay live, Route route) {
        return live.routes().stream()
                .filter(own -> own.vehicle().equals(route.vehicle()) && own.shift() == route.shift())
                .flatMap(own -> own.stops().stream())
                .toList();
    }

    /** Each stop that counts as reported still has the time that was first reported, or last corrected. */
    void checkReportedTimes(LiveDay live) {
        for (Route route : live.routes()) {
            for (Stop stop : route.stops()) {
                stop.job()
                        .filter(job -> stop.done() && !stop.estimated())
                        .map(job -> reported.get(stop.kind() + " " + job))
                        .ifPresent(time -> assertThat(stop.arrive()).contains(time));
            }
        }
    }

    private LiveDay adoptAndPropose(LiveDay live) {
        LiveDay adopted = live.adopt(pending);
        pending = adopted.propose(SEARCH);
        return adopted;
    }

    /** Mostly of a stop that is about due, at about its time. */
    private Command report(LiveDay live) {
        List<Command> reports = new ArrayList<>();
        for (Route route : live.routes()) {
            for (Stop stop : route.stops()) {
                long due = stop.begin().orElseThrow().millis();
                if (due < live.now().millis() + 15 * MINUTE
                        && chance(stop.done() ? 0.1 : stop.kind() == StopKind.END ? 0.2 : 1)) {
                    ClockTime time = ClockTime.nearest(due + (chance(0.3) ? 0 : minutes(-8, 25)));
                    reports.add(report(route, stop, time, chance(0.1)));
                }
            }
        }
        return reports.isEmpty()
                ? new Command("clock", "", day -> day.at(day.now().plus(Town.minutes(10))))
                : oneOf(reports);
    }

    private FleetVehicle vehicle(String id) {
        return FleetVehicle.builder(id)
                .start(depot())
                .end(depot())
                .shifts(
                        chance(0.7)
                                ? List.of(Window.of("07:00", "16:00"))
                                : List.of(
                                        Window.of("06:30", "10:00"),
                                        Window.of(chance(0.5) ? "10:00" : "10:30", "17:00")))
                .layouts(List.of(Load.of("seat", 2 + random.nextInt(3))))
                .speedFactor(chance(0.7) ? 1 : 1.3)
                .maxDuration(chance(0.2) ? Duration.ofHours(6) : null)
                .group(chance(0.15) ? "prone" : null)
                .breaks(
                        chance(0.6)
                                ? List.of(Town.pause("lunch" + ids++, "11:00", "12:30", 30).toBuilder()
                                        .place(chance(0.3) ? oneOf(places) : null)
                                        .build())
                                : List.of())
                .build();
    }

    private @Nullable Place depot() {
        return hasShapes && chance(0.2) ? null : oneOf(places);
    }

    private FleetVehicle changed(LiveDay live, String id) {
        FleetVehicle other = vehicle(id);
        return live.day().vehicles().stream()
                .filter(vehicle -> vehicle.id().equals(id) && chance(0.7))
                .map(vehicle -> vehicle.toBuilder()
                        .layouts(other.layouts())
                        .speedFactor(other.speedFactor())
                        .end(other.fixedEnd().orElse(null))
                        .build())
                .findFirst()
                .orElse(other);
    }

    /** It may follow one of the others, with little time to spare or none. */
    private Request call(String id, long from, List<Request> others) {
        if (!hasShapes || others.isEmpty() || chance(0.5)) {
            return request(id, from);
        }
        Request first = oneOf(others.subList(Math.max(0, others.size() - 8), others.size()));
        long stay = minutes(0, 90);
        long opens = first.targetTime().millis() + stay + minutes(-10, 60);
        return request(id, from).toBuilder()
                .dropoff(null)
                .pickup(new Window(ClockTime.nearest(opens), ClockTime.nearest(opens + minutes(10, 60))))
                .follows(Follows.of(first.id(), Duration.ofMillis(stay)))
                .build();
    }

    private Request request(String id, long from) {
        long opens = from + minutes(-10, 300);
        Window window = new Window(ClockTime.nearest(opens), ClockTime.nearest(opens + minutes(0, 45)));
        Request.Builder request = Request.builder(id, oneOf(places), oneOf(places))
                .boarding(Duration.ofMillis(minutes(0, 4)))
                .alighting(Duration.ofMillis(minutes(0, 3)))
                .needs(Load.of("seat", 1 + random.nextInt(2)))
                .maxRide(chance(0.6) ? Duration.ofMillis(minutes(20, 50)) : null)
                .priority(random.nextInt(2))
                .group(chance(0.1) ? "prone" : null);
        return (chance(0.6) ? request.pickup(window) : request.dropoff(window)).build();
    }

    private Break pause(String id, long opens, long width) {
        return Break.builder(
                        id,
                        new Window(ClockTime.nearest(opens), ClockTime.nearest(opens + width)),
                        chance(0.05) ? Duration.ofDays(10) : Duration.ofMillis(minutes(0, 150)))
                .place(chance(0.4) ? oneOf(places) : null)
                .build();
    }

    private long minutes(int least, int most) {
        return random.nextInt(least, most + 1) * MINUTE;
    }

    /** The JDK's own method gives other values from one version to the next. */
    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
