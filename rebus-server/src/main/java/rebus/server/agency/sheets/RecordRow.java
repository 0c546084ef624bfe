package rebus.server.agency.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Window;
import rebus.core.live.RefusedException;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.grid.Line;
import rebus.io.json.DayWriter;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.AgencySettings;
import rebus.server.agency.records.PhoneBooking;
import rebus.server.agency.records.RecordEditor;

/** Turns one row into a record. A column that the sheet lacks, and a cell that is as it was saved, leave the record as it is. */
final class RecordRow {
    private static final Set<String> PLACE_FIELDS = Set.of("home", "from", "to", "start", "end");

    private final RecordSheet sheet;
    private final Line row;
    private final RecordEditor editor;
    private final RecordNames names;
    private final List<Fault> faults = new ArrayList<>();

    RecordRow(RecordSheet sheet, Line row, RecordEditor editor, RecordNames names) {
        this.sheet = sheet;
        this.row = row;
        this.editor = editor;
        this.names = names;
    }

    /** Saves its record, and a return if it asks for one. Throws with the faults of its cells. */
    List<AgencyRecord> save() {
        Optional<AgencyRecord> old =
                text("Id").isEmpty() ? namesake() : editor.records().find(sheet.kind, text("Id"));
        ObjectNode before = old.map(AgencyRecord::fields).orElseGet(Json::object);
        ObjectNode fields = withMore(before);
        for (RecordColumn column : sheet.columns.subList(1, sheet.columns.size())) {
            if (sheet.has(column.heading())) {
                attempt(column.heading(), () -> take(column, before, fields));
            }
        }
        complete(fields);
        boolean hasOneDate = sheet.kind != HOLIDAYS
                && Stream.of("repeat", "also", "earlier", "follows").noneMatch(fields::has);
        if (hasOneDate
                && fields.path("ends").asText().compareTo(fields.path("starts").asText()) > 0
                && !fields.get("ends").equals(before.get("ends"))) {
            faults.add(Fault.at(
                    sheet.place(row, "Ends"),
                    "without a Repeat it runs only on its first date; add one, such as daily"));
        }
        Optional<ObjectNode> back = wayBack();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        String id = text("Id").isEmpty()
                ? old.or(() -> twin(fields)).map(AgencyRecord::id).orElseGet(() -> editor.newId(sheet.kind))
                : text("Id");
        old.filter(own -> !editor.has(sheet.kind, id, fields)).ifPresent(this::requireUnchanged);
        List<AgencyRecord> saved = new ArrayList<>(List.of(put(id, fields)));
        back.ifPresent(trip ->
                saved.add(put(id + "-return", trip.set("follows", Json.object().put("request", id)))));
        return saved;
    }

    private String text(String heading) {
        return sheet.text(row, heading);
    }

    private void attempt(String heading, Runnable step) {
        try {
            step.run();
        } catch (BadInputException faulty) {
            faulty.faults().forEach(fault -> faults.add(Fault.at(sheet.place(row, heading), fault.message())));
        }
    }

    /** Without ids, loading a sheet again must not double its records. */
    private Optional<AgencyRecord> namesake() {
        Stream<AgencyRecord> alike = switch (sheet.kind) {
            case RIDERS ->
                names.called(RIDERS, text("Name")).stream()
                        .filter(rider -> Typed.key(rider.text("phone")).equals(Typed.key(text("Phone"))))
                        .filter(rider -> !text("Phone").isEmpty() || livesAtAddress(rider));
            case PLACES ->
                names.called(PLACES, text(text("Name").isEmpty() ? "Address" : "Name")).stream()
                        .filter(place -> says(place, "name", text("Name")) && says(place, "address", text("Address")));
            default -> Stream.empty();
        };
        return alike.findFirst();
    }

    private boolean livesAtAddress(AgencyRecord rider) {
        return rider.text("home").equals(text("Home") + text("Address"))
                || editor.records()
                        .find(PLACES, rider.text("home"))
                        .filter(home -> says(home, "address", text("Home") + text("Address")))
                        .isPresent();
    }

    private static boolean says(AgencyRecord place, String attribute, String text) {
        return Typed.key(place.fields().path("attributes").path(attribute).asText())
                .equals(Typed.key(text));
    }

    private Optional<AgencyRecord> twin(ObjectNode fields) {
        List<AgencyRecord> others = switch (sheet.kind) {
            case TRIPS ->
                editor.records()
                        .users(TRIPS, RIDERS, List.of(fields.path("rider").asText()));
            case HOLIDAYS, VEHICLES -> editor.records().every(sheet.kind);
            default -> List.of();
        };
        return others.stream()
                .filter(other -> editor.has(sheet.kind, other.id(), fields))
                .findFirst();
    }

    /** The record with the row's own "More" in place of what no column holds. */
    private ObjectNode withMore(ObjectNode before) {
        if (!sheet.has(RecordColumn.MORE)) {
            return before.deepCopy();
        }
        ObjectNode fields = Json.object();
        byte[] json = (text(RecordColumn.MORE).isEmpty() ? "{}" : text(RecordColumn.MORE)).getBytes(UTF_8);
        attempt(
                RecordColumn.MORE,
                () -> Json.read(json, "", Field::entries).forEach((name, value) -> fields.set(name, value.node())));
        sheet.columns.stream()
                .filter(column -> column.cell(before).isPresent()
                        && fields.at(column.path()).isMissingNode())
                .forEach(column -> column.set(fields, before.at(column.path()).deepCopy()));
        return fields;
    }

