package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.HOLDERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;
import static rebus.server.storage.RecordKind.HOLIDAYS;
import static rebus.server.storage.RecordKind.PLACES;
import static rebus.server.storage.RecordKind.RIDERS;
import static rebus.server.storage.RecordKind.SETTINGS;
import static rebus.server.storage.RecordKind.TRIPS;
import static rebus.server.storage.RecordKind.VEHICLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.Longs;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.io.cells.Typed;
import rebus.io.json.Json;
import rebus.server.agency.Agency;
import rebus.server.agency.RecordViews;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayEffects;
import rebus.server.agency.records.AgencyRecord;
import rebus.server.agency.records.Dates;
import rebus.server.agency.records.Occurrences;
import rebus.server.agency.records.RecordEditor;
import rebus.server.agency.records.RecordReader;
import rebus.server.agency.records.StaleRecordException;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.storage.RecordKind;

/** Reading and changing the agency's records and settings. */
final class RecordRoutes {
    private static final int USUAL_MATCHES = 20;
    private static final int MOST_MATCHES = 200;
    private static final int LONGEST_QUERY = 200;

    private final Agency agency;

    RecordRoutes(Agency agency) {
        this.agency = agency;
    }

    List<Operation> operations() {
        return Stream.of(
                        of(PLACES, "q"),
                        of(RIDERS, "q"),
                        of(VEHICLES, "date"),
                        of(TRIPS, "date", "rider", "standing"),
                        of(HOLIDAYS),
                        List.of(
                                onApi("GET /agency/settings", OFFICE, call -> tagged(views().settings())),
                                onApi("PUT /agency/settings", DISPATCHERS, this::putSettings),
                                onApi("GET /display", HOLDERS, call -> display())))
                .flatMap(List::stream)
                .toList();
    }

    private List<Operation> of(RecordKind kind, String... filters) {
        String all = " /agency/" + kind.many();
        String one = all + "/{id}";
        boolean isDated = kind == VEHICLES || kind == TRIPS;
        String[] reach = isDated ? new String[] {"on", "from"} : new String[0];
        return List.of(
                onApi("GET" + all, OFFICE, call -> list(call, kind))
                        .withQuery(ObjectArrays.concat(filters, new String[] {"limit", "offset"}, String.class)),
                onApi("POST" + all, DISPATCHERS, call -> add(call, kind)),
                onApi("GET" + one, OFFICE, call -> get(call, kind)).withQuery(Arrays.copyOf(reach, isDated ? 1 : 0)),
                onApi("PUT" + one, DISPATCHERS, call -> put(call, kind)).withQuery(reach),
                onApi("DELETE" + one, DISPATCHERS, call -> delete(call, kind))
                        .withQuery(ObjectArrays.concat(reach, "version")));
    }

    static Optional<LocalDate> date(Call call, String name) {
        return call.query(name).map(text -> Dates.parse(name, text));
    }

    static ObjectNode withDays(ObjectNode answer, List<DayEffects> days) {
        return answer.set("days", Json.array(days, DayEffects::shown));
    }

    private RecordViews views() {
        return new RecordViews(agency, agency.records());
    }

    private Reply display() {
        return Reply.json(agency.records().settings().whole().retain("name", "units", "clock"));
    }

    private Reply list(Call call, RecordKind kind) {
        RecordReader records = agency.records();
        Optional<String> query = call.query("q").filter(text -> !text.isBlank());
        int limit = number(call, "limit").orElse(query.isPresent() ? USUAL_MATCHES : Integer.MAX_VALUE);
        int offset = number(call, "offset").orElse(0);
        if (query.orElse("").length() > LONGEST_QUERY) {
            throw new BadInputException("q", "this is too long; give " + LONGEST_QUERY + " characters at most");
        }
        Optional<List<AgencyRecord>> chosen = query.map(text ->
                        agency.find(records, kind, text, (int) Math.min(MOST_MATCHES, (long) offset + limit)))
                .or(() -> filtered(call, kind, records));
        List<AgencyRecord> page = chosen.map(
                        all -> all.stream().skip(offset).limit(limit).toList())
                .orElseGet(() -> records.page(kind, limit, offset));
        return Reply.json(new RecordViews(agency, records).of(page))
                .header("Rebus-Total", Integer.toString(chosen.map(List::size).orElseGet(() -> agency.count(kind))));
    }

    private Optional<List<AgencyRecord>> filtered(Call call, RecordKind kind, RecordReader records) {
        Optional<String> rider = call.query("rider");
        Optional<LocalDate> date = date(call, "date");
        Optional<Boolean> standing = call.query("standing").map(text -> Call.flag("standing", text));
        Occurrences occurrences = new Occurrences(records);
        return rider.map(id -> records.users(TRIPS, RIDERS, List.of(id)))
                .or(() -> date.map(day -> records.spanning(kind, day, day)))
                .or(() -> standing.map(is -> records.every(kind)))
                .map(some -> some.stream()
                        .filter(record -> date.isEmpty() || occurrences.runs(record, date.get()))
                        .filter(record -> standing.isEmpty() || occurrences.isStanding(record) == standing.get())
                        .toList());
    }

    private static Optional<Integer> number(Call call, String name) {
        return call.query(name).map(text -> {
            if (!text.matches("\\d{1,9}")) {
                throw new BadInputException(name, Typed.quoted(text) + " is not a count; give one such as 50");
            }
            return Integer.valueOf(text);
        });
    }

