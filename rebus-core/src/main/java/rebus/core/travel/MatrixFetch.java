package rebus.core.travel;

import java.util.List;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;

/** Extends a matrix to a longer list of places, asking the source for the new rows and columns alone. */
public final class MatrixFetch {
    /** Seconds and metres, in the source's answer and in the matrix, and half as much again to work in. */
    private static final double BYTES_PER_CELL = 2 * 2 * Double.BYTES * 1.5;

    private final OpenSource source;
    private final Day day;
    private final TravelMatrix known;
    private final List<Place> places;
    private final PlaceFaults faults;

    public MatrixFetch(OpenSource source, Day day, TravelMatrix known, List<Place> places) {
        this.source = source;
        this.day = day;
        this.known = known;
        this.places = places;
        faults = new PlaceFaults(day);
    }

    public TravelMatrix run() {
        if (places.size() == known.size()) {
            return known;
        }
        requireCoordinates();
        requireMemory();
        TravelTimes fetched = fetch();
        TravelMatrix matrix = source.guarded(() -> known.extended(places.size(), fetched));
        for (int index : CutOffPlaces.find(day, places, matrix, known.size())) {
            faults.add(
                    places.get(index).id(),
                    "no road leads both to it and from it; check its coordinates, and that the map holds the way there");
        }
        faults.throwIfAny();
        return matrix;
    }

    private void requireCoordinates() {
        for (Place place : places) {
            if (place.coordinates().isEmpty()) {
                faults.add(place.id(), "it has no coordinates, which " + source.name() + " needs; give lat and lon");
            }
        }
        faults.throwIfAny();
    }

    private void requireMemory() {
        double bytes = BYTES_PER_CELL * (Math.pow(places.size(), 2) - Math.pow(known.size(), 2));
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    "places",
                    "road times between " + places.size()
                            + " places need more memory than there is; plan fewer at a time,"
                            + " or give more, as in JAVA_OPTS=-Xmx" + (long) Math.ceil(bytes / (1 << 30)) + "g");
        }
    }

    private TravelTimes fetch() {
        List<Place> old = places.subList(0, known.size());
        List<Place> added = places.subList(known.size(), places.size());
        // Faults in opening are about settings; only those that follow are about places.
        source.network();
        try {
            TravelTimes rows = source.times(added, places);
            return new NewCells(rows, old.isEmpty() ? rows : source.times(old, added));
        } catch (BadInputException e) {
            throw faults.explaining(e, places);
        }
    }

    /** The two answers, indexed as the whole matrix is. */
    private final class NewCells implements TravelTimes {
        private final int first = known.size();
        private final TravelTimes rows;
        private final TravelTimes columns;

        NewCells(TravelTimes rows, TravelTimes columns) {
            this.rows = rows;
            this.columns = columns;
        }

        @Override
        public double seconds(int from, int to) {
            return checked(
                    from >= first ? rows.seconds(from - first, to) : columns.seconds(from, to - first), from, to);
        }

        @Override
        public double metres(int from, int to) {
            return checked(from >= first ? rows.metres(from - first, to) : columns.metres(from, to - first), from, to);
        }

        private double checked(double value, int from, int to) {
            if (!(value >= 0)) {
                throw source.failure(
                        "gave " + value + " from \"" + places.get(from) + "\" to \"" + places.get(to)
                                + "\"; times and distances are 0 or more",
                        null);
            }
            return from == to ? 0 : value;
        }
    }
}
