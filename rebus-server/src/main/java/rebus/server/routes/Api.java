package rebus.server.routes;

import static rebus.server.access.Audience.ANYONE;
import static rebus.server.access.Audience.MONITORS;
import static rebus.server.http.Operation.onApi;

import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.api.Product;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.io.json.Json;
import rebus.server.access.Tokens;
import rebus.server.addresses.AddressRoutes;
import rebus.server.addresses.Addresses;
import rebus.server.agency.Agency;
import rebus.server.days.Days;
import rebus.server.days.PluginSetup;
import rebus.server.http.AccessCheck;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;
import rebus.server.monitoring.Metrics;
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.monitoring.StorageHealth;
import rebus.server.settings.ServerSettings;
import rebus.server.storage.Database;
import rebus.server.storage.DayStore;
import rebus.server.storage.StorageException;

/** Every operation that openapi.yaml describes. */
public final class Api {
    private static final Logger LOG = LoggerFactory.getLogger(Api.class);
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
            Agency agency,
            Tokens tokens,
            AccessCheck access,
            Metrics metrics,
            PluginWatchdog watchdog,
            Roads roads,
            Supplier<Plugins> pluginFolder,
            ServerSettings settings,
            Product product,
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
        Searches searches = new Searches(parts.searchTime(), parts.watchdog(), parts.stopping());
        ExportRoutes exports = new ExportRoutes(calls, parts);
        Addresses addresses = new Addresses(parts.roads(), parts.agency()::findPlaces);
        return Stream.of(
                        ofServer(parts, exports),
                        new AccessRoutes(parts.tokens(), days, parts.settings().tiles()).operations(),
                        new OpeningRoutes(
                                        days,
                                        parts.agency(),
                                        parts.roads(),
                                        addresses,
                                        searches,
                                        parts.watchdog(),
                                        parts.settings().firstSearch())
                                .operations(),
                        new AddressRoutes(addresses, parts.roads()).operations(),
                        new DayRoutes(calls, days, parts.roads()).operations(),
                        exports.operations(),
                        new RecordRoutes(parts.agency()).operations(),
                        new AgencyDayRoutes(parts, calls).operations(),
                        new AgencyFileRoutes(parts, addresses, searches).operations(),
                        new EventRoutes(parts).operations(),
                        new HistoryRoutes(calls).operations(),
                        new HandoutRoutes(calls, parts.database()).operations(),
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

    private static List<Operation> ofServer(Parts parts, ExportRoutes exports) {
        LoadingCache<PluginSetup, byte[]> description = CacheBuilder.newBuilder()
                .weakKeys()
                .build(CacheLoader.from(() -> OpenApi.document(parts.product(), exports.files())));
        StorageHealth storage = new StorageHealth(parts.database());
        return List.of(
                Operation.of("GET /health", ANYONE, call -> health(storage, parts.watchdog())),
                Operation.of(
                        "GET /metrics",
                        MONITORS,
                        call -> Reply.bytes(PROMETHEUS_TEXT, parts.metrics().scrape())),
                onApi(
                        "GET /openapi.json",
                        ANYONE,
                        call -> Reply.bytes(
                                Reply.JSON,
                                description.getUnchecked(parts.days().pluginSetup()))));
    }

    private static Reply health(StorageHealth storage, PluginWatchdog watchdog) {
        try {
            storage.require();
        } catch (StorageException failure) {
            LOG.error("GET /health: {}", failure.getMessage());
            throw new HttpProblem(ProblemType.NOT_STORED, "the database cannot be written; the server's log says why")
                    .withHeader("Retry-After", "5");
        }
        List<String> stuck = watchdog.stuck();
        if (!stuck.isEmpty()) {
            throw new HttpProblem(
                            ProblemType.PLUGIN_STUCK,
                            "plugin " + String.join(" and ", stuck)
                                    + " did not return, and was given up; mend or remove it, and restart the server")
                    .with("plugins", Json.array(stuck, TextNode::valueOf));
        }
        return Reply.json(Json.object().put("status", "up"));
    }
}
