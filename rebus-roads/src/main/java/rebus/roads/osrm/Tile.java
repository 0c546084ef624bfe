package rebus.roads.osrm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.plugin.TravelQuery;

/** The part of a query that fits in one call. */
record Tile(int firstRow, List<Place> origins, int firstColumn, List<Place> destinations) {
    /** What a place adds to {@link #indexes}, in a tile of up to a thousand. */
    static final int INDEX_BYTES = "999;".length();

    /**
     * Covers a query. A tile has at most {@code side} squared cells, which is the server's limit, and twice {@code side}
     * places, which bounds the URL. So the few rows of a new booking go in long, thin tiles.
     */
    static List<Tile> cover(TravelQuery query, int side) {
        int rows = query.origins().size();
        int columns = query.destinations().size();
        int height = Math.min(rows, 2 * side - Math.min(columns, side));
        int width = 2 * side - height;
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < rows; row += height) {
            for (int column = 0; column < columns; column += width) {
                tiles.add(new Tile(
                        row,
                        query.origins().subList(row, Math.min(rows, row + height)),
                        column,
                        query.destinations().subList(column, Math.min(columns, column + width))));
            }
        }
        return tiles;
    }

    /** The origins, then the destinations. There are always two, as the server demands. */
    List<Place> places() {
        return Stream.concat(origins.stream(), destinations.stream()).toList();
    }

    List<Coordinates> points() {
        return places().stream().map(place -> place.coordinates().orElseThrow()).toList();
    }

    /** The options that tell origins from destinations. */
    String indexes() {
        return "sources=" + range(0, origins.size()) + "&destinations=" + range(origins.size(), destinations.size());
    }

    private static String range(int first, int count) {
        return Stream.iterate(first, index -> index + 1)
                .limit(count)
                .map(String::valueOf)
                .collect(Collectors.joining(";"));
    }
}
