package rebus.studies.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;

/**
 * Makes days from a seed. It is immutable. The places and trips depend on the seed and the number of requests alone,
 * so days that differ in fleet can be compared pair by pair.
 */
public final class DayGenerator {
    private static final int MOST_REQUESTS = 100_000;
    private static final int MOST_VEHICLES = 10_000;

    private final Service service;
    private final int requests;
    private final @Nullable Integer vehicles;
    private final boolean links;

    private DayGenerator(Service service, int requests, @Nullable Integer vehicles, boolean links) {
        this.links = links;
        this.service = service;
        this.requests = requests;
        this.vehicles = vehicles;
    }

    /** The service of the paper's section 2: 300 requests for five kinds of space, 24 mixed vehicles, and taxis. */
    public static DayGenerator copenhagen() {
        return new DayGenerator(Service.COPENHAGEN, 300, null, false);
    }

    /** The illustration of section 3.3: 30 seated parties in one morning, four cars with four seats, and no taxis. */
    public static DayGenerator tableOne() {
        return new DayGenerator(Service.SECTION_3_3, 30, 4, false);
    }

    /** With this many requests, at most 100,000. The area grows with them, and so does a fleet of unstated size. */
    public DayGenerator requests(int count) {
        return new DayGenerator(service, count, vehicles, links);
    }

    /** With this many vehicles, at most 10,000. */
    public DayGenerator vehicles(int count) {
        return new DayGenerator(service, requests, count, links);
    }

    /** Whether each trip home {@linkplain Request#follows() follows} its way out. By default none does. Nothing else changes. */
    public DayGenerator roundTrips(boolean linked) {
        return new DayGenerator(service, requests, vehicles, linked);
    }

    /**
     * The day of this seed.
     *
     * @throws BadInputException if there are too many or too few requests or vehicles
     */
    public Day generate(long seed) {
        refuseBadCounts();
        SplittableRandom random = new SplittableRandom(seed);
        City city = new City(requests, new Dice(random.split()));
        List<Request> trips = new Bookings(service, city, new Dice(random.split()), links).take(requests);
        List<Place> depots = city.depots();
        return Day.builder()
                .places(city.places())
                .vehicles(IntStream.rangeClosed(1, fleetSize())
                        .mapToObj(number -> service.fleet().vehicle(number, depotOf(number, depots)))
                        .toList())
                .taxis(service.fleet().taxis())
                .requests(trips)
                .build();
    }

    /** The paper has 24 vehicles for 300 requests. */
    private int fleetSize() {
        return vehicles == null ? (requests * 24 + 299) / 300 : vehicles;
    }

    /** Steps of the golden ratio share no cycle with kinds of vehicle or shifts, so each depot gets a mix. */
    private static Place depotOf(int vehicle, List<Place> depots) {
        return depots.get((int) (vehicle * 0.6180339887 % 1 * depots.size()));
    }

    private void refuseBadCounts() {
        List<Fault> faults = new ArrayList<>();
        if (requests < 0 || requests > MOST_REQUESTS) {
            faults.add(Fault.at("requests", requests + " is out of range; give 0 to " + MOST_REQUESTS));
        }
        if (vehicles != null && (vehicles < 0 || vehicles > MOST_VEHICLES)) {
            faults.add(Fault.at("vehicles", vehicles + " is out of range; give 0 to " + MOST_VEHICLES));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
