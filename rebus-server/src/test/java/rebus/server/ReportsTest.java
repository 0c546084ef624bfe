package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Reports that are early, late or wrong, and what a van does when its plans change. */
class ReportsTest extends OneVan {
    @Test
    void anEndThatWasQueuedOnThePhoneDoesNotCompleteATripBookedSince() {
        open(DAY.formatted(ride("ann", "08:30")));
        at("08:41");
        report("{'kind': 'dropoff', 'job': 'ann'}").ok();
        at("08:53");
        server.post("days/v/requests", ride("ben", "14:00")).ok();

        report("{'kind': 'end', 'time': '08:52'}").ok();

        assertThat(trip("ben").get("status").asText()).isIn("planned", "unserved");
        assertThat(trip("ben").get("actual")).isEmpty();
    }

    @Test
    void anEndInTheMorningCarriesNobodyAndCanBeUndone() {
        open(THREE);
        at("08:25");
        JsonNode routes = routes();

        Answer wrong = report("{'kind': 'end'}");

        assertThat(statuses()).doesNotContain("completed");
        assertThat(alerts("doubtful"))
                .extracting(alert -> alert.get("job").asText())
                .contains("ann", "ben", "cy");
        assertThat(alerts("doubtful").stream().map(alert -> alert.get("cause")).distinct())
                .hasSize(1);
        undo(wrong).ok();
        assertThat(routes()).isEqualTo(routes);
        assertThat(alerts("doubtful")).isEmpty();
    }

    @Test
    void aCorrectedStartLeavesTheDayAsTheRightOneWould() {
        open(THREE);
        at("10:00");
        report("{'kind': 'start', 'time': '08:10'}").ok();
        JsonNode right = routes();
        server.delete("days/v").ok();
        open(THREE);
        at("10:00");

        report("{'kind': 'start'}").ok();
        report("{'kind': 'start', 'time': '08:10', 'correction': true}").ok();

        assertThat(routes()).isEqualTo(right);
    }

    @Test
    void aNoShowOrPickupHoursEarlyIsDoubtedUntilItIsAcknowledgedOrUndone() {
        open(THREE);
        JsonNode promised = trip("cy").get("promised");
        at("07:00");
        Answer noShow = server.post("days/v/requests/cy/no-show", "");
        assertThat(alerts("doubtful")).singleElement().asString().contains("cy", "check-report");
        undo(noShow).ok();
        assertThat(trip("cy").get("promised")).isEqualTo(promised);

        at("08:45");
        Answer pickup = report("{'kind': 'pickup', 'job': 'ben'}");
        assertThat(alerts("doubtful").toString()).contains("ben");
        undo(pickup).ok();
        assertThat(statuses()).containsOnly("planned");

        server.post("days/v/requests/cy/no-show", "").ok();
        server.post("days/v/requests/cy/acknowledgement", "").ok();
        assertThat(alerts("doubtful")).isEmpty();
    }

    @Test
    void anEndAtTheChangeOfShiftsEndsTheFirstAndAReportMayNameItsShift() {
        String day = DAY.formatted(ride("ann", "11:30") + ", " + ride("ben", "12:30"))
                .replace("['06:00', '20:00']", "['06:00', '12:00'], ['12:00', '20:00']");
        open(day);
        at("12:00");

        report("{'kind': 'end'}").ok();
        assertThat(statuses()).containsExactly("completed", "planned");

        at("12:20");
        report("{'kind': 'start', 'shift': 1}").ok();
        assertThat(routes().at("/1/stops/0/done").booleanValue()).isTrue();
        report("{'kind': 'start', 'shift': 2}").refused(404);
    }

    @Test
    void whatWasOnlyInferredIsMarkedAsEstimated() {
        open(THREE);
        at("08:41");

        report("{'kind': 'dropoff', 'job': 'ann'}").ok();

        restart(UnaryOperator.identity());
        assertThat(trip("ann").get("actual")).hasSize(2);
        assertThat(trip("ann").get("actualIsEstimated")).hasToString("{\"pickup\":true}");
        assertThat(server.get("days/v/vehicles/van/route")
                        .ok()
                        .get("stops")
                        .valueStream()
                        .limit(3))
                .extracting(stop -> stop.path("estimated").booleanValue())
                .containsExactly(true, true, false);
    }

