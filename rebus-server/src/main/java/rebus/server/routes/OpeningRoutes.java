package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Roads;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.cells.Typed;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.addresses.Addresses;
import rebus.server.agency.Agency;
import rebus.server.agency.days.DayCommands;
import rebus.server.agency.days.DayDraft;
import rebus.server.agency.records.Dates;
import rebus.server.days.DayOptions;
import rebus.server.days.Days;
import rebus.server.days.Demonstration;
import rebus.server.days.PluginSetup;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Limits;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.storage.DaySource;
import rebus.server.views.DayView;

/** The ways to create a day: from a day file, from sheets, from the agency's records, or as a demonstration. */
final class OpeningRoutes {
    private static final int MOST_DEMONSTRATED_REQUESTS = 5000;
    private static final int MOST_DEMONSTRATED_VEHICLES = 500;

    private final Days days;
    private final Agency agency;
    private final Roads roads;
    private final Addresses addresses;
    private final Searches searches;
    private final PluginWatchdog watchdog;
    private final Duration firstSearch;

    OpeningRoutes(
            Days days,
            Agency agency,
            Roads roads,
            Addresses addresses,
            Searches searches,
            PluginWatchdog watchdog,
            Duration firstSearch) {
        this.days = days;
        this.agency = agency;
        this.roads = roads;
        this.addresses = addresses;
        this.searches = searches;
        this.watchdog = watchdog;
        this.firstSearch = firstSearch;
    }

    List<Operation> operations() {
        return List.of(
                onDay("PUT", DISPATCHERS, call -> open(call, this::fromFile)).withQuery("preset", "time"),
                onDay("POST /import", DISPATCHERS, call -> open(call, this::fromSheets))
                        .withQuery("preset", "time"),
                onDay("POST /from-agency", DISPATCHERS, call -> open(call, this::fromAgency))
                        .withQuery("preset", "time"),
                onDay("POST /demonstration", DISPATCHERS, call -> open(call, this::demonstration))
                        .withQuery("preset", "time"));
    }

    /** A way receives the body at the sender's pace. Only then does its work wait for a search's turn. */
    private Reply open(Call call, Function<Call, Function<Search, ObjectNode>> way) {
        days.requireFree(call.day());
        Duration time = Searches.time(call, firstSearch);
        return Reply.json(searches.inTurn(time, way.apply(call))).status(201).revision(1);
    }

    private Function<Search, ObjectNode> fromFile(Call call) {
        byte[] content = call.body(Limits.DAY_BYTES);
        return search -> {
            try {
                DayFile file = DayFile.read(content, "");
                return real(call, file.day(), file.preset(), search, Optional.empty());
            } catch (BadInputException faulty) {
                throw Advice.forCallers(faulty);
            }
        };
    }

    private Function<Search, ObjectNode> fromSheets(Call call) {
        SheetForm form = new SheetForm(call);
        return search -> {
            try {
                Day day = form.read(days.pluginSetup().settings(), addresses);
                return form.accepted(real(call, day, "default", search, form.source(day)));
            } catch (BadInputException faulty) {
                throw form.refused(faulty);
            }
        };
    }

    private Function<Search, ObjectNode> fromAgency(Call call) {
        Map.Entry<LocalDate, Optional<ZoneId>> order = call.json(body -> Map.entry(
                Dates.read(body.object("date", "zone").need("date")).orElse(Dates.FIRST),
                Dates.zone(body.get("zone"))));
        return search -> {
            DayDraft draft = agency.draft(order.getKey(), order.getValue().or(() -> agency.zone(agency.records())));
            List<String> notes = new ArrayList<>(draft.notes());
            agency.directory()
                    .made(order.getKey(), order.getKey())
                    .values()
                    .forEach(other -> notes.add("The day " + Typed.quoted(other) + " has the same trips already"));
            ObjectNode answer = real(call, draft.day(), "default", search, Optional.of(draft.source()));
            agency.made(call.day(), draft, DayCommands.Author.of(call.grant()));
            return answer.put("willCalls", draft.willCalls()).set("notes", Json.array(notes, TextNode::valueOf));
        };
    }

    private ObjectNode real(Call call, Day day, String suggestedPreset, Search search, Optional<DaySource> source) {
        if (day.requests().size() > Limits.REQUESTS || day.vehicles().size() > Limits.VEHICLES) {
            throw new HttpProblem(
                    ProblemType.TOO_LARGE,
                    "this day has " + day.requests().size() + " requests and "
                            + day.vehicles().size() + " vehicles, and one may start with " + Limits.REQUESTS + " and "
                            + Limits.VEHICLES + "; split it");
        }

        DayOptions options = new DayOptions(preset(call, suggestedPreset), day.date(), Optional.empty());
        return create(
                call, watchdog.run(Duration.ZERO, () -> roads.timed(day)), options, ClockTime.FIRST, search, source);
    }

    private Function<Search, ObjectNode> demonstration(Call call) {
        Demonstration shown = call.json(body -> new Demonstration(
                DayCalls.within(
                        body.object("requests", "vehicles", "seed").get("requests"),
                        1,
                        MOST_DEMONSTRATED_REQUESTS,
                        300),
                DayCalls.within(body.get("vehicles"), 1, MOST_DEMONSTRATED_VEHICLES, 24),
                body.get("seed").integer().orElse(1),
                true));
        return search -> demonstrate(call, shown, search);
    }

    private ObjectNode demonstrate(Call call, Demonstration shown, Search search) {
        Day day = shown.simulation().bookedAhead();

        return create(
                call,
                day,
                new DayOptions(preset(call, "default"), day.date(), Optional.of(shown)),
                Demonstration.start(day),
                search,
                Optional.empty());
    }

    private String preset(Call call, String suggested) {
        PluginSetup pluginSetup = days.pluginSetup();
        String name = call.query("preset").orElseGet(() -> pluginSetup.presetFor(suggested));
        Settings unused = pluginSetup.plugins().preset(name);
        return name;
    }

    private ObjectNode create(
            Call call, Day day, DayOptions options, ClockTime start, Search search, Optional<DaySource> source) {
        Plan plan = days.create(call.day(), DayCalls.command(call, "created"), day, options, start, search, source)
                .plan();
        return Json.object()
                .put("name", call.day())
                .put("revision", 1)
                .put("requests", day.requests().size())
                .put("vehicles", day.vehicles().size())
                .put("unserved", DayView.unserved(plan))
                .set("cost", PlanWriter.cost(plan.cost()));
    }
}
