package rebus.io.json;

import com.fasterxml.jackson.databind.node.POJONode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.StraightLines;
import rebus.api.day.Traffic;
import rebus.api.day.TrafficPeriod;
import rebus.api.day.Travel;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;

/** Reads a day's {@code travel} and {@code traffic}. */
final class TravelReader {
    private TravelReader() {}

    /** Empty if a matrix is faulty. */
    static Optional<Travel> travel(Field field, int places) {
        field.object("seconds", "metres", "detour", "speedKmh");
        double speedKmh = field.get("speedKmh").number().orElse(StraightLines.DEFAULT.speedKmh());
        double detour = field.get("detour").number().orElse(StraightLines.DEFAULT.detour());
        if (!field.get("seconds").isPresent() && !field.get("metres").isPresent()) {
            return Optional.of(
                    field.attempt(() -> StraightLines.of(detour, speedKmh)).orElse(StraightLines.DEFAULT));
        }
        double[][] seconds = matrix(field.need("seconds"), places);
        double[][] metres = matrix(field.get("metres"), places);
        if (field.get("seconds").isFaulty() || field.get("metres").isFaulty()) {
            return Optional.empty();
        }
        return field.attempt(() -> field.get("metres").isPresent()
                ? TravelMatrix.of(seconds, metres)
                : TravelMatrix.ofSeconds(seconds, speedKmh));
    }

    static Traffic traffic(Field field, int places) {
        List<Optional<TrafficPeriod>> periods = field.list(period -> period(period, places));
        return periods.contains(Optional.<TrafficPeriod>empty())
                ? Traffic.NONE
                : field.attempt(() -> Traffic.of(
                                periods.stream().map(Optional::orElseThrow).toList()))
                        .orElse(Traffic.NONE);
    }

    private static Optional<TrafficPeriod> period(Field field, int places) {
        Optional<ClockTime> from =
                field.object("from", "factor", "seconds").need("from").time();
        Field seconds = field.get("seconds");
        if (!seconds.isPresent()) {
            Optional<Double> factor = field.need("factor").number();
            return from.flatMap(time -> factor.flatMap(times -> field.attempt(() -> TrafficPeriod.of(time, times))));
        }
        if (field.get("factor").isPresent()) {
            field.fault("the period has both a factor and seconds; give one of them");
        }
        double[][] cells = matrix(seconds, places);
        return from.filter(time -> !seconds.isFaulty())
                .flatMap(time -> field.attempt(
                        () -> TrafficPeriod.of(time, TravelMatrix.ofSeconds(cells, StraightLines.DEFAULT.speedKmh()))));
    }

    private static double[][] matrix(Field field, int places) {
        List<Field> rows = field.items();
        if (field.node().isArray() && rows.size() != places) {
            field.fault("there are " + rows.size() + " rows for " + places + " places; give one for each place");
        }
        double[][] matrix = new double[rows.size()][];
        Arrays.setAll(matrix, row -> row(rows.get(row), places, rows.size()));
        return matrix;
    }

    private static double[] row(Field field, int places, int rows) {
        double[] cells = cells(field);
        // A square matrix of the wrong size is one fault, not one for each row.
        if (cells.length != places
                && cells.length != rows
                && (field.node().isPojo() || field.node().isArray())) {
            field.fault("the row has " + cells.length + " cells for " + places + " places; give one for each place");
        }
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] < 0) {
                field.item(column).fault(cells[column] + " is below zero; give 0 or more, or null for no way");
            }
        }
        return cells;
    }

    private static double[] cells(Field field) {
        if (field.node() instanceof POJONode held && held.getPojo() instanceof MatrixRow row) {
            return row.cells();
        }
        double[] cells = new double[field.size()];
        Arrays.setAll(cells, column -> field.item(column).number().orElse(TravelTimes.NO_WAY));
        return cells;
    }
}
