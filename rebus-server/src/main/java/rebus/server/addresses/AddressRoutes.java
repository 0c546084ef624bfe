package rebus.server.addresses;

import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onApi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.plugin.StreetMap;
import rebus.api.text.Durations;
import rebus.core.Roads;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.io.search.AddressMatch;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;

/** The search for addresses, and the streets of an area. */
public final class AddressRoutes {
    private static final int LONGEST_QUERY = 300;
    private static final int USUAL_MATCHES = 10;

    private final Addresses addresses;
    private final Roads roads;

    /** The roads give the streets. */
    public AddressRoutes(Addresses addresses, Roads roads) {
        this.addresses = addresses;
        this.roads = roads;
    }

    /** The operations. */
    public List<Operation> operations() {
        return List.of(
                onApi("GET /addresses", OFFICE, this::find).withQuery("q", "limit"),
                onApi(
                                "GET /streets",
                                OFFICE,
                                call -> Reply.json(
                                        StreetsView.of(call.query("area").map(StreetsView::area), roads.streets())))
                        .withQuery("area"));
    }

    private Reply find(Call call) {
        String text = call.query("q")
                .orElseThrow(
                        () -> new BadInputException("q", "this is missing; give the text to find, as in ?q=mill+road"));
        if (text.length() > LONGEST_QUERY) {
            throw new BadInputException(
                    "q", "this has " + text.length() + " characters; give " + LONGEST_QUERY + " at most");
        }
        int limit = call.query("limit").map(AddressRoutes::limit).orElse(USUAL_MATCHES);
        return Reply.json(Json.array(addresses.find(text).stream().limit(limit).toList(), this::match));
    }

    private static int limit(String text) {
        int limit = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > Addresses.MOST_MATCHES) {
            throw new BadInputException("limit", "give a whole number from 1 to " + Addresses.MOST_MATCHES);
        }
        return limit;
    }

    private ObjectNode match(AddressMatch match) {
        StreetMap.Address address = match.address();
        ObjectNode json = Json.object()
                .put("label", match.label())
                .put("lat", address.point().lat())
                .put("lon", address.point().lon())
                .put("kind", PlanWriter.word(address.kind()))
                .put("name", address.name().isEmpty() ? null : address.name())
                .put("address", match.line().isEmpty() ? null : match.line());
        match.saved()
                .ifPresentOrElse(
                        place -> json.put("place", place.id())
                                .put("setup", place.setup().isZero() ? null : Durations.format(place.setup())),
                        () -> roads.streets().ifPresent(map -> json.put("credit", map.credit())));
        return json.removeNulls();
    }
}
