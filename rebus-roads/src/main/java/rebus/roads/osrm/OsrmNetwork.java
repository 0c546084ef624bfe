package rebus.roads.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.roads.FarPlaces;
import rebus.roads.RoadParameters;
import rebus.roads.TimesTable;

/** Asks OSRM's table and route services, and takes nothing in their answers on trust. */
final class OsrmNetwork implements RoadNetwork {
    private static final String CURB = "curb";
    private static final Pattern UNMATCHED = Pattern.compile("coordinate (\\d{1,9})");

    /** OSRM can give a little less than nothing, in metres or seconds, between places about a metre apart. */
    private static final double ROUNDING = 10;

    private final OsrmClient client;
    private final int maxTableSize;
    private final boolean curb;
    private final double maxSnapMetres;
    private final double timeFactor;

    OsrmNetwork(OsrmClient client, ParameterValues parameters) {
        this.client = client;
        maxTableSize = parameters.get(OsrmSource.MAX_TABLE_SIZE);
        curb = parameters.get(OsrmSource.CURB);
        maxSnapMetres = parameters.get(RoadParameters.MAX_SNAP_METRES);
        timeFactor = parameters.get(RoadParameters.TIME_FACTOR);
    }

    @Override
    public TravelTimes times(TravelQuery query) throws IOException {
        TimesTable table = new TimesTable(query, timeFactor);
        FarPlaces far = new FarPlaces(OsrmSource.NAME, maxSnapMetres);
        int bytesPerPlace = Tile.INDEX_BYTES + (curb ? CURB.length() + 1 : 0);
        int side = Math.max(1, Math.min(maxTableSize, client.mostPoints(bytesPerPlace) / 2));
        for (Tile tile : Tile.cover(query, side)) {
            // With "radiuses" the first far place would fail the call and hide the others, so we check the snaps
            // ourselves.
            JsonNode answer = get("table", tile.points(), "annotations=duration,distance&" + tile.indexes());
            switch (answer.path("code").asText()) {
                case "Ok" -> {
                    findFar(answer.path("sources"), tile.origins(), far);
                    findFar(answer.path("destinations"), tile.destinations(), far);
                    fill(table, tile, answer);
                }
                case "NoSegment" -> far.add(unmatched(tile.places(), answer));
                case "TooBig" ->
                    throw OsrmSource.bad(
                            OsrmSource.MAX_TABLE_SIZE,
                            maxTableSize
                                    + " is more than the server allows; lower it to the server's --max-table-size");
                default -> throw client.refusal(answer);
            }
        }
        far.throwIfAny();
        return table;
    }

    @Override
    public Optional<List<Coordinates>> path(Place from, Place to) throws IOException {
        List<Coordinates> ends =
                List.of(from.coordinates().orElseThrow(), to.coordinates().orElseThrow());
        JsonNode answer = get("route", ends, "overview=full&geometries=geojson");
        return switch (answer.path("code").asText()) {
            case "Ok" -> isNearRoads(answer) ? Optional.of(line(answer)) : Optional.empty();
            case "NoRoute", "NoSegment" -> Optional.empty();
            default -> throw client.refusal(answer);
        };
    }

    private JsonNode get(String service, List<Coordinates> points, String options) throws IOException {
        String approaches = curb ? "&approaches=" + String.join(";", Collections.nCopies(points.size(), CURB)) : "";
        return client.get(service, points, options + approaches);
    }

    private Place unmatched(List<Place> places, JsonNode answer) throws IOException {
        Matcher index = UNMATCHED.matcher(answer.path("message").asText());
        if (!index.find() || Integer.parseInt(index.group(1)) >= places.size()) {
            throw client.refusal(answer);
        }
        return places.get(Integer.parseInt(index.group(1)));
    }

    private void findFar(JsonNode waypoints, List<Place> places, FarPlaces far) throws IOException {
        for (int index = 0; index < places.size(); index++) {
            if (isFar(waypoints.path(index))) {
                far.add(places.get(index));
            }
        }
    }

    private boolean isNearRoads(JsonNode route) throws IOException {
        return !isFar(route.at("/waypoints/0")) && !isFar(route.at("/waypoints/1"));
    }

    private boolean isFar(JsonNode waypoint) throws IOException {
        if (!waypoint.path("distance").isNumber()) {
            throw client.failure("did not say how far each place is from its road; it may be too old");
        }
        return waypoint.path("distance").asDouble() > maxSnapMetres;
    }

    private void fill(TimesTable table, Tile tile, JsonNode answer) throws IOException {
        JsonNode seconds = matrix(answer, "durations", tile);
        JsonNode metres = matrix(answer, "distances", tile);
        for (int row = 0; row < tile.origins().size(); row++) {
            for (int column = 0; column < tile.destinations().size(); column++) {
                table.set(
                        tile.firstRow() + row,
                        tile.firstColumn() + column,
                        cell(seconds, tile, row, column),
                        cell(metres, tile, row, column));
            }
        }
    }

    private JsonNode matrix(JsonNode answer, String name, Tile tile) throws IOException {
        JsonNode matrix = answer.path(name);
        boolean fits = matrix.isArray() && matrix.size() == tile.origins().size();
        for (JsonNode row : matrix) {
            fits &= row.isArray() && row.size() == tile.destinations().size();
        }
        if (!fits) {
            throw client.failure("gave no " + name + " of " + tile.origins().size() + " by "
                    + tile.destinations().size() + " places, as was asked");
        }
        return matrix;
    }

    private double cell(JsonNode matrix, Tile tile, int row, int column) throws IOException {
        JsonNode cell = matrix.get(row).get(column);
        if (cell.isNull()) {
            return TravelTimes.NO_WAY;
        }
        if (!cell.isNumber() || cell.asDouble() <= -ROUNDING) {
            throw client.failure("gave " + (cell.isNumber() ? cell : "no number") + " from \""
                    + tile.origins().get(row) + "\" to \"" + tile.destinations().get(column)
                    + "\"; check the server's map and profile");
        }
        return Math.max(0, cell.asDouble());
    }

    private List<Coordinates> line(JsonNode route) throws IOException {
        List<Coordinates> line = new ArrayList<>();
        for (JsonNode point : route.at("/routes/0/geometry/coordinates")) {
            double lon = point.path(0).asDouble(Double.NaN);
            double lat = point.path(1).asDouble(Double.NaN);
            if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
                throw client.failure("gave a route with a point that is not on the earth");
            }
            line.add(new Coordinates(lat, lon));
        }
        return line;
    }
}
