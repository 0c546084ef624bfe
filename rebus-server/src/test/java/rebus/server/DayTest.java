package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;

class DayTest extends WithDay {
    @Test
    void aDayIsCreatedOnceListedExportedAndDeleted() {
        server.put("days/d", Samples.DAY).refused(409);
        server.post("days/d/requests", Samples.booking("r3", 10)).ok();
        server.delete("days/d/requests/r2").ok();
        assertThat(Samples.texts(server.get("days").ok(), "name")).containsExactly("d");

        Day exported = DayFile.read(server.get("days/d").response().body(), "").day();
        Plan plan = PlanFile.read(server.get("days/d/plan").response().body(), "");
        assertThat(exported.requests().get(2).promise()).isPresent();
        assertThat(Planner.of(Plugins.installed(), Settings.preset("default"))
                        .check(exported, plan)
                        .broken())
                .isEmpty();
        assertThat(Samples.texts(server.get("days/d?open=true").ok().get("requests"), "id"))
                .containsExactly("r1", "r3");

        server.delete("days/d").ok();
        server.get("days/d/plan").refused(404);
        assertThat(server.put("days/d", Samples.DAY).status()).isEqualTo(201);
        server.get("days/d/requests/r3").refused(404);
    }

    @Test
    void aBookingIsAnsweredWithItsVehicleATaxiOrReasons() {
        server.put(
                        "days/t",
                        Samples.DAY.replace(
                                "'requests':", "'taxis': [{'id': 'cab', 'layouts': [{'seat': 4}]}], 'requests':"))
                .ok();

        JsonNode planned =
                server.post("days/t/requests", Samples.booking("r3", 10)).ok();
        assertThat(planned.get("status").asText()).isEqualTo("planned");
        assertThat(planned.get("promised")).hasSize(2);
        assertThat(server.post("days/t/requests", Samples.booking("night", 22))
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("taxi");
        JsonNode refused =
                server.post("days/d/requests", Samples.booking("night", 22)).ok();
        assertThat(refused.get("status").asText()).isEqualTo("unserved");
        assertThat(Samples.texts(refused.get("reasons"), "vehicle")).containsExactlyInAnyOrder("van-1", "van-2");
    }

    @Test
    void theSameBookingAgainBooksNothingEvenAfterARestart() {
        String booking =
                "{'id': 'r3', 'from': {'lat': 55.681, 'lon': 12.5}, 'to': 'clinic', 'pickup': ['10:00', '10:30'],"
                        + " 'attributes': {'fare': 12.50, 'large': 1e30, 'weight': 0.1}}";
        JsonNode first = server.post("days/d/requests", booking).ok();
        restart(UnaryOperator.identity());

        assertThat(server.post("days/d/requests", booking).ok()).isEqualTo(first);
        server.post("days/d/requests", Samples.booking("r3", 11)).refused(409);
    }

    @Test
    void theBoardOfALargeFleetIsKeptSmall() {
        server.put("days/large", Samples.generated(20, 15)).ok();
        server.post("days/large/requests", """
                {'id': 'piano', 'from': {'lat': 55.68, 'lon': 12.5}, 'to': {'lat': 55.7, 'lon': 12.5},
                 'pickup': ['10:00', '10:30'], 'needs': {'piano': 1}}
                """).ok();

        Answer board = server.get("days/large/board");
        assertThat(Iterables.getLast(board.ok().get("trips")).get("reasons")).hasSize(10);
        assertThat(server.get("days/large/requests/piano").ok().get("reasons")).hasSizeGreaterThanOrEqualTo(15);
        assertThat(server.send(server.request("days/large/board").header("Accept-Encoding", "gzip"))
                        .response()
                        .body())
                .hasSizeLessThan(board.response().body().length / 3);
    }

    @Test
    void anOfferIsBookedAsItWasQuoted() {
        JsonNode offer = Iterables.getLast(
                server.post("days/d/quotes", Samples.booking("r3", 10)).ok().get("offers"));
        assertThat(server.get("days/d/plan").revision()).isEqualTo(1);
        server.post("days/d/requests?shift=900", Samples.booking("r3", 10)).refused(400);

        JsonNode booked = server.post(
                        "days/d/requests?offsetSeconds=" + offer.get("offsetSeconds"), Samples.booking("r3", 10))
                .ok();

        assertThat(offer.get("offsetSeconds").intValue()).isNotZero();
        assertThat(booked.get("promised")).isEqualTo(offer.get("promised"));
        assertThat(booked.at("/trip/requested").asText()).isEqualTo("10:00:00");
    }

    @Test
    void allFaultsOfABookingAreNamedAtOnce() {
        JsonNode problem = server.post(
                        "days/d/requests", "{'id': 'x', 'from': 'elmm', 'to': 'oak', 'pickup': ['25 past', '9:00']}")
                .refused(400);

        assertThat(Samples.texts(problem.get("faults"), "place")).containsExactly("line 1, from", "line 1, pickup[0]");
    }

    @Test
    void anyTextIsAnIdInAPath() {
        for (String id : List.of("a/b", "a b+c", "100%", "%2F", "Søren 🚐", "<img src=x>", "a;b?c#d", "a\\b", "a..b")) {
            String day = "days/" + Client.escaped(id);
            assertThat(server.put(day, Samples.DAY).ok().get("name").asText()).isEqualTo(id);
            server.post(day + "/requests", Samples.booking(id.replace("\\", "\\\\"), 10))
                    .ok();

            assertThat(server.delete(day + "/requests/" + Client.escaped(id))
                            .ok()
                            .get("job")
                            .asText())
                    .isEqualTo(id);
        }
    }

    @Test
    void aLateArrivalIsAnActualTimeAndAnAlert() {
        server.post("days/d/vehicles/van-1/arrivals", "{'kind': 'pickup', 'job': 'r1', 'time': '08:31'}")
                .ok();

        JsonNode trip = server.get("days/d/requests/r1").ok();
        assertThat(trip.at("/actual/pickup").asText()).isEqualTo("08:31:00");
        assertThat(trip.at("/estimated/dropoff").asText()).isGreaterThan("08:31:00");
        assertThat(server.get("days/d/plan").ok().at("/routes/0/stops/1/done").booleanValue())
                .isTrue();
    }

    @Test
    void aMoveThatBreaksARuleIsRefusedUnlessForced() {
        assertThat(Samples.texts(
                        server.post("days/d/moves", "{'job': 'r1', 'vehicle': 'van-2'}")
                                .refused(409)
                                .get("reasons"),
                        "rule"))
                .contains("capacity");

        JsonNode forced = server.post("days/d/moves", "{'job': 'r1', 'vehicle': 'van-2', 'force': true}")
                .ok();

        assertThat(forced.get("moved")).hasToString("[{\"job\":\"r1\",\"from\":\"van-1\",\"to\":\"van-2\"}]");
        assertThat(Samples.texts(server.get("days/d/alerts").ok(), "rule")).contains("capacity");
    }

    @Test
    void aDatedDayFollowsTheClockOnTheWallOnTheDaySummerTimeBegins() {
        restart(options -> options.clock(Clock.fixed(Instant.parse("2027-03-28T05:30:00Z"), ZoneOffset.UTC)));
        server.put(
                        "days/dated",
                        Samples.DAY.replace("'places'", "'date': '2027-03-28', 'zone': 'Europe/Copenhagen', 'places'"))
                .ok();
        assertThat(server.get("days/dated/clock").ok().get("time").asText()).isEqualTo("07:30:00");

        restart(options -> options.clock(Clock.fixed(Instant.parse("2027-03-28T06:05:00Z"), ZoneOffset.UTC)));

        server.put("days/dated/clock", "{'time': '09:00'}").refused(409);
        server.post("days/dated/vehicles/van-2/arrivals", "{'kind': 'pickup', 'job': 'r2', 'time': '09:00'}")
                .refused(400);
        server.post("days/dated/vehicles/van-1/arrivals", "{'kind': 'pickup', 'job': 'r1'}")
                .ok();
        assertThat(server.get("days/dated/requests/r1")
                        .ok()
                        .at("/actual/pickup")
                        .asText())
                .isEqualTo("08:05:00");
    }

    @Test
    void aRefusedUploadSaysWhatItMadeOfTheSheets() {
        Map<String, String> form = new HashMap<>(Map.of(
                "bookings.csv",
                "Trip ID,Pickup Time,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon\n007,8:05,55.69,12.55,55.7,12.58\n008,soon,55.69,12.55,55.7,12.58\n",
                "fleet.json",
                Samples.DAY.replace('\'', '"')));
        JsonNode problem = server.form("days/s/import", form).refused(400);
        assertThat(problem.at("/faults/0/source").asText()).isEqualTo("bookings.csv");
        assertThat(problem.get("detail").asText()).contains("\"skipBadRows\"").doesNotContain("--");
        assertThat(problem.get("notes").toString()).contains("Trip ID");

        form.put("skipBadRows", "true");
        assertThat(server.form("days/s/import", form).ok().get("skipped")).hasSize(1);
        assertThat(server.get("days/s/exports/trips.csv").text()).contains("007");
    }

    @Test
    void aFileOfTheWrongKindIsNotAnsweredWithAnOptionOfTheCommandLine() {
        String day = Samples.DAY.replace('\'', '"');
        for (Answer answer : List.of(
                server.put("days/s", "Trip ID,Pickup Time\n"),
                server.form("days/s/import", Map.of("bookings.json", day, "fleet.json", day)))) {
            assertThat(answer.refused(400).get("detail").asText())
                    .contains("day file")
                    .doesNotContain("--");
        }
    }

    @Test
    void sheetsWithAZoneFollowTheWallClock() {
        restart(options -> options.clock(Clock.fixed(Instant.parse("2027-03-01T06:00:00Z"), ZoneOffset.UTC)));
        Map<String, String> form = new HashMap<>(Map.of(
                "bookings.csv",
                "Trip ID,Pickup Time,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon\n7,8:05,55.69,12.55,55.7,12.58\n",
                "fleet.json",
                Samples.DAY.replace('\'', '"'),
                "zone",
                "Europe/Copenhagn"));

        assertThat(Samples.texts(server.form("days/s/import", form).refused(400).get("faults"), "place"))
                .containsExactly("zone");
        form.put("zone", "Europe/Copenhagen");
        assertThat(Samples.texts(server.form("days/s/import", form).refused(400).get("faults"), "place"))
                .containsExactly("date");
        form.put("date", "2027-03-01");
        server.form("days/s/import", form).ok();

        assertThat(server.get("days/s/clock").ok().get("time").asText()).isEqualTo("07:00:00");
    }

    @Test
    void replanningAnUnchangedDayMovesNobodyWithoutTheLeastGain() {
        server.put("days/quiet", Samples.generated(80, 10)).ok();
        server.patch("days/quiet/settings", "{'settings': {'live.leastGain': 100000}}")
                .ok();
        assertThat(server.post("days/quiet/replan", "").ok().get("moved")).isEmpty();

        server.patch("days/quiet/settings", "{'settings': {'live.leastGain': 2}}")
                .ok();
        for (int round = 0; round < 3; round++) {
            JsonNode replanned = server.post("days/quiet/replan", "").ok();
            assertThat(replanned.at("/before/cost/total").doubleValue()
                            - replanned.at("/after/cost/total").doubleValue())
                    .isGreaterThanOrEqualTo(2.0 * replanned.get("moved").size());
        }
    }

    @Test
    void aBreakdownIsToldByItsJobAndRescuesFromItsPlace() throws IOException {
        server.post("days/d/vehicles/van-1/arrivals", "{'kind': 'pickup', 'job': 'r1', 'time': '08:00'}")
                .ok();
        server.put("days/d/clock", "{'time': '08:02'}").ok();

        try (Events events = server.follow("d")) {
            JsonNode outcome = server.post(
                            "days/d/vehicles/van-1/breakdowns",
                            "{'place': {'id': 'kerb', 'lat': 55.695, 'lon': 12.565}}")
                    .ok();
            assertThat(events.next("breakdown").get("job")).isEqualTo(outcome.get("job"));
        }
        assertThat(server.get("days/d/requests/r1-rescue")
                        .ok()
                        .at("/request/from")
                        .asText())
                .isEqualTo("kerb");
    }

    @Test
    void aDemonstrationIsDrivenAsItsClockMovesAndPlaysByItself() throws IOException {
        server.post("days/demo/demonstration", "{'requests': 40, 'vehicles': 4}")
                .ok();
        restart(UnaryOperator.identity());
        server.put("days/demo/clock", "{'time': '12:00'}").ok();
        assertThat(server.get("days/demo/statistics")
                        .ok()
                        .at("/trips/completed")
                        .intValue())
                .isPositive();

        try (Events events = server.follow("demo")) {
            server.put("days/demo/playback", "{'speed': 600}").ok();
            assertThat(events.next("clock").get("time").asText()).isEqualTo("12:10:00");
        }
        server.put("days/d/playback", "{'speed': 600}").refused(409);
    }

    @Test
    void theBackgroundImprovesADayUnasked() throws IOException {
        restart(options -> options.settings(Running.QUICK.with("live.replanEvery", "0.1s")));
        JsonNode first = server.put("days/rough", Samples.generated(80, 8)).ok();

        try (Events events = server.resume("rough", 1)) {
            assertThat(events.next("replanned").has("by")).isFalse();
        }
        assertThat(server.get("days/rough/plan").ok().get("cost")).isNotEqualTo(first.get("cost"));
    }
}
