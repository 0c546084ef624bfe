package rebus.studies.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

/** The draws of one simulation. Times are milliseconds. */
final class Script {
    private static final Parameter<Double> BOOKED_LIVE =
            share("bookedLive", "The share of requests that are booked during the day");
    private static final Parameter<Duration> NOTICE = Parameter.duration(
            "notice", Duration.ofHours(2), "How long before the trip such a booking comes, give or take a half");
    private static final Parameter<Double> CANCELLATIONS =
            share("cancellations", "The share of requests that are cancelled");
    private static final Parameter<Double> NO_SHOWS = share("noShows", "The share of riders who are not there");
    private static final Parameter<Double> BREAKDOWNS =
            share("breakdowns", "The share of vehicles that break down once");
    private static final Parameter<Duration> REPAIR =
            Parameter.duration("repair", Duration.ofHours(2), "How long a breakdown lasts");
    private static final Parameter<Integer> REPLAN_ITERATIONS =
            Parameter.integer("replanIterations", 100, "The steps of search in each replan");

    static final List<Parameter<?>> PARAMETERS = List.of(
            BOOKED_LIVE,
            NOTICE,
            Pace.TRAVEL_NOISE,
            Pace.HANDLING_NOISE,
            Pace.TRAFFIC,
            Pace.BOARDING_FACTOR,
            Pace.ALIGHTING_FACTOR,
            CANCELLATIONS,
            NO_SHOWS,
            BREAKDOWNS,
            REPAIR,
            REPLAN_ITERATIONS);

    /** Something that is told to the dispatcher at a time which no plan affects. */
    record Call(long time, boolean isBooking, UnaryOperator<LiveDay> command) {}

    private final ParameterValues values;
    private final long seed;
    private final Pace pace;
    private final Journeys journeys;
    private final Set<String> unwanted = new HashSet<>();
    private final List<Call> calls = new ArrayList<>();
    private final Set<String> bookedLive = new HashSet<>();
    private final Set<String> absent = new HashSet<>();

    Script(Day day, Settings settings, long seed) {
        values = settings.section(Simulation.SECTION, PARAMETERS);
        this.seed = seed;
        pace = new Pace(settings, values, this::random);
        TravelTimes travel = day.travel().between(day.places());
        Map<Place, Integer> indexes = new HashMap<>();
        day.places().forEach(place -> indexes.put(place, indexes.size()));
        ToLongFunction<Request> leaves = request -> {
            double direct = 1000
                    * travel.seconds(
                            Objects.requireNonNull(indexes.get(request.from())),
                            Objects.requireNonNull(indexes.get(request.to())));
            return request.pickup().map(window -> window.opens().millis()).orElseGet(() ->
                    (long) Math.max(0, request.dropoff().orElseThrow().opens().millis() - direct));
        };
        journeys = new Journeys(day);
        journeys.firstLegs().forEach(first -> addJourney(journeys.from(first), leaves));
        day.vehicles().forEach(this::addBreakdown);
        calls.sort(Comparator.comparingLong(Call::time));
    }

    private static Parameter<Double> share(String name, String meaning) {
        return Parameter.number(name, 0, meaning).between(0, 1);
    }

    /** All draws are made whatever the shares, so that a greater share only adds to the events of a smaller one. */
    private record Draws(double live, double cancels, double staysAway, double notice, double callsOff) {
        Draws(SplittableRandom random) {
            this(
                    random.nextDouble(),
                    random.nextDouble(),
                    random.nextDouble(),
                    random.nextDouble(),
                    random.nextDouble());
        }
    }

