package rebus.io.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Attributes;
import rebus.api.day.ClockTime;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.text.Durations;
import rebus.io.cells.Typed;

/** Reads the bookings of one day. Only columns with a meaning are read, so nothing else reaches the day file. */
final class BookingSheet {
    private static final Pattern WILL_CALL = Pattern.compile("willcall|wc|oncall|call");
    private static final Pattern CANCELLED =
            Pattern.compile("(?!not|un).*cancel.*|cxl|cx|void(ed)?|deleted|denied|denial|declined|refused|rejected");
    private static final Duration LONGEST_HANDLING = Duration.ofMinutes(90);
    private static final Place UNKNOWN = Place.builder("unknown").build();

    private final Places places;
    private final Spaces spaces;
    private final TripTimes times;
    private final ParameterValues settings;
    private final Map<String, Integer> rowsById = new HashMap<>();
    private final Map<Row, Request> requests = new LinkedHashMap<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();

    BookingSheet(Places places, Spaces spaces, TripTimes times) {
        this.places = places;
        this.spaces = spaces;
        this.times = times;
        this.settings = times.settings();
    }

    /** Without a column of ids, the trips are numbered from 1. */
    void read(List<Row> rows, boolean hasIds, Findings findings) {
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            String id = hasIds ? id(row) : Integer.toString(index + 1);
            whyLeftOut(row)
                    .ifPresentOrElse(
                            why -> leftOut.computeIfAbsent(why, unused -> new ArrayList<>())
                                    .add(id + " (row " + row.number() + ")"),
                            () -> read(row, id));
        }
        leftOut.forEach((why, ids) -> findings.note("  Left out as " + why + ": " + String.join(", ", ids)));
        long alone = requests.values().stream()
                .filter(request -> request.attributes().asMap().containsKey("alone"))
                .count();
        if (alone > 0) {
            findings.note("  " + alone + " marked to travel alone. Only a plugin that reads the attribute \"alone\","
                    + " such as the example travels-alone, enforces that.");
        }
    }

    /** The requests of the good rows. */
    List<Request> requests() {
        return List.copyOf(requests.values());
    }

    /** Drops, as bad rows, the bookings with a place far from the service area. */
    void keepWithin(ServiceArea area) {
        requests.forEach((row, request) -> {
            area.doubt(request.from()).ifPresent(doubt -> row.fault(BookingColumns.FROM.locating(), doubt));
            area.doubt(request.to()).ifPresent(doubt -> row.fault(BookingColumns.TO.locating(), doubt));
        });
        requests.keySet().removeIf(Row::isBad);
    }

    private static String id(Row row) {
        return Stream.of(BookingColumns.ID, BookingColumns.LEG)
                .filter(column -> row.has(BookingColumns.ID))
                .flatMap(column -> row.text(column).stream())
                .collect(Collectors.joining("-"));
    }

    private static Optional<String> whyLeftOut(Row row) {
        if (says(row, BookingColumns.STATUS, CANCELLED)) {
            return Optional.of("cancelled or denied");
        }
        boolean willCall = says(row, BookingColumns.WILL_CALL, WILL_CALL)
                || row.read(BookingColumns.WILL_CALL, Typed::flag).orElse(false)
                || TripTimes.COLUMNS.stream().anyMatch(column -> says(row, column, WILL_CALL));
        return willCall ? Optional.of("will-call, to be booked when the rider phones") : Optional.empty();
    }

    private static boolean says(Row row, Column column, Pattern words) {
        return row.draft()
                .text(column)
                .map(Typed::key)
                .filter(words.asMatchPredicate())
                .isPresent();
    }

    private void read(Row row, String id) {
        Integer earlier = rowsById.putIfAbsent(id, row.number());
        if (id.isEmpty()) {
            row.fault(BookingColumns.ID, "the trip has no id; give it one");
        } else if (earlier != null) {
            row.fault(
                    BookingColumns.ID,
                    Typed.quoted(id) + " is already the id of row " + earlier + "; give each trip its own");
        }
        Place from = places.read(row, BookingColumns.FROM, "pickup").orElse(UNKNOWN);
        Place to = places.read(row, BookingColumns.TO, "drop-off").orElse(UNKNOWN);
        Request.Builder request = Request.builder(id, from, to);
        times.read(row, request);
        Load needs = row.attempt(() -> spaces.needs(row)).orElse(Load.EMPTY);
        boolean assisted = Spaces.isAssisted(needs);
        request.needs(needs)
                .boarding(handling(
                        row,
                        BookingColumns.BOARDING,
                        assisted ? ImportSettings.ASSISTED_BOARDING : ImportSettings.BOARDING))
                .alighting(handling(
                        row,
                        BookingColumns.ALIGHTING,
                        assisted ? ImportSettings.ASSISTED_ALIGHTING : ImportSettings.ALIGHTING))
                .maxRide(row.duration(BookingColumns.MAX_RIDE)
                        .filter(limit -> !limit.isZero())
                        .or(() -> settings.find(ImportSettings.MAX_RIDE))
                        .orElse(null))
                .maxExcessRide(settings.get(ImportSettings.MAX_EXCESS_RIDE))
                .priority(row.read(BookingColumns.PRIORITY, Typed::whole).orElse(0))
                .group(row.text(BookingColumns.GROUP).orElse(null))
                .attributes(attributes(row));
        if (row.isBad()) {
            // Its places are still held against the service area, so that all its faults come at once.
            requests.put(
                    row,
                    Request.builder("bad", from, to)
                            .pickup(new Window(ClockTime.FIRST, ClockTime.LAST))
                            .build());
        } else {
            row.attempt(request::build).ifPresent(built -> requests.put(row, built));
        }
    }

    private Duration handling(Row row, Column column, Parameter<Duration> usual) {
        Optional<Duration> stated = row.duration(column);
        if (stated.isPresent() && stated.get().compareTo(LONGEST_HANDLING) > 0) {
            row.fault(
                    column,
                    Durations.format(stated.get()) + " is too long to board or alight; write minutes, or add"
                            + " \"(seconds)\" to the header if that is the unit");
        }
        return stated.orElse(settings.get(usual));
    }

    private static Attributes attributes(Row row) {
        Map<String, Object> values = new LinkedHashMap<>();
        row.text(BookingColumns.NAME)
                .or(() -> Stream.of(BookingColumns.FIRST_NAME, BookingColumns.LAST_NAME)
                        .flatMap(column -> row.text(column).stream())
                        .reduce((first, last) -> first + " " + last))
                .ifPresent(name -> values.put("name", name));
        row.text(BookingColumns.PHONE).ifPresent(phone -> values.put("phone", phone));
        row.text(BookingColumns.NOTES).ifPresent(notes -> values.put("notes", notes));
        if (row.read(BookingColumns.ALONE, Typed::flag).orElse(false)) {
            values.put("alone", true);
        }
        row.attributes().forEach(values::putIfAbsent);
        return Attributes.of(values);
    }
}
