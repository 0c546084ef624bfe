package rebus.io.sheets;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Attributes;
import rebus.api.day.ClockTime;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.text.Durations;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;

/** Reads the bookings of one day. Only columns with a meaning are read, so nothing else reaches the day file. */
final class BookingSheet {
    private static final Duration LONGEST_HANDLING = Duration.ofMinutes(90);
    private static final Place UNKNOWN = Place.builder("unknown").build();
    private static final Pattern RETURN_IN_NOTES =
            Pattern.compile("(?is).*\\b(return|back|pick ?up again)\\b.{0,25}\\d([:.]\\d\\d| ?[ap]m).*");

    private final Sheet sheet;
    private final Places places;
    private final TripStatus statuses;
    private final Party party;
    private final TripTimes times;
    private final ParameterValues settings;
    private final Map<String, Integer> rowsById = new HashMap<>();
    private final Map<Leg, String> ids = new HashMap<>();
    private final Map<Leg, Request> requests = new LinkedHashMap<>();
    private final Map<Leg, Duration> stays = new HashMap<>();
    private final Map<Status, List<String>> leftOut = new EnumMap<>(Status.class);
    private final List<Leg> waiting = new ArrayList<>();
    private int tried;

    BookingSheet(Sheet sheet, Places places, TripStatus statuses, Party party, TripTimes times) {
        this.sheet = sheet;
        this.places = places;
        this.statuses = statuses;
        this.party = party;
        this.times = times;
        this.settings = times.hours().settings();
    }

    void read(List<Leg> legs, Findings findings) {
        int number = 0;
        for (Leg leg : legs) {
            boolean isOfLastRow =
                    leg.isMade() && leg.previous().filter(ids::containsKey).isPresent();
            ids.put(leg, id(leg, isOfLastRow ? number : ++number));
            Status status = statuses.of(leg);
            status = status == Status.RUNS && !read(leg) ? Status.WILL_CALL : status;
            if (status == Status.WILL_CALL) {
                waiting.add(leg);
            }
            if (status != Status.RUNS) {
                leftOut.computeIfAbsent(status, unused -> new ArrayList<>())
                        .add(ids.get(leg) + " (row " + leg.row().number() + ")");
            }
        }
        tell(findings);
        askAboutUnread(legs.stream().anyMatch(leg -> leg.isReturn() && !leg.isMade()));
        warnOfReturnsInNotes();
    }

    private void tell(Findings findings) {
        leftOut.forEach(
                (why, trips) -> findings.note("  Left out as " + why.description() + ": " + String.join(", ", trips)));
        long made = requests.keySet().stream().filter(Leg::isMade).count();
        if (made > 0) {
            findings.note("  Returns made from return times: " + made);
        }
        long alone = requests.values().stream()
                .filter(request -> request.attributes().asMap().containsKey("alone"))
                .count();
        if (alone > 0) {
            findings.note("  " + alone + " marked to travel alone. Only a plugin that reads the attribute \"alone\","
                    + " such as the example travels-alone, enforces that.");
        }
        if (!Party.isDescribed(sheet)) {
            findings.note(
                    "  No column says who uses a wheelchair, so everyone gets a seat. If one does, map it to spaces.");
        }
    }

    private void askAboutUnread(boolean returnsHaveRows) {
        Map<Row, Load> needs = new LinkedHashMap<>();
        requests.forEach((leg, request) -> needs.put(leg.row(), request.needs()));
        needs.keySet().removeIf(Row::isBad);
        for (UnreadColumn column : UnreadColumn.of(sheet, needs)) {
            new TimeQuestions(times.hours(), returnsHaveRows).askAbout(column);
            new TripQuestions(party.spaces()).askAbout(column);
        }
    }

    /** The requests of the good rows. */
    List<Request> requests() {
        return List.copyOf(requests.values());
    }

