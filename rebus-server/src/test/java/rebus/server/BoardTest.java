package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class BoardTest extends WithDay {
    @Test
    void anEarlierBoardAndTheChangesSinceMakeThePresentOne() {
        server.put("days/g", Samples.generated(30, 4)).ok();
        List<JsonNode> boards =
                new ArrayList<>(List.of(server.get("days/g/board").ok()));
        Shift shift = new Shift(boards.get(0), 1);
        Random random = new Random(1);
        for (int step = 1; step <= 80; step++) {
            shift.next().on(server, "g");
            if (step == 60) {
                restart(UnaryOperator.identity());
            }
            boards.add(assertCatchesUp("g", boards.get(random.nextInt(boards.size()))));
        }
    }

    @Test
    void soTheyDoWhileTheWallClockGoesOnWithoutARevision() {
        AtomicReference<Instant> host = new AtomicReference<>(Instant.parse("2027-03-01T07:00:00Z"));
        InstantSource source = host::get;
        restart(options -> options.clock(source.withZone(ZoneOffset.UTC)));
        server.put("days/w", Samples.DAY.replace("'places'", "'date': '2027-03-01', 'zone': 'UTC', 'places'"))
                .ok();
        JsonNode first = server.get("days/w/board").ok();

        host.set(Instant.parse("2027-03-01T08:01:00Z"));
        Await.until(() -> server.get("days/w/clock").text().contains("08:01:00"));
        JsonNode second = assertCatchesUp("w", first);
        assertThat(second.get("trips")).isNotEqualTo(first.get("trips"));

        server.delete("days/w/requests/r2").ok();
        assertCatchesUp("w", first);
        assertCatchesUp("w", second);
    }

    @Test
    void theChangesOfOneCommandAreSmallThoughTheBoardWasNeverRead() {
        server.put("days/g", Samples.generated(300, 24)).ok();
        String job = server.get("days/g/requests").ok().at("/0/id").asText();
        server.delete("days/g/requests/" + job).ok();

        Answer changes = server.get("days/g/board?since=1");

        assertThat(Samples.texts(changes.ok().get("trips"), "id")).contains(job);
        assertThat(changes.text().length())
                .isLessThan(server.get("days/g/board").text().length() / 10);
        assertThat(server.get("days/g/board?since=2").ok().get("trips")).isEmpty();
    }

    @Test
    void aRevisionThatTheDayNeverHadGetsTheWholeBoard() {
        for (int since : new int[] {0, 2}) {
            assertThat(server.get("days/d/board?since=" + since).ok())
                    .isEqualTo(server.get("days/d/board").ok());
        }
        server.get("days/d/board?since=-1").refused(400);
    }

    private JsonNode assertCatchesUp(String day, JsonNode earlier) {
        ObjectNode board = (ObjectNode) server.get("days/" + day + "/board?since=" + earlier.get("revision"))
                .ok();
        assertThat(board.remove("since")).isEqualTo(earlier.get("revision"));
        JsonNode order = board.remove("order");
        for (String list : List.of("/places", "/vehicles", "/trips", "/alerts", "/plan/routes", "/plan/unserved")) {
            Map<String, JsonNode> items = new LinkedHashMap<>();
            earlier.at(list).forEach(item -> items.put(key(item), item));
            board.at(list).forEach(item -> items.put(key(item), item));
            ((ArrayNode) board.at(list))
                    .removeAll()
                    .addAll(keys(order, list, items).stream().map(items::get).toList());
        }
        for (String figures : List.of("/plan/statistics", "/statistics/planned", "/statistics/actual")) {
            String list = figures + "/vehicles";
            Map<String, JsonNode> items = new LinkedHashMap<>();
            earlier.at(list).forEachEntry(items::put);
            board.at(list).forEachEntry(items::put);
            ((ObjectNode) board.at(list)).<ObjectNode>setAll(items).retain(keys(order, list, items));
        }
        assertThat((JsonNode) board)
                .isEqualTo(server.get("days/" + day + "/board").ok());
        return board;
    }

    private static List<String> keys(JsonNode order, String list, Map<String, JsonNode> items) {
        return order.optional(list)
                .map(given -> given.valueStream().map(JsonNode::asText).toList())
                .orElse(List.copyOf(items.keySet()));
    }

    private static String key(JsonNode item) {
        return item.has("shift")
                ? item.get("vehicle").asText() + "/" + item.get("shift")
                : item.path(item.has("id") ? "id" : "job").asText();
    }
}
