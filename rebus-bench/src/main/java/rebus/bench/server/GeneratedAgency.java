package rebus.bench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Fills a server with an agency, through its sheets and its ordinary calls. A rider's name and address depend on her number
 * alone, so a smaller agency has the first riders of a larger one, and the same standing trips.
 */
final class GeneratedAgency {
    static final String API = "/api/v1/";

    private static final List<String> SYLLABLES =
            List.of("an ber car dal el fin gar hol ing jen kal lin mar nor ol per ras sten tor ul vik wen".split(" "));
    private static final List<String> WAYS = List.of("Road", "Street", "Lane", "Avenue");
    private static final int FIRST_NAMES = 300;
    private static final int LAST_NAMES = 5000;
    private static final int STREETS = 800;
    private static final int CLINICS = 12;
    private static final int TRIPS_PER_VEHICLE = 10;
    private static final int ROWS_PER_SHEET = 20_000;

    private final Caller caller;
    private final LocalDate today;

    GeneratedAgency(Caller caller, LocalDate today) {
        this.caller = caller;
        this.today = today;
    }

    /** Some names are far more common than others. */
    static String name(int rider) {
        SplittableRandom random = new SplittableRandom(rider);
        return word((int) (FIRST_NAMES * Math.pow(random.nextDouble(), 2))) + " "
                + word(FIRST_NAMES + (int) (LAST_NAMES * Math.pow(random.nextDouble(), 3)));
    }

    static String address(int rider) {
        SplittableRandom random = new SplittableRandom(-1L - rider);
        int street = random.nextInt(STREETS);
        return 1 + random.nextInt(150) + " " + word(7 * street) + " " + WAYS.get(street % WAYS.size());
    }

    private static String word(int number) {
        StringBuilder word = new StringBuilder();
        for (int rest = number + SYLLABLES.size(); rest > 0; rest /= SYLLABLES.size()) {
            word.append(SYLLABLES.get(rest % SYLLABLES.size()));
        }
        return word.toString();
    }

    /** Each past day is made from single trips of its own, and closed. The standing trips begin today. */
    void fill(int riders, int pastDays, int pastTrips, int standingTrips) throws IOException {
        caller.call("PUT", API + "agency/settings", json("{'zone': 'UTC', 'boarding': '2m', 'maxExcessRide': '30m'}"));
        load(
                "places",
                "Id,Name,Lat,Lon",
                CLINICS,
                clinic -> "clinic-" + clinic + ",Clinic " + clinic + point(-clinic - 1));
        load("places", "Id,Address,Lat,Lon", riders, rider -> "home-" + rider + "," + address(rider) + point(rider));
        load(
                "riders",
                "Id,Name,Phone,Home",
                riders,
                rider -> "rider-" + rider + "," + name(rider) + ",555 " + (100_000 + rider) + ",home-" + rider);
        load(
                "vehicles",
                "Id,Start,Shifts,Layouts,Starts,Repeat",
                1 + standingTrips / TRIPS_PER_VEHICLE,
                van -> "van-" + van + ",clinic-0,06:00-19:00,6 seat," + today.minusDays(pastDays) + ",daily");
        String headings = "Id,Rider,To,Pickup,Starts,Repeat";
        load("trips", headings, standingTrips, trip -> "standing-" + trip + ride(trip, trip) + today + ",daily");
        load(
                "trips",
                headings,
                pastDays * pastTrips,
                trip -> "single-" + trip + ride(trip, trip % riders) + today.minusDays(1 + trip / pastTrips) + ",");
        for (LocalDate date : today.minusDays(pastDays).datesUntil(today).toList()) {
            caller.call("POST", API + "days/" + date + "/from-agency", order(date));
            caller.call("POST", API + "days/" + date + "/close", json("{'others': 'completed'}"));
        }
    }

    static byte[] order(LocalDate date) {
        return json("{'date': '" + date + "'}");
    }

    private static String point(int place) {
        SplittableRandom random = new SplittableRandom(1_000_000L + place);
        return String.format(
                Locale.ROOT, ",%.5f,%.5f", random.nextDouble(55.63, 55.73), random.nextDouble(12.42, 12.58));
    }

    private static String ride(int trip, int rider) {
        return ",rider-" + rider + ",clinic-" + trip % CLINICS + ","
                + LocalTime.of(7, 0).plusMinutes(trip * 37L % 600) + ",";
    }

    private void load(String kind, String headings, int count, IntFunction<String> row) throws IOException {
        for (List<String> rows :
                Lists.partition(IntStream.range(0, count).mapToObj(row).toList(), ROWS_PER_SHEET)) {
            caller.upload(API + "agency/sheets", kind, headings + "\n" + String.join("\n", rows));
        }
    }

    private static byte[] json(String singleQuoted) {
        return singleQuoted.replace('\'', '"').getBytes(UTF_8);
    }
}
