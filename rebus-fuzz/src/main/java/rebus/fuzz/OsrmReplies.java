package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.BugDetectors;
import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import rebus.api.PluginException;
import rebus.api.day.Day;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.io.DayFile;

/** Replies with values changed, from a mock OSRM server on loopback. */
public final class OsrmReplies {
    private static final byte[] REPLY = """
            {"code": "Ok", "message": "coordinate 1", "durations": [[0, 60], [70, 0]], "distances": [[0, 500], [600, 0]],
             "sources": [{"distance": 1}, {"distance": 2}], "destinations": [{"distance": 1}, {"distance": 2}],
             "waypoints": [{"distance": 1}, {"distance": 2}],
             "routes": [{"geometry": {"coordinates": [[12.5, 55.6], [12.6, 55.7]]}}],
             "otherCodes": ["NoSegment", "NoRoute", "TooBig"]}
            """.getBytes(UTF_8);
    private static final Day DAY = DayFile.read("""
            {"format": 1, "places": [{"id": "a", "lat": 55.6, "lon": 12.5}, {"id": "b", "lat": 55.7, "lon": 12.6}],
             "taxis": [{"id": "taxi", "layouts": [{"seat": 4}]}],
             "requests": [{"id": "r", "from": "a", "to": "b", "pickup": ["8:00", "9:00"]}]}
            """.getBytes(UTF_8), "day").day();
    private static volatile byte[] reply = REPLY;
    private static final Settings SETTINGS = Settings.preset("default")
            .with(Map.of("travel.source", "osrm", "travel.osrm.url", startMock(), "travel.osrm.retries", "0"));

    private OsrmReplies() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        reply = Edits.of(REPLY, 4, data);
        try (Roads roads = Roads.of(Plugins.installed(), SETTINGS)) {
            Refusable.read(() -> roads.timed(DAY)).ifPresent(day -> RoundTrip.of(day, RoundTrip.PLANNER));
            roads.path(DAY.places().get(0), DAY.places().get(1));
        } catch (PluginException failure) {
            if (failure.getCause() instanceof RuntimeException) {
                throw failure;
            }
        }
    }

    private static String startMock() {
        try {
            HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            mock.createContext("/", call -> {
                try (call) {
                    call.sendResponseHeaders(200, reply.length);
                    call.getResponseBody().write(reply);
                }
            });
            mock.start();
            int own = mock.getAddress().getPort();
            BugDetectors.allowNetworkConnections((host, port) -> port == own);
            return "http://localhost:" + own;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