    private void take(RecordColumn column, ObjectNode before, ObjectNode fields) {
        String text = text(column.heading());
        if (text.equals(column.cell(before).map(cell -> cell.toString().strip()).orElse(""))) {
            return;
        }
        if (text.isEmpty()) {
            // What "More" has given stays.
            if (column.cell(fields).isPresent()) {
                column.remove(fields);
            }
        } else if (PLACE_FIELDS.contains(column.field())) {
            fields.put(column.field(), names.place(text));
        } else if (column.field().equals("rider")) {
            fields.put("rider", names.rider(text));
        } else if (column.field().equals("pickup") || column.field().equals("dropoff")) {
            takeTime(column, text, fields);
        } else {
            column.set(fields, column.format().reader().apply(text));
        }
    }

    /** One time gets the agency's window. */
    private void takeTime(RecordColumn column, String text, ObjectNode fields) {
        if (isWillCall(text)) {
            fields.put("willCall", true).remove(List.of("pickup", "dropoff", "desired"));
        } else if (TypedTime.ends(text).size() == 1) {
            AgencySettings settings = editor.records().settings();
            ClockTime time = CellFormat.time(text);
            if (column.field().equals("pickup")) {
                fields.setAll(PhoneBooking.fetched(time, settings));
            } else {
                fields.set("dropoff", DayWriter.window(settings.dropoffBy(time)));
            }
        } else {
            JsonNode window = column.format().reader().apply(text);
            column.set(fields, window);
            Window span = Window.of(window.get(0).asText(), window.get(1).asText());
            if (fields.has("desired")
                    && !span.contains(ClockTime.parse(fields.get("desired").asText()))) {
                fields.remove("desired");
            }
        }
    }

    private static boolean isWillCall(String text) {
        return Typed.key(text).equals("willcall");
    }

    private Optional<ObjectNode> wayBack() {
        String text = text(RecordSheet.RETURN.get(0));
        ObjectNode back = Json.object();
        if (isWillCall(text)) {
            back.put("willCall", true);
        } else if (!text.isEmpty()) {
            attempt(
                    RecordSheet.RETURN.get(0),
                    () -> back.setAll(PhoneBooking.fetched(
                            CellFormat.time(text), editor.records().settings())));
        }
        return Optional.of(back).filter(trip -> !trip.isEmpty());
    }

    /** Fills in what other cells imply. */
    private void complete(ObjectNode fields) {
        String address = text("Address");
        boolean hasPoint = !text("Lat").isEmpty() || !text("Lon").isEmpty();
        if (sheet.kind == RIDERS && text("Home").isEmpty() && (hasPoint || !address.isEmpty())) {
            attempt(
                    hasPoint ? "Lat" : "Address",
                    () -> fields.put(
                            "home",
                            hasPoint
                                    ? names.place(
                                            address,
                                            new Coordinates(Typed.degrees(text("Lat")), Typed.degrees(text("Lon"))))
                                    : names.place(address)));
        } else if (sheet.kind == PLACES && !fields.has("lat") && !hasPoint && !address.isEmpty()) {
            attempt("Address", () -> {
                Coordinates point = names.found(address).address().point();
                fields.put("lat", point.lat()).put("lon", point.lon());
            });
        } else if (sheet.kind == VEHICLES && !sheet.has("End")) {
            fields.optional("start").ifPresent(start -> fields.putIfAbsent("end", start));
        }
    }

    private void requireUnchanged(AgencyRecord old) {
        String version = text(RecordColumn.VERSION);
        if (!version.isEmpty() && !version.replaceFirst("\\.0$", "").equals(Long.toString(old.version()))) {
            throw new BadInputException(
                    sheet.place(row, RecordColumn.VERSION),
                    "somebody has changed this " + sheet.kind.one() + " since the sheet was saved; save a new sheet,"
                            + " or clear this cell to overwrite their change");
        }
    }

    private AgencyRecord put(String id, ObjectNode fields) {
        try {
            return editor.put(sheet.kind, id, fields);
        } catch (BadInputException faulty) {
            throw new BadInputException(
                    faulty.faults().stream().map(this::inRow).toList());
        } catch (RefusedException refused) {
            throw new BadInputException(sheet.place(row, ""), String.valueOf(refused.getMessage()));
        }
    }

    private Fault inRow(Fault fault) {
        return sheet.columns.stream()
                .filter(column -> fault.place().matches(column.field() + "\\b.*"))
                .findFirst()
                .map(column -> sheet.has(column.heading())
                        ? Fault.at(sheet.place(row, column.heading()), fault.message())
                        : Fault.at(sheet.place(row, "") + ", " + column.heading(), fault.message()))
                .orElseGet(() -> Fault.at(
                        sheet.place(row, "") + (fault.place().isEmpty() ? "" : ", " + fault.place()), fault.message()));
    }
}
