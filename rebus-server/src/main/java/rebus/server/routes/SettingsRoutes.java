package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;
import static rebus.server.http.Operation.onDay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.plan.Plan;
import rebus.api.plugin.Parameter;
import rebus.core.LoadedPlugin;
import rebus.core.PluginKind;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.server.days.Change;
import rebus.server.days.DayVersion;
import rebus.server.days.Days;
import rebus.server.days.LoadedDay;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.views.DayView;
import rebus.server.views.PluginView;

/** Plugins, and a day's goals and rules. */
final class SettingsRoutes {
    private static final String LIVE = "live.";

    private final DayCalls calls;
    private final Days days;
    private final Supplier<Plugins> folder;
    private final Searches searches;

    SettingsRoutes(DayCalls calls, Days days, Supplier<Plugins> folder, Searches searches) {
        this.calls = calls;
        this.days = days;
        this.folder = folder;
        this.searches = searches;
    }

    List<Operation> operations() {
        return List.of(
                onApi("GET /plugins", OFFICE, call -> Reply.json(PluginView.plugins(plugins()))),
                onApi("POST /plugins/reload", DISPATCHERS, this::reload),
                onDay("GET /settings", OFFICE, this::show),
                onDay("PATCH /settings", DISPATCHERS, this::adopt),
                onDay("POST /trials", DISPATCHERS, this::tryOut));
    }

    private Plugins plugins() {
        return days.pluginSetup().plugins();
    }

    private Reply reload(Call call) {
        try {
            days.reload(DayCalls.command(call, "plugins-reloaded"), folder);
        } catch (BadInputException | PluginException faulty) {
            throw new HttpProblem(
                    ProblemType.BAD_PLUGIN, faulty.getMessage() + "\nThe plugins that were running still are.");
        }
        return Reply.json(PluginView.plugins(plugins()));
    }

    private Reply show(Call call) {
        DayVersion version = calls.day(call).now();
        return Reply.json(PluginView.settings(version.live(), version.revision(), plugins()))
                .revision(version.revision());
    }

    private Reply adopt(Call call) {
        Map<String, Optional<String>> changes = call.json(body -> changes(body.object("settings")));
        Change change =
                calls.day(call).apply(DayCalls.command(call, "settings-changed"), live -> configured(live, changes));
        return DayCalls.reply(change, PluginView.settings(change.after(), change.revision(), plugins()));
    }

    private Reply tryOut(Call call) {
        record Trial(Map<String, Optional<String>> changes, Duration time) {}
        Trial trial = call.json(body -> new Trial(changes(body.object("settings", "time")), searches.time(body)));
        LoadedDay day = calls.day(call);
        DayVersion version = day.now();
        LiveDay live = version.live();
        LiveDay tried = searches.run(trial.time(), day.watched(() -> configured(live, trial.changes()))::replan);
        return day.watched(() -> {
            ObjectNode answer = Json.object().set("current", DayView.standing(live.plan()));
            answer.set("tried", DayView.standing(tried.plan()));
            return Reply.json(answer.set("moved", DayView.moved(live, tried))).revision(version.revision());
        });
    }

    /** By key; empty for one that goes back to its default. */
    private static Map<String, Optional<String>> changes(Field body) {
        Map<String, String> given = PlanReader.settings(body.need("settings"));
        Map<String, Optional<String>> changes = new LinkedHashMap<>();
        body.get("settings")
                .node()
                .fieldNames()
                .forEachRemaining(key -> changes.put(key.strip(), Optional.ofNullable(given.get(key))));
        return changes;
    }

    private LiveDay configured(LiveDay live, Map<String, Optional<String>> changes) {
        Plugins plugins = plugins();
        Map<String, String> kept = new LinkedHashMap<>(live.settings());
        kept.keySet().removeIf(key -> isOfMissingPlugin(key, plugins));
        Map<String, String> given = new LinkedHashMap<>();
        changes.forEach((key, value) -> {
            if (value.isEmpty()) {
                kept.remove(key);
            } else if (!value.get().equals(kept.get(key))) {
                requireSettable(key, plugins);
                (key.startsWith(LIVE) ? kept : given).put(key, value.get());
            }
        });
        LiveDay configured = live.configure(plugins, Settings.none().with(kept).withUntrusted(given, ""));
        // A value may be spelt in many ways, and null may stand for what is set already.
        if (configured.settings().equals(live.settings())) {
            return live;
        }
        // A plugin that fails under the new settings does so now, before they are stored.
        Plan unused = configured.plan();
        return configured;
    }

    private static boolean isOfMissingPlugin(String key, Plugins plugins) {
        return !key.startsWith(LIVE)
                && Stream.of(PluginKind.values()).anyMatch(kind -> key.contains(kind.section() + "."))
                && plugins.list().stream().noneMatch(plugin -> key.contains(plugin.keyPrefix() + "."));
    }

    /** It looks at the key's end, so that no way of naming a vehicle before it gets past. */
    private static void requireSettable(String key, Plugins plugins) {
        String plain = key.replace("\"", "");
        for (LoadedPlugin plugin : plugins.list()) {
            for (Parameter<?> parameter : plugin.parameters()) {
                if (!PluginView.isSettable(plugin, parameter)
                        && plain.endsWith(plugin.keyPrefix() + "." + parameter.name())) {
                    throw new BadInputException(
                            key,
                            "this could name a file or a host, so only the operator can set it, on starting the server");
                }
            }
        }
    }
}
