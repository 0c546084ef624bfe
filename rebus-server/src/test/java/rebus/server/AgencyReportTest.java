package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.io.grid.Grid;
import rebus.io.grid.Line;
import rebus.server.history.StoredDays;

/** Every drive is 10 minutes and 4 km, and nobody takes time to board, so each figure can be worked out by hand. */
class AgencyReportTest extends WithAgency {
    private static final String DAY = """
            {'format': 1, 'date': '%s', 'places': [{'id': 'yard'}, {'id': 'home'}, {'id': 'ward'}],
             'travel': {'seconds': [[0, 600, 600], [600, 0, 600], [600, 600, 0]],
                        'metres': [[0, 4000, 4000], [4000, 0, 4000], [4000, 4000, 0]]},
             'vehicles': [{'id': 'van', 'start': 'yard', 'end': 'yard', 'shifts': [['06:00', '20:00']], 'layouts': [{'seat': 2}]}],
             'requests': [
               {'id': 'pair', 'from': 'home', 'to': 'ward', 'pickup': ['08:00', '08:10'], 'dropoff': ['08:00', '08:30'], 'needs': {'seat': 2}},
               {'id': 'absent', 'from': 'home', 'to': 'ward', 'pickup': ['09:00', '09:10']},
               {'id': 'late', 'from': 'ward', 'to': 'home', 'pickup': ['10:00', '10:10']},
               {'id': 'off', 'from': 'home', 'to': 'ward', 'pickup': ['12:00', '12:10']},
               {'id': 'night', 'from': 'home', 'to': 'ward', 'pickup': ['23:00', '23:10']}]}
            """;

    private void drive(String date, boolean reports) {
        String day = "days/" + date;
        server.put(day, DAY.formatted(date)).ok();
        server.post(day + "/publish", "").ok();
        server.delete(day + "/requests/off").ok();
        for (String step : reports
                ? List.of(
                        "07:50 start",
                        "08:00 pickup pair",
                        "08:10 dropoff pair",
                        "09:10 no-show",
                        "10:20 pickup late",
                        "10:30 dropoff late",
                        "10:40 end")
                : List.<String>of()) {
            List<String> words = Splitter.on(' ').splitToList(step);
            server.put(day + "/clock", "{'time': '" + words.get(0) + "'}").ok();
            if (words.get(1).equals("no-show")) {
                server.post(day + "/requests/absent/no-show", "").ok();
            } else {
                String job = words.size() > 2 ? ", 'job': '" + words.get(2) + "'" : "";
                server.post(day + "/vehicles/van/arrivals", "{'kind': '" + words.get(1) + "'" + job + "}")
                        .ok();
            }
        }
        server.post(day + "/close", "{'others': 'completed'}").ok();
    }

    private JsonNode report(String from, String to) {
        return get("report?from=" + from + "&to=" + to);
    }

    @Test
    void aDaysFiguresAreThoseOfACalculationByHand() {
        drive(MONDAY, true);
        JsonNode totals = report(MONDAY, MONDAY).get("totals");
        // Six drives: from the yard, with the pair, to the absent rider, to the ward, with the late one, to the yard.
        json("""
                {'daysOperated': 1, 'peakVehicles': 1, 'requested': 5, 'completed': 2, 'cancelled': 1, 'noShows': 1,
                 'missed': 0, 'denied': 1, 'passengerTrips': 3, 'onTimePickups': 50, 'pickupsLate': 1, 'onTimeAppointments': 100,
                 'vehicleHours': 2.8333, 'revenueHours': 2.5, 'deadheadHours': 0.3333, 'productivity': 1.2,
                 'vehicleKm': 24, 'revenueKm': 16, 'deadheadKm': 8, 'passengerKm': 12, 'passengerMiles': 7.4565}
                """)
                .forEachEntry(
                        (name, value) -> assertThat(totals.get(name)).as(name).isEqualTo(value));
    }

    @Test
    void aPeriodAddsUpItsClosedDaysAndMeasuresOnlyWhatWasReported() {
        drive(MONDAY, true);
        drive(WEDNESDAY, false);
        make(FRIDAY);
        drive("2027-03-06", true);
        JsonNode report = report(MONDAY, FRIDAY);
        assertThat(Samples.texts(report.get("days"), "date")).containsExactly(MONDAY, WEDNESDAY);
        assertThat(report.get("openDays")).isEqualTo(json("['" + FRIDAY + "']"));
        assertThat(report.at("/days/1/onTimePickups").isNull()).isTrue();
        json("{'daysOperated': 2, 'peakVehicles': 1, 'completed': 5, 'onTimePickups': 50, 'unreportedStops': 6}")
                .forEachEntry((name, value) ->
                        assertThat(report.get("totals").get(name)).as(name).isEqualTo(value));
        storage.execute("DELETE FROM day_figures");
        assertThat(report(MONDAY, FRIDAY)).isEqualTo(report);
        assertThat(report("2027-04-01", "2027-04-30").at("/totals/daysOperated").intValue())
                .isZero();
        server.get("agency/report?from=" + FRIDAY + "&to=" + MONDAY).refused(400);
        server.get("agency/report").refused(400);
    }

    @Test
    void thePageAndTheWorkbookHaveThemInTheAgencysUnit() {
        drive(MONDAY, true);
        put("settings", "{'name': 'Vans <b>R</b> Us', 'units': 'miles'}");
        String period = "?from=" + MONDAY + "&to=" + MONDAY;
        assertThat(server.get("agency/report.html" + period).text())
                .contains("Vans &lt;b&gt;R", "Vehicle miles</td><td class=\"number\">14.9")
                .doesNotContain("kilometres");
        List<Grid> sheets =
                Grid.read(server.get("agency/report.xlsx" + period).response().body(), null, row -> 0, note -> {});
        assertThat(sheets.get(0).lines().stream().map(Line::texts))
                .contains(List.of("Hours and distances", "Vehicle miles", "14.91"));
        assertThat(sheets.get(1).lines()).hasSize(2);
    }

    @Test
    void calibratingGetsAClosedDaysReportedStops() {
        drive(MONDAY, true);
        drive(WEDNESDAY, false);
        Map<String, Long> reported = new HashMap<>();
        try (StoredDays days = StoredDays.inFolder(folder)) {
            days.forEach(
                    date -> true,
                    day -> reported.put(
                            day.name(),
                            day.routes().get(0).stops().stream()
                                    .filter(stop -> stop.done() && !stop.estimated())
                                    .count()),
                    damaged -> {});
        }
        assertThat(reported).isEqualTo(Map.of(MONDAY, 6L, WEDNESDAY, 0L));
    }
}
