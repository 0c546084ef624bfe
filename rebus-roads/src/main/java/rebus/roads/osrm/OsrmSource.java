package rebus.roads.osrm;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import rebus.api.BadInputException;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.StreetMap;
import rebus.api.plugin.TravelSource;
import rebus.roads.RoadParameters;
import rebus.roads.map.Extract;

/** Travel times from the operator's own OSRM server. */
public final class OsrmSource implements TravelSource {
    static final String NAME = "osrm";

    static final Parameter<String> URL = Parameter.text(
                    "url", "", "The server's address, such as http://localhost:5000")
            .required();
    static final Parameter<String> PROFILE = Parameter.text("profile", "driving", "The profile's name in each URL");
    static final Parameter<Integer> MAX_TABLE_SIZE = Parameter.integer(
                    "maxTableSize", 100, "At most the server's --max-table-size; larger matrices are fetched in tiles")
            .between(2, 1000);
    static final Parameter<Duration> TIMEOUT =
            Parameter.duration("timeout", Duration.ofSeconds(30), "How long one call may take");
    static final Parameter<Integer> RETRIES = Parameter.integer(
                    "retries", 2, "How often a call is repeated when the server is busy, slow or out of reach")
            .between(0, 8);
    static final Parameter<Boolean> CURB =
            Parameter.flag("curb", false, "Arrive with each place on the side of the curb, as a lift needs");
    private static final Parameter<String> MAP = Parameter.text(
                    "map", "", "An OpenStreetMap extract, for finding addresses and drawing streets")
            .optional();

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Travel times from an OSRM server.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                URL,
                PROFILE,
                MAX_TABLE_SIZE,
                TIMEOUT,
                RETRIES,
                CURB,
                MAP,
                Extract.CACHE,
                RoadParameters.MAX_SNAP_METRES,
                RoadParameters.TIME_FACTOR);
    }

    @Override
    public RoadNetwork open(ParameterValues parameters) {
        String profile = parameters.get(PROFILE);
        if (!profile.matches("[A-Za-z0-9_-]+")) {
            throw bad(PROFILE, "\"" + profile + "\" is not a profile's name; give a plain word such as driving");
        }
        Duration timeout = parameters.get(TIMEOUT);
        if (timeout.toMillis() <= 0 || timeout.compareTo(Duration.ofHours(1)) > 0) {
            throw bad(TIMEOUT, timeout.toSeconds() + "s is out of range; give more than 0 and at most 1h");
        }
        OsrmClient client = new OsrmClient(
                address(parameters.get(URL)), profile, new HttpTransport(timeout, parameters.get(RETRIES)));
        return new OsrmNetwork(client, parameters);
    }

    @Override
    public Optional<StreetMap> openStreets(ParameterValues parameters) throws IOException {
        Optional<String> map = parameters.find(MAP);
        return map.isEmpty() ? Optional.empty() : Optional.of(new Extract(NAME, map.get(), parameters).streets());
    }

    private static String address(String url) {
        if (url.contains("@") || url.contains("?") || url.contains("#")) {
            // The value is not repeated, as it may hold a password or a key.
            throw bad(URL, "the address has a user, a query or a fragment; give only scheme, host, port and path");
        }
        if (!isWebAddress(url)) {
            throw bad(URL, "\"" + url + "\" is not a web address; write it like http://localhost:5000");
        }
        return url.replaceFirst("/+$", "");
    }

    private static boolean isWebAddress(String url) {
        try {
            URI address = new URI(url);
            return url.matches("(?i)https?://.+") && address.getHost() != null && address.getPort() <= 0xFFFF;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    static BadInputException bad(Parameter<?> parameter, String message) {
        return new BadInputException("travel." + NAME + "." + parameter.name(), message);
    }
}