    /** A rider books all legs in one call. With any leg, she cancels those after it. */
    private void addJourney(List<Request> legs, ToLongFunction<Request> leaving) {
        Draws first = drawsOf(legs.get(0));
        long notice = (long) (values.get(NOTICE).toMillis() * (0.5 + first.notice()));
        // A call at 0:00 would come before the day starts.
        long books = Math.max(1, leaving.applyAsLong(legs.get(0)) - notice);
        if (first.live() < values.get(BOOKED_LIVE)) {
            for (Request leg : legs) {
                bookedLive.add(leg.id());
                calls.add(new Call(books, true, day -> day.book(leg)));
            }
            if (legs.size() > 1) {
                calls.add(new Call(books, false, day -> areAllTaken(day, legs) ? day : cancelled(day, legs)));
            }
        }
        for (Request leg : legs) {
            Draws own = drawsOf(leg);
            boolean cancels = own.cancels() < values.get(CANCELLATIONS);
            boolean staysAway = own.staysAway() < values.get(NO_SHOWS);
            if (cancels) {
                long callsOff = books + (long) (Math.max(0, leaving.applyAsLong(leg) - books) * own.callsOff());
                calls.add(new Call(callsOff, false, day -> cancelled(day, journeys.from(leg))));
            }
            if (staysAway) {
                absent.add(leg.id());
            }
            if (cancels || staysAway) {
                journeys.from(leg).forEach(later -> unwanted.add(later.id()));
            }
        }
    }

    private Draws drawsOf(Request request) {
        return new Draws(random("request " + request.id()));
    }

    private static boolean areAllTaken(LiveDay day, List<Request> legs) {
        try {
            return legs.stream().noneMatch(leg -> day.trip(leg.id()).status() == Trip.Status.UNSERVED);
        } catch (RefusedException notBooked) {
            return false;
        }
    }

    /** If the first is refused, as its rider is aboard, all stay. */
    private static LiveDay cancelled(LiveDay day, List<Request> legs) {
        return withoutLaterLegs(day.cancel(legs.get(0).id()), legs);
    }

    private static LiveDay withoutLaterLegs(LiveDay day, List<Request> legs) {
        LiveDay live = day;
        for (Request leg : legs.subList(1, legs.size())) {
            try {
                live = live.cancel(leg.id());
            } catch (RefusedException overtaken) {
                // It is under way, or was never booked.
            }
        }
        return live;
    }

    /** The dispatcher marks a rider as absent, and calls off her later legs. */
    LiveDay noShow(LiveDay day, Request leg) {
        return withoutLaterLegs(day.noShow(leg.id()), journeys.from(leg));
    }

    private void addBreakdown(FleetVehicle vehicle) {
        SplittableRandom random = random("vehicle " + vehicle.id());
        if (random.nextDouble() >= values.get(BREAKDOWNS)) {
            return;
        }
        Window shift = vehicle.shifts().get(random.nextInt(vehicle.shifts().size()));
        ClockTime time = ClockTime.nearest(
                Math.max(1, shift.opens().millis() + (long) (shift.width().toMillis() * random.nextDouble())));
        Break repair = Break.builder(vehicle.id() + "-breakdown", new Window(time, time), values.get(REPAIR))
                .build();
        calls.add(new Call(time.millis(), false, day -> brokenDown(day, vehicle.id(), repair)));
    }

    /** The driver reports the break at once, unless a stop has to be finished first. */
    private static LiveDay brokenDown(LiveDay day, String vehicle, Break repair) {
        LiveDay stopped = day.forceBreak(vehicle, repair);
        boolean atOnce = stopped.routes().stream()
                .flatMap(route -> route.stops().stream())
                .anyMatch(stop -> stop.job().equals(Optional.of(repair.id()))
                        && stop.begin().equals(Optional.of(day.now())));
        return atOnce ? stopped.reportArrival(vehicle, StopKind.BREAK, repair.id(), day.now()) : stopped;
    }

    /** In order of time. */
    List<Call> calls() {
        return calls;
    }

    boolean isBookedLive(String request) {
        return bookedLive.contains(request);
    }

    /** Whether its rider would call it off in any case. One that is cancelled all the same is part of a journey that was denied. */
    boolean isUnwanted(String request) {
        return unwanted.contains(request);
    }

    boolean isAbsent(String request) {
        return absent.contains(request);
    }

    int replanIterations() {
        return values.get(REPLAN_ITERATIONS);
    }

    Pace pace() {
        return pace;
    }

    private SplittableRandom random(String subject) {
        long mixed = new SplittableRandom(seed).nextLong();
        for (int index = 0; index < subject.length(); index++) {
            mixed = new SplittableRandom(mixed ^ subject.charAt(index)).nextLong();
        }
        return new SplittableRandom(mixed);
    }
}
