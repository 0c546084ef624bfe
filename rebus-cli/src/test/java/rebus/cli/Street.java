package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.api.day.Day;
import rebus.io.DayFile;

/** A small day along one street, where the place {@code 25} lies 25 minutes from the depot, {@code 0}. */
final class Street {
    private static final int LENGTH = 60;

    private final List<String> vehicles = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();

    /** A van with four seats, free from 07:00. */
    Street van(String id) {
        return van(id, "'layouts': [{'seat': 4}]");
    }

    /** Fields are JSON with single quotes. */
    Street van(String id, String fields) {
        String shifts = fields.contains("'shifts'") ? "" : "'shifts': [['07:00', '18:00']], ";
        vehicles.add("{'id': '" + id + "', 'start': '0', 'end': '0', " + shifts + fields + "}");
        return this;
    }

    Street request(String id, int from, int to, String fields) {
        requests.add("{'id': '" + id + "', 'from': '" + from + "', 'to': '" + to + "', " + fields + "}");
        return this;
    }

    Day day() {
        return DayFile.read(json().getBytes(UTF_8), "street").day();
    }

    Path writeIn(Path folder) throws IOException {
        return Files.writeString(folder.resolve("day.json"), json());
    }

    private String json() {
        String places = IntStream.rangeClosed(0, LENGTH)
                .mapToObj(place -> "{'id': '" + place + "'}")
                .collect(Collectors.joining(", "));
        List<List<Integer>> seconds = IntStream.rangeClosed(0, LENGTH)
                .mapToObj(from -> IntStream.rangeClosed(0, LENGTH)
                        .mapToObj(to -> 60 * Math.abs(from - to))
                        .toList())
                .toList();
        return ("{'format': 1, 'places': [" + places + "], 'travel': {'seconds': " + seconds + "},\n'vehicles': "
                        + vehicles + ",\n'requests': " + requests + "}")
                .replace('\'', '"');
    }
}
