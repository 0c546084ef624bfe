package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Roads;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.io.sheets.ImportSettings;
import rebus.io.sheets.Imported;
import rebus.io.sheets.SheetImport;
import rebus.io.sheets.Upload;
import rebus.server.days.Days;
import rebus.server.days.Demonstration;
import rebus.server.days.Equipment;
import rebus.server.days.Moment;
import rebus.server.days.Setup;
import rebus.server.http.Call;
import rebus.server.http.Limits;
import rebus.server.http.Operation;
import rebus.server.http.Problem;
import rebus.server.http.Reply;
import rebus.server.http.Trouble;
import rebus.server.views.DayView;

/** The ways to create a day: from a day file, from sheets, or as a demonstration. */
final class OpeningRoutes {
    private static final List<String> SHEET_PARTS =
            List.of("bookings", "fleet", "addresses", "mapping", "date", "worksheet", "encoding", "skipBadRows");
    private static final int MOST_DEMONSTRATED_REQUESTS = 5000;
    private static final int MOST_DEMONSTRATED_VEHICLES = 500;

    private final Days days;
    private final Roads roads;
    private final Searches searches;
    private final Duration searchTime;

    OpeningRoutes(Days days, Roads roads, Searches searches, Duration searchTime) {
        this.days = days;
        this.roads = roads;
        this.searches = searches;
        this.searchTime = searchTime;
    }

    List<Operation> operations() {
        return List.of(
                onDay("PUT", DISPATCHERS, call -> open(call, this::fromFile)).withQuery("preset", "time"),
                onDay("POST /import", DISPATCHERS, call -> open(call, this::fromSheets))
                        .withQuery("preset", "time"),
                onDay("POST /demonstration", DISPATCHERS, call -> open(call, this::demonstration))
                        .withQuery("preset", "time"));
    }

    /** The body is read within the search's turn, which bounds the memory that uploads take. */
    private Reply open(Call call, BiFunction<Call, Search, ObjectNode> way) {
        days.requireFree(call.day());
        return Reply.json(searches.run(Searches.time(call, searchTime), search -> way.apply(call, search)))
                .status(201)
                .revision(1);
    }

    private ObjectNode fromFile(Call call, Search search) {
        DayFile file = DayFile.read(call.body(Limits.DAY_BYTES), "");
        return real(call, file.day(), file.preset(), search);
    }

    private ObjectNode fromSheets(Call call, Search search) {
        Map<String, Call.Part> form = call.form(SHEET_PARTS);
        Function<String, Optional<Upload>> upload =
                name -> Optional.ofNullable(form.get(name)).map(part -> Upload.of(part.fileName(), part.content()));
        Function<String, Optional<String>> text =
                name -> Optional.ofNullable(form.get(name)).map(Call.Part::text);
        ObjectNode findings = Json.object();
        ArrayNode notes = findings.putArray("notes");
        try {
            Imported imported = SheetImport.of(
                            upload.apply("bookings").orElseThrow(() -> missing("bookings")),
                            upload.apply("fleet").orElseThrow(() -> missing("fleet")))
                    .settings(days.equipment().settings().section(ImportSettings.SECTION, ImportSettings.PARAMETERS))
                    .addresses(upload.apply("addresses").orElse(null))
                    .mapping(upload.apply("mapping").orElse(null))
                    .date(text.apply("date").orElse(null))
                    .worksheet(text.apply("worksheet").orElse(null))
                    .encoding(text.apply("encoding").orElse(null))
                    .skipBadRows(text.apply("skipBadRows")
                            .map(flag -> Call.flag("skipBadRows", flag))
                            .orElse(false))
                    .onNote(notes::add)
                    .onMissingAddresses(sheet -> findings.put("missingAddresses", new String(sheet, UTF_8)))
                    .run();
            findings.set("skipped", Problem.faults(imported.skipped()));
            return real(call, imported.day(), "default", search).setAll(findings);
        } catch (BadInputException faulty) {
            findings.remove("skipped");
            Problem problem = Problem.of(faulty);
            findings.forEachEntry(problem::with);
            throw problem;
        }
    }

    private static BadInputException missing(String part) {
        return new BadInputException(part, "this sheet is missing or empty; add it to the form");
    }

    private ObjectNode real(Call call, Day day, String suggestedPreset, Search search) {
        if (day.requests().size() > Limits.REQUESTS || day.vehicles().size() > Limits.VEHICLES) {
            throw new Problem(
                    Trouble.TOO_LARGE,
                    "a day may start with " + Limits.REQUESTS + " requests and " + Limits.VEHICLES
                            + " vehicles; split it");
        }
        Setup setup = new Setup(preset(call, suggestedPreset), day.date(), Optional.empty());
        return create(call, roads.timed(day), setup, ClockTime.FIRST, search);
    }

    private ObjectNode demonstration(Call call, Search search) {
        Demonstration shown = call.json(body -> new Demonstration(
                Desk.within(
                        body.object("requests", "vehicles", "seed").get("requests"),
                        1,
                        MOST_DEMONSTRATED_REQUESTS,
                        300),
                Desk.within(body.get("vehicles"), 1, MOST_DEMONSTRATED_VEHICLES, 24),
                body.get("seed").integer().orElse(1)));
        Day day = shown.simulation().bookedAhead();
        ClockTime start = day.vehicles().stream()
                .map(vehicle -> vehicle.shifts().get(0).opens())
                .min(Comparator.naturalOrder())
                .orElse(ClockTime.FIRST);
        return create(call, day, new Setup(preset(call, "default"), day.date(), Optional.of(shown)), start, search);
    }

    private String preset(Call call, String suggested) {
        Equipment equipment = days.equipment();
        String name = call.query("preset").orElseGet(() -> equipment.presetFor(suggested));
        Settings unused = equipment.plugins().preset(name);
        return name;
    }

    private ObjectNode create(Call call, Day day, Setup setup, ClockTime start, Search search) {
        Moment first = days.create(call.day(), Desk.deed(call, "created"), day, setup, start, search);
        Plan plan = first.live().plan();
        return Json.object()
                .put("name", call.day())
                .put("revision", first.revision())
                .put("requests", day.requests().size())
                .put("vehicles", day.vehicles().size())
                .put("unserved", DayView.unserved(plan))
                .set("cost", PlanWriter.cost(plan.cost()));
    }
}
