package rebus.server.agency.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Optional;
import rebus.server.record.Compact;
import rebus.server.storage.RecordKind;
import rebus.server.storage.RecordStore;

/**
 * A rider, place, vehicle, trip or holiday, or the settings.
 *
 * @param version changes whenever the record does, and is never used again
 * @param fields with its id; never modified
 */
public record AgencyRecord(RecordKind kind, String id, long version, ObjectNode fields) {
    static AgencyRecord of(RecordKind kind, RecordStore.Row row) {
        return new AgencyRecord(kind, row.id(), row.version(), (ObjectNode) Compact.tree(row.document()));
    }

    /** A field as text; empty if it has none. */
    public String text(String name) {
        return fields.path(name).asText("");
    }

    /** The id of the trip that this one follows. */
    public Optional<String> follows() {
        return Optional.ofNullable(fields.path("follows").get("request")).map(JsonNode::asText);
    }

    /** Its fields on a date. The map is the caller's, the values are not. */
    public ObjectNode on(LocalDate date) {
        return Variants.on(fields, date);
    }

    /** As callers see it. */
    public ObjectNode shown() {
        return fields.deepCopy().put("version", version);
    }
}
