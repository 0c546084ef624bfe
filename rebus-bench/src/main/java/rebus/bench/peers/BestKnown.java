package rebus.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rebus.api.BadInputException;

/** The best published result for a file. Its vehicles are 0 where they do not count. */
record BestKnown(int vehicles, double km) {
    /** From the {@code best-known.csv} beside the file, which has the columns file, km or minutes, and perhaps vehicles. */
    static BestKnown of(Path file) throws IOException {
        Path table = file.resolveSibling("best-known.csv");
        List<List<String>> rows = Files.exists(table)
                ? Files.readAllLines(table).stream()
                        .map(line -> List.of(line.split(",", -1)))
                        .toList()
                : List.of();
        for (List<String> row : rows) {
            if (List.of(row.get(0), row.get(0) + ".txt")
                    .contains(file.getFileName().toString())) {
                int vehicles = rows.get(0).indexOf("vehicles");
                return new BestKnown(
                        vehicles < 0 ? 0 : Integer.parseInt(row.get(vehicles)),
                        Double.parseDouble(row.get(
                                Math.max(rows.get(0).indexOf("km"), rows.get(0).indexOf("minutes")))));
            }
        }
        throw new BadInputException(table.toString(), "there is no row for " + file.getFileName() + "; add one");
    }

    double distanceGap(Score score) {
        return 100 * (score.km() / km - 1);
    }

    double vehicleGap(Score score) {
        return 100 * ((double) score.vehicles() / vehicles - 1);
    }
}
