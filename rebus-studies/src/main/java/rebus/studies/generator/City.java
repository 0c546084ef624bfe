package rebus.studies.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import rebus.api.day.Place;

/**
 * Where a day takes place: districts of homes, the clinics that their people visit, and depots. A bigger day has a
 * wider and somewhat denser city, in which trips are still local.
 */
final class City {
    private static final double RADIUS_KM_AT_300_REQUESTS = 7.5;
    private static final double LEAST_RADIUS_KM = 6;
    private static final double RADIUS_GROWTH = 0.38;
    private static final double DISTRICT_SPREAD_KM = 1.2;
    private static final int CLINICS_IN_REACH = 6;
    private static final int PLOTS_CONSIDERED = 3;
    private static final double SHORTEST_TRIP_KM = 0.8;

    /** A place, with its position in kilometres. */
    record Site(Place place, Point point) {}

    /** A district's centre, and the clinics nearest to it. */
    record District(Point centre, List<Site> clinics) {}

    private final Dice dice;
    private final double radiusKm;
    private final List<Place> places = new ArrayList<>();
    private final List<Site> depots;
    private final List<District> districts = new ArrayList<>();
    private int homes;

    City(int requests, Dice dice) {
        this.dice = dice;
        radiusKm =
                Math.max(LEAST_RADIUS_KM, RADIUS_KM_AT_300_REQUESTS * StrictMath.pow(requests / 300.0, RADIUS_GROWTH));
        depots = sites("depot", 1 + (int) Math.sqrt(requests / 150.0), 0.6);
        List<Site> clinics = sites("clinic", CLINICS_IN_REACH + requests / 60, 0.8);
        for (int i = 0; i < 12 + requests / 25; i++) {
            Point centre = anywhere(1);
            districts.add(new District(
                    centre,
                    clinics.stream()
                            .sorted(Comparator.comparingDouble(clinic -> centre.kmTo(clinic.point())))
                            .limit(CLINICS_IN_REACH)
                            .toList()));
        }
    }

    /** All places so far. */
    List<Place> places() {
        return places;
    }

    List<Place> depots() {
        return depots.stream().map(Site::place).toList();
    }

    District anyDistrict() {
        return dice.oneOf(districts);
    }

    Site clinicFor(District district) {
        return dice.oneOf(district.clinics());
    }

    /** A new home around a centre, too far from the other end of its trip to walk. */
    Site home(Point centre, Point otherEnd) {
        Point point;
        do {
            point = new Point(
                    dice.normal(centre.east(), DISTRICT_SPREAD_KM), dice.normal(centre.north(), DISTRICT_SPREAD_KM));
        } while (!point.isOnLand() || point.kmTo(otherEnd) < SHORTEST_TRIP_KM);
        homes++;
        return site("home-" + homes, point);
    }

    private List<Site> sites(String kind, int count, double shareOfRadius) {
        List<Site> sites = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            sites.add(site(kind + "-" + number, awayFrom(sites, shareOfRadius)));
        }
        return sites;
    }

    /** Nobody builds a depot or a clinic next door to another. */
    private Point awayFrom(List<Site> others, double shareOfRadius) {
        return Stream.generate(() -> anywhere(shareOfRadius))
                .limit(PLOTS_CONSIDERED)
                .max(Comparator.comparingDouble(plot -> others.stream()
                        .mapToDouble(other -> plot.kmTo(other.point()))
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }

    private Site site(String id, Point point) {
        Site site = new Site(point.named(id), point);
        places.add(site.place());
        return site;
    }

    /** The city grows inland from the shore, and thins out towards its edge. */
    private Point anywhere(double shareOfRadius) {
        Point point;
        do {
            double km = radiusKm * shareOfRadius * StrictMath.pow(dice.between(0, 1), 0.6);
            double bearing = dice.between(0, 2 * Math.PI);
            point = new Point(km * StrictMath.cos(bearing) - radiusKm / 2, km * StrictMath.sin(bearing) + radiusKm / 5);
        } while (!point.isOnLand());
        return point;
    }
}