    private Reply get(Call call, RecordKind kind) {
        RecordReader records = agency.records();
        AgencyRecord record = records.get(kind, call.path("id"));
        RecordViews views = new RecordViews(agency, records);
        return tagged(date(call, "on").map(date -> views.on(record, date)).orElseGet(() -> views.of(record)));
    }

    private static Reply tagged(ObjectNode record) {
        return Reply.json(record).header("ETag", "\"" + record.get("version") + "\"");
    }

    private Reply add(Call call, RecordKind kind) {
        ObjectNode body = body(call);
        return saved(change(call, editor -> {
                    String id = body.hasNonNull("id") ? body.get("id").asText() : editor.newId(kind);
                    editor.requireVersion(kind, id, 0);
                    return editor.put(kind, id, body);
                }))
                .status(201);
    }

    private Reply put(Call call, RecordKind kind) {
        String id = call.path("id");
        ObjectNode body = body(call);
        Reach reach = Reach.of(call);
        AtomicBoolean isNew = new AtomicBoolean();
        Reply reply = saved(change(call, editor -> {
            isNew.set(editor.records().find(kind, id).isEmpty());
            // A call whose answer was lost may be repeated.
            if (reach.isSet() || !editor.has(kind, id, body)) {
                requireVersion(call, editor, kind, id, statedVersion(body));
            }
            return reach.on
                    .map(date -> editor.putOn(kind, id, date, body))
                    .or(() -> reach.from.map(date -> editor.putFrom(kind, id, date, body)))
                    .orElseGet(() -> editor.put(kind, id, body));
        }));
        return reply.status(isNew.get() ? 201 : 200);
    }

    private Reply putSettings(Call call) {
        ObjectNode body = body(call);
        change(call, editor -> {
            requireVersion(call, editor, SETTINGS, RecordReader.SETTINGS_ID, statedVersion(body));
            return editor.put(SETTINGS, RecordReader.SETTINGS_ID, body);
        });
        return tagged(views().settings());
    }

    private Reply delete(Call call, RecordKind kind) {
        String id = call.path("id");
        Reach reach = Reach.of(call);
        Optional<Long> version = call.query("version").map(text -> Call.revision("version", text));
        Agency.Saved<AgencyRecord> saved = change(call, editor -> {
            AgencyRecord old = editor.records().get(kind, id);
            requireVersion(call, editor, kind, id, version);
            if (!reach.isSet()) {
                editor.delete(kind, id);
            }
            return reach.on
                    .map(date -> editor.skip(kind, id, date))
                    .or(() -> reach.from.map(date -> editor.end(kind, id, date)))
                    .orElse(old);
        });
        return reach.isSet() ? saved(saved) : Reply.json(withDays(Json.object(), saved.days()));
    }

    /** Only one date, or all from one on. With neither, a change is for every day that is not past. */
    private record Reach(Optional<LocalDate> on, Optional<LocalDate> from) {
        static Reach of(Call call) {
            Reach reach = new Reach(date(call, "on"), date(call, "from"));
            if (reach.on.isPresent() && reach.from.isPresent()) {
                throw new BadInputException("on", "a change is for one date or from one on; give only one of the two");
            }
            return reach;
        }

        boolean isSet() {
            return on.isPresent() || from.isPresent();
        }
    }

    private static ObjectNode body(Call call) {
        return call.json(body -> {
            body.entries();
            body.get("id").id();
            body.get("version").number();
            return body.node() instanceof ObjectNode object ? object : Json.object();
        });
    }

    private static Optional<Long> statedVersion(ObjectNode body) {
        return body.optional("version").filter(JsonNode::isNumber).map(JsonNode::longValue);
    }

    private void requireVersion(Call call, RecordEditor editor, RecordKind kind, String id, Optional<Long> stated) {
        Optional<Long> inHeader = call.header("If-Match")
                .map(tag -> tag.strip().equals("*")
                        ? editor.records()
                                .find(kind, id)
                                .map(AgencyRecord::version)
                                .orElse(1L)
                        // Any tag that is not one of ours matches nothing.
                        : Objects.requireNonNullElse(Longs.tryParse(tag.replaceAll("^W/|[\"\\s]", "")), -1L))
                .or(() -> call.header("If-None-Match").filter("*"::equals).map(any -> 0L));
        inHeader.or(() -> stated).ifPresent(version -> editor.requireVersion(kind, id, version));
    }

    private <T> Agency.Saved<T> change(Call call, Function<RecordEditor, T> work) {
        try {
            return agency.change(result -> DayCommands.Author.of(call.grant()), work);
        } catch (StaleRecordException stale) {
            throw refusal(call, stale);
        }
    }

    static HttpProblem refusal(Call call, StaleRecordException stale) {
        boolean byHeader =
                call.header("If-Match").or(() -> call.header("If-None-Match")).isPresent();
        HttpProblem problem = new HttpProblem(
                byHeader ? ProblemType.STALE : ProblemType.CONFLICT, String.valueOf(stale.getMessage()));
        stale.current().ifPresent(current -> problem.with("current", current.shown()));
        return problem;
    }

    private Reply saved(Agency.Saved<AgencyRecord> saved) {
        return tagged(withDays(views().of(saved.result()), saved.days()));
    }
}
