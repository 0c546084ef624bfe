package rebus.core.travel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;

/** A source's rows and columns for the places from {@code firstNew} on, indexed as the whole matrix is. */
final class NewCells implements TravelTimes {
    private static final int LEFT_OUT = -1;

    private final OpenSource source;
    private final List<Place> places;

    /** For each place, its index among those that the source is asked about. */
    private final int[] asked;

    private final int firstNewAsked;
    private final TravelTimes rows;
    private final TravelTimes columns;

    /** Asks the source. There is no way to or from a place that is left out, and some new place is not. */
    NewCells(OpenSource source, List<Place> places, int firstNew, Set<String> leftOut) {
        this.source = source;
        this.places = places;
        List<Place> kept = new ArrayList<>();
        asked = new int[places.size()];
        for (int index = 0; index < asked.length; index++) {
            Place place = places.get(index);
            asked[index] = leftOut.contains(place.id()) ? LEFT_OUT : kept.size();
            if (asked[index] != LEFT_OUT) {
                kept.add(place);
            }
        }
        firstNewAsked = (int) Arrays.stream(asked, 0, firstNew)
                .filter(index -> index != LEFT_OUT)
                .count();
        List<Place> added = kept.subList(firstNewAsked, kept.size());
        rows = source.times(added, kept);
        columns = firstNewAsked == 0 ? rows : source.times(kept.subList(0, firstNewAsked), added);
    }

    private interface Measure {
        double of(TravelTimes times, int from, int to);
    }

    @Override
    public double seconds(int from, int to) {
        return cell(TravelTimes::seconds, from, to);
    }

    @Override
    public double metres(int from, int to) {
        return cell(TravelTimes::metres, from, to);
    }

    private double cell(Measure measure, int from, int to) {
        int row = asked[from];
        int column = asked[to];
        if (row == LEFT_OUT || column == LEFT_OUT) {
            return from == to ? 0 : NO_WAY;
        }
        double value = row >= firstNewAsked
                ? measure.of(rows, row - firstNewAsked, column)
                : measure.of(columns, row, column - firstNewAsked);
        if (!(value >= 0)) {
            throw source.failure(
                    "gave " + value + " from \"" + places.get(from) + "\" to \"" + places.get(to)
                            + "\"; times and distances are 0 or more",
                    null);
        }
        return from == to ? 0 : value;
    }
}
