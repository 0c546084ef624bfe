package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.HOLDERS;
import static rebus.server.http.Operation.onApi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nayuki.qrcodegen.QrCode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.io.json.Field;
import rebus.io.json.Json;
import rebus.io.json.PlanReader;
import rebus.io.json.PlanWriter;
import rebus.server.access.Grant;
import rebus.server.access.Role;
import rebus.server.access.Tokens;
import rebus.server.console.Tiles;
import rebus.server.days.Days;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Operation;
import rebus.server.http.ProblemType;
import rebus.server.http.Reply;

/** Tokens. */
final class AccessRoutes {
    private static final int MOST_QR_BYTES = 1000;
    private static final Map<String, Role> ROLES = PlanReader.words(Role.values());

    private final Tokens tokens;
    private final Days days;
    private final Optional<Tiles> tiles;

    private record Order(
            Role role,
            String label,
            @Nullable String day,
            @Nullable String vehicle) {
        static Order read(Field body) {
            Role role = body.object("role", "label", "day", "vehicle")
                    .need("role")
                    .choice(ROLES)
                    .orElse(Role.VIEWER);
            for (String scope : List.of("day", "vehicle")) {
                if (role == Role.DRIVER) {
                    body.need(scope);
                } else if (body.get(scope).isPresent() && !body.get("role").isFaulty()) {
                    body.get(scope).fault("only a driver's token is bound to a " + scope + "; leave it out");
                }
            }
            return new Order(
                    role,
                    name(body.get("label")).orElse(""),
                    name(body.get("day")).orElse(null),
                    name(body.get("vehicle")).orElse(null));
        }

        private static Optional<String> name(Field field) {
            return field.id().flatMap(text -> field.attempt(() -> Call.plainName("", text)));
        }
    }

    AccessRoutes(Tokens tokens, Days days, Optional<Tiles> tiles) {
        this.tokens = tokens;
        this.days = days;
        this.tiles = tiles;
    }

    List<Operation> operations() {
        return List.of(
                onApi("GET /me", HOLDERS, this::whoAmI),
                onApi("GET /tokens", DISPATCHERS, call -> Reply.json(Json.array(tokens.list(), AccessRoutes::grant))),
                onApi("POST /tokens", DISPATCHERS, this::issue),
                onApi("DELETE /tokens/{id}", DISPATCHERS, this::revoke),
                onApi("POST /qr-codes", DISPATCHERS, AccessRoutes::qrCode));
    }

    private Reply whoAmI(Call call) {
        ObjectNode me = grant(call.grant());
        tiles.ifPresent(server ->
                me.putObject("tiles").put("template", server.template()).put("attribution", server.attribution()));
        return Reply.json(me);
    }

    private Reply issue(Call call) {
        Order order = call.json(Order::read);
        if (order.day() != null && order.vehicle() != null) {
            DriverRoutes.requireVehicle(days.get(order.day()).stored().live(), order.vehicle());
        }
        Tokens.Issued issued = tokens.issue(order.role(), order.label(), order.day(), order.vehicle());
        String page = order.role() == Role.DRIVER ? "driver" : "./";
        return Reply.json(grant(issued.grant())
                        .put("token", issued.secret())
                        .put("link", page + "#token=" + issued.secret()))
                .status(201);
    }

    /** Only the console knows the address at which a phone finds the server, so it sends the whole link. */
    private static Reply qrCode(Call call) {
        String text = call.json(body -> body.object("text").need("text").text().orElse(""));
        if (text.getBytes(UTF_8).length > MOST_QR_BYTES) {
            throw new BadInputException(
                    "text", "this is too long to be scanned; give " + MOST_QR_BYTES + " bytes at most");
        }
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.MEDIUM);
        ObjectNode answer = Json.object();
        for (int y = 0; y < code.size; y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < code.size; x++) {
                row.append(code.getModule(x, y) ? '1' : '0');
            }
            answer.withArray("rows").add(row.toString());
        }
        return Reply.json(answer);
    }

    private Reply revoke(Call call) {
        String id = Call.plainName("id", call.path("id"));
        if (id.equals(Tokens.OPERATORS)) {
            throw new HttpProblem(
                    ProblemType.CONFLICT, "to revoke the operator's token, start the server with another REBUS_TOKEN");
        }
        if (!tokens.revoke(id)) {
            throw new HttpProblem(ProblemType.NOT_FOUND, "no token has this id; the list of tokens has the ids");
        }
        return Reply.empty();
    }

    private static ObjectNode grant(Grant grant) {
        return Json.object()
                .put("id", grant.id())
                .put("role", PlanWriter.word(grant.role()))
                .put("label", grant.label())
                .put("day", grant.day())
                .put("vehicle", grant.vehicle())
                .put("created", grant.created().toString())
                .removeNulls();
    }
}
