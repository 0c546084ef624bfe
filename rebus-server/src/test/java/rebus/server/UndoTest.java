package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class UndoTest extends OneVan {
    @Test
    void eachKindOfCommandIsTakenBackAlsoAfterARestart() {
        open(THREE.replace("'requests'", "'taxis': [{'id': 'cab', 'layouts': [{'seat': 3}]}], 'requests'"));
        at("08:00");
        List<String> riders = riders();
        for (List<String> call : List.of(
                List.of("DELETE", "requests/ben", ""),
                List.of("POST", "vehicles/van/no-shows", "{'job': 'ann'}"),
                List.of("POST", "vehicles/van/arrivals", "{'kind': 'start'}"),
                List.of("PUT", "vehicles/van/delay", "{'late': '1h'}"),
                List.of("POST", "moves", "{'job': 'cy', 'vehicle': 'cab'}"),
                List.of("POST", "vehicles/van/breaks", "{'id': 'tea', 'window': ['11:00', '11:00'], 'duration': '1h'}"),
                List.of("POST", "vehicles/van/breakdowns", ""),
                List.of("PUT", "pins/ben", ""),
                List.of("PUT", "requests/cy", ride("cy", "17:00")),
                List.of("DELETE", "vehicles/van", ""))) {
            Answer command = server.call(call.get(0), "days/v/" + call.get(1), call.get(2));
            command.ok();
            if (call.get(0).equals("DELETE")) {
                restart(UnaryOperator.identity());
            }

            assertThat(undo(command).ok().get("misfits")).as("%s", call).isEmpty();

            assertThat(riders()).as("%s", call).isEqualTo(riders);
        }
    }

    @Test
    void theSameUndoAgainTakesBackNothingMore() {
        open(THREE);
        Answer first = server.delete("days/v/requests/ben");
        undo(first).ok();
        long revision = server.delete("days/v/requests/ben").revision();
        restart(UnaryOperator.identity());

        Answer again = undo(first);

        assertThat(again.header("Rebus-Changed")).isEqualTo("false");
        assertThat(again.revision()).isEqualTo(revision);
        assertThat(trip("ben").get("status").asText()).isEqualTo("cancelled");
    }

    @Test
    void itSaysWhatNoLongerFits() {
        open(THREE);
        Answer cancellation = server.delete("days/v/requests/ben");
        server.post("days/v/requests", ride("dot", "11:00")).ok();

        JsonNode undone = undo(cancellation).ok();

        assertThat(Samples.texts(undone.get("misfits"), "job")).contains("ben");
        assertThat(trip("dot").get("status").asText()).isEqualTo("planned");
        assertThat(server.get("days/v/alerts").text()).contains("ben");
    }

    @Test
    void bookingACancelledIdAgainNamesTheRevisionToUndo() {
        open(THREE);
        server.delete("days/v/requests/ben").ok();
        at("07:00");

        JsonNode problem = server.post("days/v/requests", ride("ben", "11:00")).refused(409);

        assertThat(problem.get("detail").asText()).contains("ben", "cancelled", "\"revision\": 3");
        server.post("days/v/undo", problem.get("undo").toString()).ok();
        assertThat(statuses()).containsOnly("planned");
    }

    @Test
    void whatCannotBeTakenBackIsRefused() {
        open(THREE);

        undo(server.post("days/v/requests", ride("dot", "13:00"))).refused(409);
        server.post("days/v/undo", "{'revision': 1}").refused(409);
        server.post("days/v/undo", "{'revision': 99}").refused(404);
        server.post("days/v/undo", "{'revision': 0}").refused(400);
    }

    @Test
    void aDriverTakesBackOnlyItsOwnReportsWhichTheOfficeCanList() {
        open(THREE);
        Client driver = server.issue("{'role': 'driver', 'day': 'v', 'vehicle': 'van'}");
        long cancelled = server.delete("days/v/requests/cy").revision();
        long reported =
                driver.post("days/v/vehicles/van/no-shows", "{'job': 'ann'}").revision();

        driver.post("days/v/undo", "{'revision': " + cancelled + "}").refused(403);
        driver.post("days/v/undo", "{'revision': " + reported + "}").ok();

        assertThat(statuses()).containsExactly("planned", "planned", "cancelled");
        assertThat(server.get("days/v/commands?job=cy&vehicle=van").ok())
                .extracting(command ->
                        command.get("kind").asText() + " " + command.get("undoable") + " " + command.get("undone"))
                .containsExactly("undone false false", "no-show false true", "cancelled true false");
        assertThat(Samples.texts(
                        server.get("days/v/commands?before=" + cancelled).ok(), "kind"))
                .containsExactly("confirmed", "created");
    }

    private List<String> riders() {
        return server.get("days/v/requests")
                .ok()
                .valueStream()
                .map(trip -> List.of("id", "status", "vehicle", "promised", "pinned").stream()
                        .map(trip::get)
                        .toList()
                        .toString())
                .toList();
    }
}
