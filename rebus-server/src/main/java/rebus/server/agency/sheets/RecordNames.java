package rebus.server.agency.sheets;

import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.io.cells.Typed;
import rebus.io.json.Json;
import rebus.io.search.AddressMatch;
import rebus.io.sheets.AddressLookup;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.RecordEditor;
import rebus.server.storage.RecordKind;

/** Finds the rider or place that a cell names: by its id, or else by a name or address that only one has. */
final class RecordNames {
    private final RecordEditor editor;
    private final Function<String, AddressLookup> addresses;
    private final Map<RecordKind, SetMultimap<String, String>> byName = new EnumMap<>(RecordKind.class);

    RecordNames(RecordEditor editor, Function<String, AddressLookup> addresses) {
        this.editor = editor;
        this.addresses = addresses;
    }

    /** The records with this name or address. */
    List<AgencyRecord> called(RecordKind kind, String text) {
        return editor.records().all(kind, List.copyOf(index(kind).get(Typed.key(text))));
    }

    private SetMultimap<String, String> index(RecordKind kind) {
        if (!byName.containsKey(kind)) {
            byName.put(kind, LinkedHashMultimap.create());
            editor.records().every(kind).forEach(this::note);
        }
        return Objects.requireNonNull(byName.get(kind));
    }

    void note(AgencyRecord record) {
        SetMultimap<String, String> index = byName.get(record.kind());
        Stream.of("/name", "/attributes/name", "/attributes/address")
                .map(path -> Typed.key(record.fields().at(path).asText()))
                .filter(key -> index != null && !key.isEmpty())
                .forEach(key -> Objects.requireNonNull(index).put(key, record.id()));
    }

    private Optional<String> saved(RecordKind kind, String text) {
        if (editor.records().find(kind, text).isPresent()) {
            return Optional.of(text);
        }
        List<String> ids = called(kind, text).stream().map(AgencyRecord::id).toList();
        if (ids.size() > 1) {
            throw Typed.refusal(
                    text,
                    "fits " + ids.size() + " " + kind.many() + "; write an id, such as " + Typed.quoted(ids.get(0)));
        }
        return ids.stream().findFirst();
    }

    String rider(String text) {
        return saved(RIDERS, text)
                .orElseThrow(() -> Typed.refusal(text, "is neither a rider's id nor a name; load the riders first"));
    }

    /** An address that is not saved yet is looked up on the map, and saved. */
    String place(String text) {
        return saved(PLACES, text).orElseGet(() -> {
            AddressMatch match = found(text);
            return match.saved()
                    .map(Place::id)
                    .orElseGet(() -> place(text, match.address().point()));
        });
    }

    /** The saved place with this address and position, which is made if need be. */
    String place(String address, Coordinates point) {
        ObjectNode fields = Json.object().put("lat", point.lat()).put("lon", point.lon());
        if (!address.isEmpty()) {
            fields.putObject("attributes").put("address", address);
        }
        return called(PLACES, address).stream()
                .filter(known -> known.fields().get("lat").doubleValue() == point.lat()
                        && known.fields().get("lon").doubleValue() == point.lon())
                .findFirst()
                .orElseGet(() -> {
                    AgencyRecord made = editor.put(PLACES, editor.newId(PLACES), fields);
                    note(made);
                    return made;
                })
                .id();
    }

    /** A match that is not sure is never taken. */
    AddressMatch found(String text) {
        AddressLookup lookup = addresses.apply(text);
        return lookup.sure()
                .orElseThrow(() -> Typed.refusal(
                        text,
                        lookup.near().isEmpty()
                                ? "is no saved place, and is not on the map; add it to the places with its Lat and Lon"
                                : "has no sure match; write "
                                        + lookup.near().stream()
                                                .limit(3)
                                                .map(match -> Typed.quoted(match.label()))
                                                .collect(Collectors.joining(" or "))
                                        + " if that is meant, or add it to the places with its Lat and Lon"));
    }
}
