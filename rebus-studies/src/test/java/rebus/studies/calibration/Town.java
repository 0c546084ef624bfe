package rebus.studies.calibration;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Traffic;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.core.AddedTimes;
import rebus.core.Plugins;
import rebus.core.Settings;

/** Makes up driven days with a known truth. From 07:00 to 15:00, each van takes two riders at a time along one street. */
final class Town {
    static final Traffic RUSH = Traffic.parse("07:00 1.3, 08:00 1.9, 09:00 1.6, 10:00 1.1, 13:00 1.5");

    private static final List<Place> PLACES = IntStream.range(0, 12)
            .mapToObj(index -> Place.builder("p" + index).build())
            .toList();
    private static final TravelMatrix STREET = TravelMatrix.ofSeconds(
            IntStream.range(0, 12)
                    .mapToObj(from -> IntStream.range(0, 12)
                            .mapToDouble(to -> 120.0 * Math.abs(from - to))
                            .toArray())
                    .toArray(double[][]::new),
            30);

    int vans = 12;
    Traffic traffic = RUSH;
    double driveSpread = 0.2;
    double handlingSpread = 0.4;
    double boardingFactor = 1;
    double alightingFactor = 1;

    /** The most that an empty van stands by, and that it waits at a pickup for the planned time. */
    double standbySeconds;

    double waitSeconds;

    /** What a plugin adds to each boarding, and to each place's setup. */
    int addedSeconds;

    /** What becomes of each true stop on its way to the file. */
    UnaryOperator<Stop> reporting = stop -> stop;

    SplittableRandom random = new SplittableRandom(1);
    final Evidence evidence = new Evidence();

    Town drive(int days) {
        for (int day = 0; day < days; day++) {
            driveOn(null);
        }
        return this;
    }

    void driveOn(@Nullable LocalDate date) {
        List<FleetVehicle> vehicles = new ArrayList<>();
        List<Request> requests = new ArrayList<>();
        List<Route> routes = new ArrayList<>();
        for (int van = 0; van < vans; van++) {
            vehicles.add(FleetVehicle.builder("v" + van, PLACES.get(0), PLACES.get(0))
                    .shifts(List.of(Window.of("06:00", "20:00")))
                    .layouts(List.of(Load.of("seat", 4)))
                    .speedFactor(van % 2 == 0 ? 1 : 0.8)
                    .build());
            routes.add(new Shift(vehicles.get(van)).drive(requests));
        }
        Day day = Day.builder()
                .date(date)
                .places(PLACES)
                .travel(STREET)
                .vehicles(vehicles)
                .requests(requests)
                .build();
        evidence.add(
                day,
                AddedTimes.of(Plugins.none().with(new Lift(Duration.ofSeconds(addedSeconds))), Settings.none(), day),
                routes);
    }

    private double noise(double spread) {
        double variance = Math.log1p(spread * spread);
        return Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
    }

    private static ClockTime clock(double seconds) {
        return ClockTime.nearest(Math.round(1000 * seconds));
    }

    private static final class Lift extends DeclaredPlugin implements Constraint {
        private final Duration time;

        Lift(Duration time) {
            super("lift", "Adds time.");
            this.time = time;
        }

        @Override
        public void bind(RuleContext context) {
            context.extraBoarding(vehicle -> true, (any, request) -> time);
            context.extraSetup(place -> time);
        }
    }

    private final class Shift {
        private final FleetVehicle van;
        private final List<Stop> stops = new ArrayList<>();
        private double now = 7 * 3600;
        private int at;

        Shift(FleetVehicle van) {
            this.van = van;
        }

        Route drive(List<Request> requests) {
            while (now < 15 * 3600) {
                List<Request> party = List.of(book(requests), book(requests));
                now += standbySeconds * random.nextDouble();
                party.forEach(rider -> call(StopKind.PICKUP, rider, rider.equals(party.get(0)) ? waitSeconds : 0));
                party.forEach(rider -> call(StopKind.DROPOFF, rider, 0));
            }
            return Route.builder(van.id()).stops(stops).build();
        }

        private Request book(List<Request> requests) {
            int from = random.nextInt(12);
            Duration handling = Duration.ofMinutes(random.nextBoolean() ? 2 : 5);
            requests.add(Request.builder(
                            "r" + requests.size(), PLACES.get(from), PLACES.get((from + 1 + random.nextInt(11)) % 12))
                    .pickup(Window.of("06:00", "20:00"))
                    .boarding(handling)
                    .alighting(handling)
                    .build());
            return requests.get(requests.size() - 1);
        }

        private void call(StopKind kind, Request rider, double longestWait) {
            int to = PLACES.indexOf(kind == StopKind.PICKUP ? rider.from() : rider.to());
            now += traffic.secondsLeaving(STREET, at, to, van.speedFactor() / noise(driveSpread), clock(now));
            now += at == to ? 0 : addedSeconds;
            at = to;
            Stop.Builder stop = Stop.builder(kind).job(rider.id()).done(true).arrive(clock(now));
            now += longestWait * random.nextDouble();
            stops.add(reporting.apply(stop.begin(clock(now))
                    .depart(clock(now).plus(rider.boarding()))
                    .build()));
            now += rider.boarding().toSeconds()
                    * (kind == StopKind.PICKUP ? boardingFactor : alightingFactor)
                    * noise(handlingSpread);
            now += kind == StopKind.PICKUP ? addedSeconds : 0;
        }
    }
}
