package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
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
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.addresses.Addresses;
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
import rebus.server.views.DayView;

/** The ways to create a day: from a day file, from sheets, or as a demonstration. */
final class OpeningRoutes {
    private static final int MOST_DEMONSTRATED_REQUESTS = 5000;
    private static final int MOST_DEMONSTRATED_VEHICLES = 500;

    private final Days days;
    private final Roads roads;
    private final Addresses addresses;
    private final Searches searches;
    private final PluginWatchdog watchdog;
    private final Duration firstSearch;

    OpeningRoutes(
            Days days,
            Roads roads,
            Addresses addresses,
            Searches searches,
            PluginWatchdog watchdog,
            Duration firstSearch) {
        this.days = days;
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
                return real(call, file.day(), file.preset(), search);
            } catch (BadInputException faulty) {
                throw Advice.forCallers(faulty);
            }
        };
    }

    private Function<Search, ObjectNode> fromSheets(Call call) {
        SheetForm form = new SheetForm(call);
        return search -> {
            try {
                return form.accepted(
                        real(call, form.read(days.pluginSetup().settings(), addresses), "default", search));
            } catch (BadInputException faulty) {
                throw form.refused(faulty);
            }
        };
    }

    private ObjectNode real(Call call, Day day, String suggestedPreset, Search search) {
        if (day.requests().size() > Limits.REQUESTS || day.vehicles().size() > Limits.VEHICLES) {
            throw new HttpProblem(
                    ProblemType.TOO_LARGE,
                    "this day has " + day.requests().size() + " requests and "
                            + day.vehicles().size() + " vehicles, and one may start with " + Limits.REQUESTS + " and "
                            + Limits.VEHICLES + "; split it");
        }
        PathIds.check(day);
        DayOptions options = new DayOptions(preset(call, suggestedPreset), day.date(), Optional.empty());
        return create(call, watchdog.run(Duration.ZERO, () -> roads.timed(day)), options, ClockTime.FIRST, search);
    }

    private Function<Search, ObjectNode> demonstration(Call call) {
        Demonstration shown = call.json(body -> new Demonstration(
                DayCalls.within(
                        body.object("requests", "vehicles", "seed").get("requests"),
                        1,
                        MOST_DEMONSTRATED_REQUESTS,
                        300),
                DayCalls.within(body.get("vehicles"), 1, MOST_DEMONSTRATED_VEHICLES, 24),
                body.get("seed").integer().orElse(1)));
        return search -> demonstrate(call, shown, search);
    }

    private ObjectNode demonstrate(Call call, Demonstration shown, Search search) {
        Day day = shown.simulation().bookedAhead();
        ClockTime start = day.vehicles().stream()
                .map(vehicle -> vehicle.shifts().get(0).opens())
                .min(Comparator.naturalOrder())
                .orElse(ClockTime.FIRST);
        return create(
                call, day, new DayOptions(preset(call, "default"), day.date(), Optional.of(shown)), start, search);
    }

    private String preset(Call call, String suggested) {
        PluginSetup pluginSetup = days.pluginSetup();
        String name = call.query("preset").orElseGet(() -> pluginSetup.presetFor(suggested));
        Settings unused = pluginSetup.plugins().preset(name);
        return name;
    }

    private ObjectNode create(Call call, Day day, DayOptions options, ClockTime start, Search search) {
        Plan plan = days.create(
                        call.day(), DayCalls.command(call, "created"), day, options, start, search, Optional.empty())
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