    @Test
    void oneDelayIsOneCauseAndCanBeRepeatedAndWithdrawn() {
        open(DAY.formatted(String.join(", ", ride("ann", "08:30"), ride("ben", "08:50"), ride("cy", "09:10"))));
        at("08:25");
        JsonNode routes = routes();

        server.put("days/v/vehicles/van/delay", "{'late': '40m'}").ok();

        assertThat(alerts("late")).hasSizeGreaterThanOrEqualTo(3);
        assertThat(alerts("late").stream().map(alert -> alert.get("cause")).distinct())
                .hasSize(1);
        assertThat(server.get("days/v/vehicles").ok().at("/0/late").asText()).isEqualTo("40m");
        assertThat(server.put("days/v/vehicles/van/delay", "{'late': '40m'}").header("Rebus-Changed"))
                .isEqualTo("false");
        server.put("days/v/vehicles/van/delay", "{'late': 0}").ok();
        assertThat(routes()).isEqualTo(routes);
    }

    @Test
    void aHiresTokenNeverShowsTheNextRider() {
        open(DAY.formatted(ride("ann", "08:30"))
                .replaceFirst("'vehicles': .*", "'vehicles': [], 'taxis': [{'id': 'cab', 'layouts': [{'seat': 3}]}],"));
        String hire = trip("ann").get("vehicle").asText();
        Client driver = server.issue("{'role': 'driver', 'day': 'v', 'vehicle': '" + hire + "'}");
        server.delete("days/v/requests/ann").ok();
        restart(UnaryOperator.identity());

        assertThat(server.post("days/v/requests", ride("ben", "08:30"))
                        .ok()
                        .get("vehicle")
                        .asText())
                .isNotEqualTo(hire);

        server.as(driver.token())
                .get("days/v/vehicles/" + Client.escaped(hire) + "/route")
                .refused(404);
    }

    @Test
    void aCancellationDoesNotMoveLunchIntoTheNextRidersWay() {
        open(DAY.formatted(ride("ann", "10:00") + ", " + ride("ben", "12:00"))
                .replace(
                        "'layouts'",
                        "'breaks': [{'id': 'lunch', 'window': ['11:30', '12:00'], 'duration': '30m'}], 'layouts'"));
        at("08:00");

        server.delete("days/v/requests/ann").ok();

        assertThat(trip("ben").at("/estimated/pickup").asText()).isBetween("12:00:00", "12:09:00");
        assertThat(alerts("late")).isEmpty();
    }

    @Test
    void anEmptyVanTurnsRoundWhenItsRiderCallsOff() {
        open(DAY.formatted(ride("ann", "10:00").replace("'home'", "'coast'")));
        at("08:32");

        server.delete("days/v/requests/ann").ok();

        assertThat(server.post("days/v/requests", ride("ben", "09:00"))
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("planned");
    }

    @Test
    void aVanThatHasStoodAllDayLeavesJustBeforeItsFirstTrip() {
        open(DAY.formatted("")
                .replace(
                        "'layouts'",
                        "'breaks': [{'id': 'lunch', 'window': ['11:30', '12:00'], 'duration': '30m'}], 'layouts'"));
        at("17:00");

        server.post("days/v/requests", ride("ann", "18:00")).ok();

        assertThat(routes().at("/0/stops/0/depart").asText()).isBetween("17:40:00", "18:00:00");
    }

    @Test
    void theSameMoveOrChangeOfABreakAgainChangesNothing() {
        server.post("days/d/requests", Samples.booking("r3", 11)).ok();
        server.post("days/d/vehicles/van-1/breaks", "{'id': 'tea', 'window': ['15:00', '15:30'], 'duration': '10m'}")
                .ok();
        for (List<String> call : List.of(
                List.of("POST", "moves", "{'job': 'r3', 'vehicle': 'van-2'}"),
                List.of("POST", "moves", "{'job': 'r1', 'vehicle': 'van-2', 'force': true}"),
                List.of("PUT", "vehicles/van-1/breaks/tea", "{'window': ['15:00', '15:30'], 'duration': '20m'}"),
                List.of(
                        "PATCH",
                        "traffic",
                        "{'factor': 1.2, 'drives': [{'from': 'elm', 'to': 'oak', 'time': '9m'}]}"))) {
            long revision = server.call(call.get(0), "days/d/" + call.get(1), call.get(2))
                    .revision();

            assertThat(server.call(call.get(0), "days/d/" + call.get(1), call.get(2))
                            .revision())
                    .as("%s", call)
                    .isEqualTo(revision);
        }
    }
}