    /** Links the legs that are left once all bad rows are known. */
    void link(Findings findings) {
        Links links = new Links(ids, new LinkedHashMap<>(requests));
        requests.replaceAll((leg, request) -> links.linked(leg, stays));
        long linked = requests.values().stream()
                .filter(request -> request.follows().isPresent())
                .count();
        if (linked > 0) {
            findings.note("  Linked to the leg before, and served with it or not at all: " + linked);
        }
    }

    Map<String, Integer> byStatus() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("to be planned", requests.size());
        leftOut.forEach(
                (status, trips) -> counts.put(status.toString().replace("left-out", "not running"), trips.size()));
        if (tried > requests.size()) {
            counts.put("in bad rows", tried - requests.size());
        }
        return counts;
    }

    /** Drops, as bad rows, the bookings with a place far from the service area. */
    void keepWithin(ServiceArea area) {
        requests.forEach((leg, request) -> {
            area.doubt(request.from()).ifPresent(doubt -> leg.row().fault(BookingColumns.FROM.locating(), doubt));
            area.doubt(request.to()).ifPresent(doubt -> leg.row().fault(BookingColumns.TO.locating(), doubt));
        });
        requests.keySet().removeIf(leg -> leg.row().isBad() || leg.timed().isBad());
    }

    /** Without a column of ids, the rows are numbered from 1. A return that shares its id with the way out says so. */
    private String id(Leg leg, int number) {
        if (!sheet.has(BookingColumns.ID)) {
            return number + (leg.isMade() ? "-return" : "");
        }
        String own = writtenId(leg.row());
        String before = leg.previous()
                .map(previous -> writtenId(previous.row().draft()))
                .orElse("");
        boolean isShared = !before.isEmpty() && (own.isEmpty() || own.equals(before));
        return isShared ? before + (leg.isReturn() ? "-return" : "-onward") : own;
    }

    private static String writtenId(Row row) {
        return Stream.of(BookingColumns.ID, BookingColumns.LEG)
                .filter(column -> row.has(BookingColumns.ID))
                .flatMap(column -> row.text(column).stream())
                .collect(Collectors.joining("-"));
    }

    private void warnOfReturnsInNotes() {
        Set<Leg> withReturn =
                ids.keySet().stream().flatMap(leg -> leg.previous().stream()).collect(Collectors.toSet());
        requests.forEach((leg, request) -> {
            if (!leg.isLater()
                    && !withReturn.contains(leg)
                    && request.attributes()
                            .text("notes")
                            .filter(RETURN_IN_NOTES.asMatchPredicate())
                            .isPresent()) {
                leg.row().warn("the notes speak of a return, which has no trip; give it a row or a return time");
            }
        });
    }

    /** False if it has no time, and waits for the rider's call. */
    private boolean read(Leg leg) {
        Row row = leg.row();
        String id = ids.getOrDefault(leg, "");
        Request.Builder request = Request.builder(id, UNKNOWN, UNKNOWN);
        if (!times.read(leg, request)) {
            return false;
        }
        tried++;
        checkId(row, id);
        List<Place> ends = describe(leg, row, request);
        row.duration(BookingColumns.STAY)
                .flatMap(stay -> row.attempt(() -> Follows.of(id, stay)))
                .ifPresent(checked -> stays.put(leg, checked.stay()));
        if (row.isBad() || leg.timed().isBad()) {
            // Its places are still held against the service area, so that all its faults come at once.
            requests.put(
                    leg,
                    Request.builder("bad", ends.get(0), ends.get(1))
                            .pickup(new Window(ClockTime.FIRST, ClockTime.LAST))
                            .build());
        } else {
            row.attempt(request::build).ifPresent(built -> requests.put(leg, built));
        }
        return true;
    }

    /** Reads all but its times, and gives its two places. */
    private List<Place> describe(Leg leg, Row row, Request.Builder request) {
        Place from = places.read(row, BookingColumns.FROM, "pickup").orElse(UNKNOWN);
        Place to = places.read(row, BookingColumns.TO, "drop-off").orElse(UNKNOWN);
        Load needs = row.attempt(() -> needs(leg, row)).orElse(Load.EMPTY);
        boolean assisted = Spaces.isAssisted(needs);
        request.from(from)
                .to(to)
                .needs(needs)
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
                .attributes(attributes(leg, row));
        return List.of(from, to);
    }

    /** The legs that wait for a call, each with a window of the whole day. A fault in one does not stop the import. */
    List<Request> willCalls() {
        List<Request> kept = new ArrayList<>();
        Set<String> taken = new HashSet<>(rowsById.keySet());
        for (Leg leg : waiting) {
            String id = ids.getOrDefault(leg, "");
            while (id.isEmpty() || !taken.add(id)) {
                id += (id.isEmpty() ? "" : "-") + "row-" + leg.row().number();
            }
            Row row = leg.row().draft();
            Request.Builder request =
                    Request.builder(id, UNKNOWN, UNKNOWN).pickup(new Window(ClockTime.FIRST, ClockTime.LAST));
            Optional<Request> read = describe(leg, row, request).contains(UNKNOWN) || row.isBad()
                    ? Optional.empty()
                    : row.attempt(request::build);
            read.ifPresentOrElse(
                    kept::add,
                    () -> leg.row()
                            .warn("this will-call is not on the list, as its places or its space cannot be read;"
                                    + " book it by hand when the rider rings"));
        }
        return kept;
    }

    private void checkId(Row row, String id) {
        Integer earlier = rowsById.putIfAbsent(id, row.number());
        if (id.isEmpty()) {
            row.fault(BookingColumns.ID, "the trip has no id; give it one");
        } else if (earlier != null) {
            row.fault(
                    BookingColumns.ID,
                    Typed.quoted(id) + " is already the id of row " + earlier + "; give each trip its own");
        }
    }

    /** A rider goes home as she came, unless the row of her return says how. */
    private Load needs(Leg leg, Row row) {
        Load own = party.needs(row);
        Optional<Load> out = leg.previous()
                .filter(before -> leg.isReturn() && Party.isSilent(leg.row()) && !Party.isSilent(before.row()))
                .map(before -> party.needs(before.row().draft()))
                .filter(before -> !Spaces.larger(own, before).equals(own));
        out.ifPresent(unused -> row.warn("the return says nothing of space, and was given that of the way out"));
        return out.orElse(own);
    }

    private Duration handling(Row row, Column column, Parameter<Duration> usual) {
        Optional<Duration> stated = row.duration(column);
        if (stated.isPresent() && stated.get().compareTo(LONGEST_HANDLING) > 0) {
            row.fault(
                    column,
                    Durations.format(stated.get()) + " is too long to board or alight; write minutes, or \""
                            + Mapping.line(sheet.name(row.filled(column).get(0)), "seconds")
                            + "\" under [units] in a --mapping file if that is the unit");
        }
        return stated.orElse(settings.get(usual));
    }

    private Attributes attributes(Leg leg, Row row) {
        Row named = Legs.name(row).isEmpty()
                ? leg.previous().map(before -> before.row().draft()).orElse(row)
                : row;
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("name", Legs.name(named));
        values.put(
                "phone",
                row.text(BookingColumns.PHONE)
                        .or(() -> named.text(BookingColumns.PHONE))
                        .orElse(""));
        values.put(
                "notes",
                Stream.concat(
                                row.each(BookingColumns.SPECIAL_NEEDS, Function.identity()).stream()
                                        .filter(text -> !Typed.isFlag(text)
                                                && !party.spaces().isPlainlySpace(text)),
                                row.text(BookingColumns.NOTES).stream())
                        .collect(Collectors.joining("; ")));
        values.values().removeIf(""::equals);
        if (row.read(BookingColumns.ALONE, Typed::flag).orElse(false)) {
            values.put("alone", true);
        }
        row.attributes().forEach(values::putIfAbsent);
        return Attributes.of(values);
    }
}
