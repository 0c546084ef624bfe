package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AgencyDaysTest extends WithAgency {
    @Test
    void aDayHasThatDatesVehiclesAndTripsFilledInFromTheirRiders() {
        put("vehicles/van", with(VAN, "'weekdays': {'MO': {'driver': 'Cy', 'shifts': [['08:00', '16:00']]}}"));
        put("trips/out", with(DIALYSIS, "'notes': 'Ward 4'"));
        put("trips/back", BACK);
        put("trips/tuesday", with(DIALYSIS, "'starts': '2027-03-02', 'repeat': null"));
        assertThat(make(MONDAY).get("unserved").intValue()).isZero();
        JsonNode day = server.get("days/" + MONDAY).ok();
        assertThat(day.get("zone").asText()).isEqualTo("Europe/Copenhagen");
        assertThat(day.at("/vehicles/0/shifts")).isEqualTo(json("[['08:00', '16:00']]"));
        assertThat(day.at("/vehicles/0/attributes/driver").asText()).isEqualTo("Cy");
        assertThat(day.get("requests")).isEqualTo(json("""
                [{'id': 'back', 'from': 'clinic', 'to': 'ann-home', 'pickup': ['13:00', '13:20'], 'boarding': '4m',
                  'needs': {'wheelchair': 1}, 'follows': {'request': 'out', 'stay': '3h'},
                  'attributes': {'name': 'Ann Quillfeather', 'phone': '+45 555 0142', 'notes': 'Ring twice', 'rider': 'ann'}},
                 {'id': 'out', 'from': 'ann-home', 'to': 'clinic', 'pickup': ['09:00', '09:20'], 'boarding': '4m',
                  'needs': {'wheelchair': 1},
                  'attributes': {'name': 'Ann Quillfeather', 'phone': '+45 555 0142', 'notes': 'Ring twice; Ward 4', 'rider': 'ann'}}]
                """));
        server.post("days/" + MONDAY + "/from-agency", "{'date': '" + MONDAY + "'}")
                .refused(409);
        server.post("days/x/from-agency", "{'date': '" + MONDAY + "', 'zone': 'Mars'}")
                .refused(400);
    }

    @Test
    void aLoneReturnAndVansThatShareABreaksNameStillMakeADay() {
        String lunch = with(VAN, "'breaks': [{'id': 'lunch', 'window': ['11:00', '12:00'], 'duration': '30m'}]");
        put("vehicles/van", lunch);
        put("vehicles/bus", lunch);
        put("trips/out", with(DIALYSIS, "'except': ['" + MONDAY + "']"));
        put("trips/back", with(BACK, "'starts': '" + MONDAY + "'"));
        assertThat(make(MONDAY).get("notes").toString()).contains("Ann Quillfeather", "not the one that it follows");
        assertThat(effects(put("vehicles/car", lunch), "done")).containsExactly(MONDAY + " vehicle-added car");
        assertThat(effects(put("vehicles/van", with(lunch, "'driver': 'Di'")), "done"))
                .hasSize(1);
        assertThat(server.get("days/" + MONDAY).ok().get("vehicles").findValues("breaks").stream()
                        .map(breaks -> breaks.at("/0/id").asText()))
                .containsExactly("lunch", "van-lunch", "car-lunch");
    }

    @Test
    void timesStayThoseOfTheWallClockWhenTheClocksChange() {
        put("vehicles/van", with(VAN, "'shifts': [['00:00', '30:00']]"));
        put("trips/late", with(DIALYSIS, "'starts': '2027-10-30', 'repeat': null, 'pickup': ['28:00', '28:20']"));
        put("trips/early", with(DIALYSIS, "'starts': '2027-10-31', 'repeat': null, 'pickup': ['00:20', '00:40']"));
        make("2027-10-30");
        assertThat(make("2027-10-31").get("requests").intValue()).isZero();
        assertThat(trip("2027-10-30", "late").at("/request/pickup")).isEqualTo(json("['29:00', '29:20']"));
        assertThat(trip("2027-10-30", "early").at("/request/pickup")).isEqualTo(json("['24:20', '24:40']"));
    }

    @Test
    void changesReachTheDaysAlreadyMadeAsCommands() {
        make(MONDAY);
        make(WEDNESDAY);
        assertThat(effects(put("trips/out", DIALYSIS), "done"))
                .containsExactly(MONDAY + " booked out", WEDNESDAY + " booked out");
        put("trips/back", BACK);
        assertThat(effects(put("trips/out?on=" + WEDNESDAY, with(DIALYSIS, "'pickup': ['08:00', '08:20']")), "done"))
                .containsExactly(WEDNESDAY + " changed out");
        assertThat(trip(WEDNESDAY, "out").at("/request/promised/0").asText()).isEqualTo("08:00");
        assertThat(effects(put("holidays/h", "{'starts': '" + MONDAY + "'}"), "done"))
                .containsExactly(MONDAY + " cancelled back", MONDAY + " cancelled out");
        JsonNode again = server.delete("agency/holidays/h").ok();
        assertThat(effects(again, "done"))
                .as("%s", again)
                .containsExactly(MONDAY + " booked out", MONDAY + " booked back");
        assertThat(List.of(status(MONDAY, "out"), status(MONDAY, "back"))).containsOnly("planned");
        JsonNode commands = server.get("days/" + MONDAY + "/commands?job=out").ok();
        assertThat(Samples.texts(commands, "kind")).containsExactly("undone", "cancelled", "booked");
        assertThat(Samples.texts(commands, "byName")).containsOnly("Operator");
    }

    @Test
    void whatADispatcherChangedOnADayAndItsPromisesStay() {
        put("trips/out", DIALYSIS);
        make(MONDAY);
        make(WEDNESDAY);
        server.post("days/" + MONDAY + "/publish", "").ok();
        String later = with(
                trip(MONDAY, "out").get("request").toString(),
                "'pickup': ['10:00', '10:20'], 'promised': null, 'promisedTime': null");
        JsonNode promise =
                server.put("days/" + MONDAY + "/requests/out", later).ok().at("/trip/request/promised");
        server.delete("days/" + WEDNESDAY + "/requests/out").ok();
        put("riders/ann", with(ANN, "'phone': '555 0199'"));
        put("places/ann-home", "{'lat': 55.67123, 'lon': 12.52345, 'attributes': {'address': '9A Larkspur Row'}}");
        JsonNode request = trip(MONDAY, "out").get("request");
        assertThat(request.at("/attributes/phone").asText()).isEqualTo("555 0199");
        assertThat(request.get("from").asText()).isEqualTo("ann-home (2)");
        assertThat(request.at("/pickup/0").asText()).isEqualTo("10:00");
        assertThat(request.get("promised")).isEqualTo(promise).hasSize(2);
        assertThat(status(WEDNESDAY, "out")).isEqualTo("cancelled");
    }

    @Test
    void aChangeThatADayRefusesIsToldOnceKeptAndCanBeTriedAgain() {
        put("trips/out", DIALYSIS);
        make(MONDAY);
        JsonNode answer = put("trips/out", with(DIALYSIS, "'pickup': ['20:00', '20:20']"));
        assertThat(effects(answer, "notDone")).containsExactly(MONDAY + " changed out");
        assertThat(answer.at("/days/0/notDone/0/name").asText()).isEqualTo("Ann Quillfeather");
        assertThat(trip(MONDAY, "out").at("/request/pickup/0").asText()).isEqualTo("09:00");
        assertThat(effects(put("vehicles/van", with(VAN, "'driver': 'Di'")), "notDone"))
                .isEmpty();
        server.post(
                        "days/" + MONDAY + "/vehicles",
                        "{'id': 'night', 'start': 'yard', 'end': 'yard', 'shifts': [['19:00', '23:00']], 'layouts': [{'wheelchair': 1}]}")
                .ok();
        assertThat(server.get("days/" + MONDAY + "/agency").ok().get("notDone"))
                .isEqualTo(answer.at("/days/0/notDone"));
        assertThat(effects(server.post("days/" + MONDAY + "/agency/retry", "").ok(), "done"))
                .containsExactly(MONDAY + " changed out");
        assertThat(server.get("days/" + MONDAY + "/agency").ok().get("notDone")).isEmpty();
    }

    @Test
    void aRoundTripCanBeMovedOneLegAtATime() {
        put("trips/out", DIALYSIS);
        put("trips/back", BACK);
        make(MONDAY);
        JsonNode first = put("trips/out", with(DIALYSIS, "'pickup': ['12:00', '12:20']"));
        JsonNode second = put("trips/back", with(BACK, "'pickup': ['16:00', '16:20']"));
        assertThat(Stream.of(first, second).flatMap(answer -> effects(answer, "done").stream()))
                .as("%s %s", first, second)
                .containsExactlyInAnyOrder(MONDAY + " changed out", MONDAY + " changed back");
        assertThat(trip(MONDAY, "out").at("/request/pickup/0").asText()).isEqualTo("12:00");
        assertThat(List.of(status(MONDAY, "out"), status(MONDAY, "back"))).containsOnly("planned");
        assertThat(server.get("days/" + MONDAY + "/agency").ok().get("notDone")).isEmpty();
    }

    @Test
    void takingAVanAwayNamesTheRidersLeftWithoutOne() {
        put("trips/out", DIALYSIS);
        make(MONDAY);
        JsonNode answer = server.delete("agency/vehicles/van?on=" + MONDAY).ok();
        assertThat(effects(answer, "done")).containsExactly(MONDAY + " vehicle-withdrawn van");
        assertThat(effects(answer, "notDone")).containsExactly(MONDAY + " unserved out");
        put("vehicles/van?on=" + MONDAY, VAN);
        assertThat(status(MONDAY, "out")).isEqualTo("planned");
    }

    @Test
    void thePastIsNeverRewritten() {
        put("trips/out", DIALYSIS);
        put("trips/back", BACK);
        make(MONDAY);
        make(WEDNESDAY);
        restartAt(WEDNESDAY + "T10:00:00Z");
        JsonNode answer = server.delete("agency/trips/out").ok();
        assertThat(effects(answer, "done")).containsExactly(WEDNESDAY + " cancelled back");
        assertThat(effects(answer, "notDone")).containsExactly(WEDNESDAY + " cancelled out");
        assertThat(server.get("days/" + MONDAY + "/plan").revision()).isEqualTo(1);
        assertThat(put("trips/new", DIALYSIS).at("/days/0/notDone/0/message").asText())
                .isEqualTo("its time has passed");
        server.post("days/" + WEDNESDAY + "/close", "{'others': 'completed'}").ok();
        assertThat(put("vehicles/bus", VAN).at("/days/0/notDone/0/message").asText())
                .isEqualTo("the day is closed");
    }

    @Test
    void aBookingByPhoneIsForAnyDateAndKeepsTheTimeFirstAskedFor() {
        String call =
                "{'id': 'c', 'rider': 'ann', 'to': {'lat': 55.69, 'lon': 12.54}, 'starts': '%s', 'pickupTime': '%s'}";
        assertThat(server.post("agency/quotes", call.formatted(MONDAY, "10:00"))
                        .ok()
                        .get("day")
                        .isNull())
                .isTrue();
        make(MONDAY);
        server.post("days/" + MONDAY + "/publish", "").ok();
        JsonNode offer = server.post("agency/quotes", call.formatted(MONDAY, "06:30"))
                .ok()
                .at("/offers/0/offsetSeconds");
        assertThat(offer.intValue()).isPositive();
        String booking = with(call.formatted(MONDAY, "06:30"), "'returnTime': '12:00', 'offsetSeconds': " + offer);
        assertThat(effects(server.post("agency/bookings", booking).ok(), "done"))
                .hasSize(2);
        assertThat(server.post("agency/bookings", booking).ok().get("days")).isEmpty();
        server.post("agency/bookings", call.formatted(FRIDAY, "10:00")).refused(409);
        assertThat(trip(MONDAY, "c").get("requested").toString()).contains("06:30");
        assertThat(Samples.texts(get("riders/ann/trips"), "status")).containsExactly("planned", "planned");
        assertThat(server.get("days/" + MONDAY + "/board")
                        .ok()
                        .at("/handout/notices")
                        .findValuesAsText("kind"))
                .containsOnly("added");
    }

    @Test
    void aWillCallWaitsUntilItsRiderRings() {
        put("trips/out", DIALYSIS);
        put("trips/back", "{'follows': {'request': 'out', 'stay': '4h'}, 'willCall': true}");
        assertThat(make(MONDAY).get("willCalls").intValue()).isEqualTo(1);
        String list = "days/" + MONDAY + "/will-calls";
        assertThat(Samples.texts(server.get("days/" + MONDAY).ok().get("requests"), "id"))
                .containsExactly("out");
        server.post(list + "/back/booking", "").refused(409);
        put("riders/ann", with(ANN, "'phone': '555 0199'"));
        restartAt(MONDAY + "T11:10:30Z");
        assertThat(server.get(list).ok().at("/0/attributes/phone").asText()).isEqualTo("555 0199");
        JsonNode booked = server.post(list + "/back/booking", "").ok();
        assertThat(booked.get("status").asText()).isEqualTo("planned");
        assertThat(booked.at("/trip/request/pickup")).isEqualTo(json("['12:10', '13:10']"));
        assertThat(server.post(list + "/back/booking", "").header("Rebus-Changed"))
                .isEqualTo("false");
        assertThat(server.get(list).ok()).isEmpty();
        server.delete(list + "/back").refused(409);
        server.delete("days/" + MONDAY + "/requests/back").ok();
        assertThat(server.post(list + "/back/booking", "{'time': '15:00'}")
                        .ok()
                        .at("/trip/request/pickup/0")
                        .asText())
                .isEqualTo("15:00");
    }

    @Test
    void willCallsComeFromSheetsToo() {
        JsonNode made = server.form("days/d/import", Map.of("bookings.csv", """
                        Trip ID,Name,Pickup Time,Return Time,Space,Pickup Lat,Pickup Lon,Dropoff Lat,Dropoff Lon
                        1,Eva,09:00,will call,WC,55.68,12.51,55.70,12.55
                        2,Finn,will call,,AM,55.69,12.52,55.70,12.55
                        3,Gus,will call,,AM,,,55.70,12.55
                        """, "fleet.csv", """
                        Vehicle,Lat,Lon,Shift Start,Shift End,Seats,Wheelchairs
                        van,55.68,12.5,07:00,18:00,3,1
                        """))
                .ok();
        assertThat(made.get("requests").intValue()).isEqualTo(1);
        assertThat(made.get("warnings").toString()).contains("row 4", "will-call is not on the list");
        assertThat(Samples.texts(server.get("days/d/will-calls").ok(), "id")).containsExactly("1-return", "2");
        server.delete("days/d/will-calls/2").ok();
        JsonNode back = server.post("days/d/will-calls/1-return/booking", "{'time': '12:00'}")
                .ok()
                .at("/trip/request");
        assertThat(back.get("to")).isEqualTo(trip("d", "1").at("/request/from"));
        assertThat(back.get("needs")).isEqualTo(json("{'wheelchair': 1}"));
        assertThat(server.get("days/d/will-calls").ok()).isEmpty();
    }
}
