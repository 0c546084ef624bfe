package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class HandoutTest extends OneVan {
    private static final String WITH_CAB = THREE.replace(
            "'requests'", "'taxis': [{'id': 'cab', 'layouts': [{'seat': 3}], 'flagFall': 500}], 'requests'");

    @Test
    void changesAfterPublishingAreListedUntilTheyAreToldAlsoAfterARestart() {
        open(WITH_CAB);
        long published = server.post("days/v/publish", "").revision();
        assertThat(notices()).isEmpty();
        assertThat(server.post("days/v/publish", "").header("Rebus-Changed")).isEqualTo("false");

        server.post("days/v/moves", "{'job': 'ben', 'vehicle': 'cab'}").ok();
        server.post("days/v/requests", ride("dot", "13:00")).ok();
        restart(UnaryOperator.identity());
        assertThat(notices())
                .containsExactlyInAnyOrder("by-taxi//ben", "removed/van/ben", "added/cab-1/ben", "added/van/dot");
        assertThat(handout().get("sheets").toString().replace('"', '\''))
                .isEqualTo("[{'vehicle':'cab-1','stale':true},{'vehicle':'van','revision':" + published
                        + ",'stale':true}]");

        long reprinted = server.post("days/v/publish", "{'vehicles': ['van']}").revision();
        assertThat(notices()).containsExactlyInAnyOrder("by-taxi//ben", "added/cab-1/ben");
        assertThat(handout().at("/sheets/1/revision").longValue()).isEqualTo(reprinted);
        server.post("days/v/publish", "").ok();
        assertThat(notices()).containsExactly("by-taxi//ben");
        server.post("days/v/requests/ben/told", "").ok();
        assertThat(notices()).isEmpty();
        server.post("days/v/publish", "{'vehicles': ['bus']}").refused(404);
    }

    @Test
    void theDriversWorkbookHasTheRevisionAndTheAgencysClockOnEachPage() throws IOException {
        open(THREE.replace("'id': 'van',", "'id': 'van', 'attributes': {'driver': 'Omar'},"));
        server.put("agency/settings", "{'clock': '12h'}").ok();
        StringBuilder xml = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                server.get("days/v/exports/drivers.xlsx").response().body()))) {
            while (zip.getNextEntry() != null) {
                xml.append(new String(zip.readAllBytes(), UTF_8));
            }
        }

        assertThat(xml).contains("Revision 2 · 3 trips · Omar", "3:30 PM", "'van'!$1:$3");
    }

    @Test
    void publishingCanBeTakenBack() {
        open(THREE);
        undo(server.post("days/v/publish", "")).ok();
        server.delete("days/v/requests/ben").ok();

        assertThat(handout().get("published").asBoolean()).isFalse();
        assertThat(notices()).isEmpty();
    }

    @Test
    void closingListsTheTripsWithNoOutcomeAndThenFixesTheRecord() {
        open(DAY.formatted(String.join(
                ", ",
                ride("ann", "08:30"),
                ride("ben", "11:00"),
                ride("cy", "15:30"),
                ride("dot", "17:00"),
                ride("eve", "22:00"))));
        at("09:00");
        report("{'kind': 'pickup', 'job': 'ann', 'time': '08:31'}").ok();
        Answer delivered = report("{'kind': 'dropoff', 'job': 'ann', 'time': '08:42'}");
        at("20:00");

        assertThat(Samples.texts(server.post("days/v/close", "").refused(409).get("open"), "id"))
                .containsExactly("ben", "cy", "dot");
        server.post("days/v/close", "{'outcomes': {'ann': 'missed'}, 'others': 'completed'}")
                .refused(409);
        server.post("days/v/close", "{'others': 'done'}").refused(400);
        String order = "{'outcomes': {'ben': 'no-show', 'cy': 'missed'}, 'others': 'completed'}";
        server.post("days/v/close", order).ok();
        restart(UnaryOperator.identity());

        assertThat(Samples.texts(server.get("days/v/requests").ok(), "outcome"))
                .containsExactly("completed", "no-show", "missed", "completed", "denied");
        assertThat(trip("ann").has("actualIsEstimated")).isFalse();
        assertThat(trip("dot").at("/actualIsEstimated/pickup").asBoolean()).isTrue();
        assertThat(server.get("days/v/alerts").ok()).isEmpty();
        assertThat(server.post("days/v/close", order).header("Rebus-Changed")).isEqualTo("false");
        JsonNode record = routes();
        for (Answer change : List.of(
                server.post("days/v/requests", ride("fay", "19:00")),
                server.delete("days/v/requests/eve"),
                server.delete("days/v/vehicles/van"),
                server.post("days/v/replan", ""),
                server.post("days/v/publish", ""),
                server.put("days/v/clock", "{'time': '21:00'}"),
                server.patch("days/v/traffic", "{'factor': 2}"),
                report("{'kind': 'pickup', 'job': 'ann', 'time': '08:35', 'correction': true}"),
                undo(delivered))) {
            assertThat(change.refused(409).get("detail").asText()).contains("closed");
        }
        assertThat(routes()).isEqualTo(record);
    }

    @Test
    void aTripThatIsStillToComeByTheWallClockCanOnlyBeSettledAsCancelled() {
        restart(builder -> builder.clock(Clock.fixed(Instant.parse("2027-03-01T07:00:00Z"), ZoneOffset.UTC)));
        open(THREE.replace("'format': 1,", "'format': 1, 'date': '2027-03-01', 'zone': 'UTC',"));

        assertThat(server.post("days/v/close", "{'others': 'completed'}")
                        .refused(409)
                        .get("detail")
                        .asText())
                .contains("ann", "still to come");
        assertThat(server.post("days/v/close", "{'others': 'cancelled'}")
                        .ok()
                        .at("/outcomes/cancelled")
                        .intValue())
                .isEqualTo(3);
    }

    @Test
    void theHistoryNamesWhoGaveACommandAfterTheTokenIsGone() {
        open(THREE);
        JsonNode token = server.post("tokens", "{'role': 'dispatcher', 'label': 'Nadia'}")
                .ok();
        server.as(token.get("token").asText()).delete("days/v/requests/ben").ok();
        server.delete("tokens/" + token.get("id").asText());

        assertThat(server.get("days/v/commands").ok().at("/0/byName").asText()).isEqualTo("Nadia");
    }

    @Test
    void aVehicleThatLeftTheDayCanBeBroughtBackAndItsChangeTakenBack() {
        open(THREE);
        JsonNode van = server.get("days/v/vehicles").ok().at("/0/vehicle");
        server.delete("days/v/vehicles/van").ok();
        restart(UnaryOperator.identity());
        assertThat(server.get("days/v/board").ok().get("withdrawnVehicles")).containsExactly(van);

        server.post("days/v/vehicles", van.toString()).ok();
        assertThat(server.get("days/v/board").ok().get("withdrawnVehicles")).isEmpty();
        Answer shortened = server.put("days/v/vehicles/van", van.toString().replace("20:00", "12:00"));
        assertThat(statuses()).containsExactly("planned", "planned", "unserved");
        assertThat(server.get("days/v/commands").ok().at("/0/changed").toString())
                .isEqualTo("[\"shifts\"]");
        undo(shortened).ok();
        assertThat(statuses()).containsOnly("planned");
    }

    @Test
    void anOfferThatArrivesAfterTheAppointmentSaysSo() {
        open(THREE);
        JsonNode offers = server.post("days/v/quotes", "{'from': 'home', 'to': 'ward', 'dropoff': ['13:00', '13:00']}")
                .ok()
                .get("offers");

        assertThat(offers)
                .hasSize(9)
                .allSatisfy(offer -> assertThat(
                                offer.path("lateForAppointmentSeconds").intValue())
                        .isEqualTo(Math.max(0, offer.get("offsetSeconds").intValue())));
    }

    private JsonNode handout() {
        return server.get("days/v/handout").ok();
    }

    private List<String> notices() {
        return Samples.texts(handout().get("notices"), "id");
    }
}
