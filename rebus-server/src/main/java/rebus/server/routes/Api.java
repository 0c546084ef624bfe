package rebus.server.routes;

import static rebus.server.access.Audience.ANYONE;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.io.json.Json;
import rebus.server.access.Tokens;
import rebus.server.days.Days;
import rebus.server.http.AccessCheck;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.monitoring.Metrics;
import rebus.server.settings.ServerSettings;
import rebus.server.storage.Database;
import rebus.server.storage.DayStore;

/** Every operation that openapi.yaml describes. */
public final class Api {
    private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

    /**
     * What the operations work with.
     *
     * @param pluginFolder loads the plugins anew
     * @param searchTime how long a replan or a trial searches
     */
    public record Parts(
            Database database,
            Days days,
            Tokens tokens,
            AccessCheck access,
            Metrics metrics,
            Roads roads,
            Supplier<Plugins> pluginFolder,
            ServerSettings settings,
            Duration searchTime,
            BooleanSupplier stopping) {
        DayStore store() {
            return database.store();
        }
    }

    private Api() {}

    /** The operations. */
    public static List<Operation> operations(Parts parts) {
        Days days = parts.days();
        DayCalls calls = new DayCalls(days, parts.roads());
        Searches searches = new Searches(parts.searchTime(), parts.stopping());
        return Stream.of(
                        ofServer(parts),
                        new AccessRoutes(parts.tokens(), days, parts.settings().tiles()).operations(),
                        new OpeningRoutes(
                                        days,
                                        parts.roads(),
                                        searches,
                                        parts.settings().firstSearch())
                                .operations(),
                        new DayRoutes(calls, days, parts.roads()).operations(),
                        new EventRoutes(parts).operations(),
                        new ClockRoutes(calls).operations(),
                        new RequestRoutes(calls).operations(),
                        new VehicleRoutes(calls).operations(),
                        new DriverRoutes(calls).operations(),
                        new PlanningRoutes(calls, searches).operations(),
                        new SettingsRoutes(calls, days, parts.pluginFolder(), searches).operations(),
                        new TravelRoutes(calls, parts.roads()).operations())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Operation> ofServer(Parts parts) {
        Supplier<byte[]> description = Suppliers.memoize(OpenApi::document);
        return List.of(
                Operation.of("GET /health", ANYONE, call -> {
                    parts.database().requireReachable();
                    return Reply.json(Json.object().put("status", "up"));
                }),
                Operation.of(
                        "GET /metrics",
                        OFFICE,
                        call -> Reply.bytes(PROMETHEUS_TEXT, parts.metrics().scrape())),
                onApi("GET /openapi.json", ANYONE, call -> Reply.bytes(Reply.JSON, description.get())));
    }
}
