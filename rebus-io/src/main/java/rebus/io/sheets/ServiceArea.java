package rebus.io.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.StraightLines;

/** Notices coordinates that are on the earth, but nowhere near the rest of the day. */
final class ServiceArea {
    private static final StraightLines AS_THE_CROW_FLIES = StraightLines.of(1, 1);

    /** Where latitude and longitude are much alike, a swap moves a place less far than the limit. */
    private static final double SUSPECT_KM = 60;

    private final List<Place> centres;
    private final String centreName;
    private final double mostKm;

    ServiceArea(List<Coordinates> centres, String centreName, double mostKm) {
        this.centres = centres.stream().distinct().map(ServiceArea::place).toList();
        this.centreName = centreName;
        this.mostKm = mostKm;
    }

    /** The middle of some points, which a few wrong ones do not move; none if there are none. */
    static List<Coordinates> median(List<Coordinates> points) {
        double[] lats = points.stream().mapToDouble(Coordinates::lat).sorted().toArray();
        double[] lons = points.stream().mapToDouble(Coordinates::lon).sorted().toArray();
        return points.isEmpty() ? List.of() : List.of(new Coordinates(lats[lats.length / 2], lons[lons.length / 2]));
    }

    /** What is wrong with a place, if anything. */
    Optional<String> doubt(Place place) {
        if (centres.isEmpty() || place.coordinates().isEmpty()) {
            return Optional.empty();
        }
        double lat = place.coordinates().get().lat();
        double lon = place.coordinates().get().lon();
        if (distances(lat, lon).anyMatch(near -> near <= Math.min(SUSPECT_KM, mostKm))) {
            return Optional.empty();
        }
        double km = km(lat, lon);
        String found = "latitude " + lat + ", longitude " + lon + " is " + Math.round(km) + " km from " + centreName;
        if (km > SUSPECT_KM && Math.abs(lon) <= 90 && km(lon, lat) < Math.min(mostKm, km / 4)) {
            return Optional.of(found + "; the two look swapped, here or there");
        }
        if (km <= mostKm) {
            return Optional.empty();
        }
        if (lat == 0 || lon == 0) {
            return Optional.of(found + "; one of them is zero, so give the real one");
        }
        return Optional.of(found
                + (Math.min(km(lat, -lon), km(-lat, lon)) <= mostKm
                        ? "; one of them seems to have the wrong sign"
                        : "; check them, or raise import.maxDistanceKm"));
    }

    private double km(double lat, double lon) {
        return distances(lat, lon).min().orElseThrow();
    }

    /** To each centre, in kilometres. */
    private DoubleStream distances(double lat, double lon) {
        Place place = place(new Coordinates(lat, lon));
        return centres.stream()
                .mapToDouble(centre ->
                        AS_THE_CROW_FLIES.between(List.of(centre, place)).metres(0, 1) / 1000);
    }

    private static Place place(Coordinates point) {
        return Place.builder("point").coordinates(point).build();
    }
}
