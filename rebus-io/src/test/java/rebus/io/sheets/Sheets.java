package rebus.io.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.io.Samples;
import rebus.io.schedule.Words;

/** Small sheets for tests. */
final class Sheets {
    static final String FLEET = """
            Vehicle,Depot Lat,Depot Lon,Shift Start,Shift End,Seats,Wheelchairs
            van-1,35.05,-85.27,6:00,18:00,6,1
            """;

    private Sheets() {}

    static Upload upload(String name, String text) {
        return Upload.of(name, Samples.utf8(text));
    }

    static SheetImport sheets(String bookings) {
        return sheets(bookings, FLEET);
    }

    static SheetImport sheets(String bookings, String fleet) {
        return SheetImport.of(upload("b.csv", bookings), upload("f.csv", fleet));
    }

    static Day day(byte[] bookings) {
        return SheetImport.of(Upload.of("b", bookings), upload("f.csv", FLEET))
                .run()
                .day();
    }

    /** A sheet with these columns and rows, and after them an id and places that are in order. */
    static String withPlaces(String header, String... rows) {
        StringBuilder text = new StringBuilder(header + ",Trip ID,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon\n");
        for (int row = 0; row < rows.length; row++) {
            text.append(rows[row]).append(",t").append(row + 1).append(",35.01,-85.21,35.02,-85.22\n");
        }
        return text.toString();
    }

    /** As {@link #withPlaces}, from rows that are parted by " / ". */
    static String table(String header, String rows) {
        return withPlaces(header, rows.split(" / "));
    }

    /** Such as {@code 08:00 by 09:00 1 seat; 11:30 1 seat}. */
    static String trips(SheetImport sheets) {
        return sheets.run().day().requests().stream()
                .map(request ->
                        request.desired().map(time -> Words.clock(time) + " ").orElse("")
                                + request.dropoff()
                                        .map(window -> "by " + Words.clock(window.closes()) + " ")
                                        .orElse("")
                                + request.needs())
                .collect(Collectors.joining("; "));
    }

    static List<Question> questions(SheetImport sheets) {
        List<Question> questions = new ArrayList<>();
        faults(sheets.onQuestion(questions::add));
        return List.copyOf(questions);
    }

    static List<Request> requests(String header, String... rows) {
        return sheets(withPlaces(header, rows)).run().day().requests();
    }

    static List<String> faults(SheetImport sheets) {
        return Samples.faults(sheets::run);
    }

    static ParameterValues settings(Map<Parameter<?>, Object> values) {
        return new ParameterValues() {
            @Override
            @SuppressWarnings("unchecked")
            public <T> Optional<T> find(Parameter<T> parameter) {
                return Optional.ofNullable((T) values.get(parameter)).or(parameter::defaultValue);
            }
        };
    }

    static String notes(SheetImport sheets) {
        StringJoiner notes = new StringJoiner("\n");
        sheets.onNote(notes::add).run();
        return notes.toString();
    }
}
