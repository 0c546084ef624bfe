package rebus.server.agency.sheets;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.server.storage.RecordKind;

/**
 * A column of a sheet of records.
 *
 * @param spellings its heading, and then others that are read alike
 * @param path where its value is in a record
 */
record RecordColumn(List<String> spellings, JsonPointer path, CellFormat format) {
    /** Holds, as JSON, all of a record that has no column. So a sheet loses nothing. */
    static final String MORE = "More";

    static final String VERSION = "Version";

    private static RecordColumn of(String spellings, String path, CellFormat format) {
        return new RecordColumn(List.of(spellings.split(", ")), JsonPointer.compile(path), format);
    }

    /** Those of a kind, the id first. */
    static List<RecordColumn> of(RecordKind kind) {
        CellFormat text = CellFormat.TEXT;
        CellFormat space = CellFormat.space();
        RecordColumn needs = of("Needs, Space, Spaces, Space Type, Mobility, Mobility Aids", "/needs", space);
        RecordColumn notes = of("Notes, Note, Comments", "/notes", text);
        RecordColumn holds = of("Holds, Hold", "/holds", CellFormat.HOLD.several("; "));
        List<RecordColumn> dates = List.of(
                of("Starts, Date, Start Date, First Date", "/starts", CellFormat.DATE),
                of("Repeat, Days, Weekdays, Rule", "/repeat", CellFormat.RULE),
                of("Ends, End Date, Last Date", "/ends", CellFormat.DATE),
                of("Except, Skip", "/except", CellFormat.DATE.several("; ")));
        List<RecordColumn> calendar = Stream.concat(
                        dates.stream(), Stream.of(holds, of("On holidays", "/onHolidays", CellFormat.FLAG)))
                .toList();
        return switch (kind) {
            case PLACES ->
                List.of(
                        of("Id, Place Id", "/id", text),
                        of("Name, Place", "/attributes/name", text),
                        of("Address", "/attributes/address", text),
                        of("Lat, Latitude", "/lat", CellFormat.DEGREES),
                        of("Lon, Lng, Longitude", "/lon", CellFormat.DEGREES),
                        of("Setup", "/setup", CellFormat.DURATION));
            case RIDERS ->
                List.of(
                        of("Id, Rider Id, Client Id", "/id", text),
                        of("Name, Rider, Rider Name, Client, Client Name", "/name", text),
                        of("Phone, Telephone, Phone Number", "/phone", text),
                        of("Home", "/home", text),
                        needs,
                        of("Boarding", "/boarding", CellFormat.DURATION),
                        of("Alighting", "/alighting", CellFormat.DURATION),
                        notes,
                        holds);
            case VEHICLES ->
                joined(
                        calendar,
                        of("Id, Vehicle, Van, Vehicle Id", "/id", text),
                        of("Driver", "/driver", text),
                        of("Start, Depot, Garage", "/start", text),
                        of("End", "/end", text),
                        of("Shifts, Shift, Hours", "/shifts", CellFormat.WINDOW.several("; ")),
                        of("Layouts, Layout, Capacity", "/layouts", space.several(" or ")));
            case TRIPS ->
                joined(
                        calendar,
                        of("Id, Trip Id", "/id", text),
                        of("Rider, Rider Id, Client, Name", "/rider", text),
                        of("From, Origin, Pickup Address", "/from", text),
                        of("To, Destination, Dropoff Address", "/to", text),
                        of("Desired", "/desired", CellFormat.TIME),
                        of("Pickup, Pickup Time", "/pickup", CellFormat.WINDOW),
                        of("Appointment, Appointment Time, Dropoff", "/dropoff", CellFormat.WINDOW),
                        of("Will call", "/willCall", CellFormat.FLAG),
                        of("Follows", "/follows/request", text),
                        of("Stay", "/follows/stay", CellFormat.DURATION),
                        needs,
                        notes);
            case HOLIDAYS -> joined(dates, of("Id", "/id", text), of("Name, Holiday", "/name", text));
            case SETTINGS -> throw new IllegalArgumentException("the settings have no sheet");
        };
    }

    private static List<RecordColumn> joined(List<RecordColumn> last, RecordColumn... first) {
        return Stream.concat(Stream.of(first), last.stream()).toList();
    }

    String heading() {
        return spellings.get(0);
    }

    /** The name of its field, or of the object that holds it. */
    String field() {
        return path.getMatchingProperty();
    }

    /** Its cell for a record; empty if the record has no such value, or only {@link #MORE} can hold it. */
    Optional<Object> cell(ObjectNode record) {
        return record.at(path).isMissingNode()
                ? Optional.empty()
                : format.writer()
                        .apply(record.at(path))
                        .filter(cell -> !cell.toString().isBlank());
    }

    void set(ObjectNode record, JsonNode value) {
        record.withObject(path.head()).set(path.last().getMatchingProperty(), value);
    }

    void remove(ObjectNode record) {
        if (record.at(path.head()) instanceof ObjectNode owner) {
            owner.remove(path.last().getMatchingProperty());
            if (owner.isEmpty() && !path.head().matches()) {
                record.remove(field());
            }
        }
    }

    /** What these columns leave of a record. */
    static ObjectNode rest(List<RecordColumn> columns, ObjectNode record) {
        ObjectNode rest = record.deepCopy();
        columns.stream().filter(column -> column.cell(record).isPresent()).forEach(column -> column.remove(rest));
        return rest;
    }
}
