package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** Days that follow the wall clock. In Copenhagen, clocks change at 01:00 UTC on 28 March and 31 October 2027. */
class ClockTest extends WithDay {
    private final AtomicReference<Instant> host = new AtomicReference<>(Instant.EPOCH);

    @Test
    void timeGoesOnEvenlyThroughTheHourThatSpringSkips() {
        open("2027-03-27", "2027-03-28T00:59:00Z");
        assertThat(time()).isEqualTo("25:59:00");

        assertThat(timeAt("2027-03-28T01:01:00Z")).isEqualTo("26:01:00");
        assertThat(clock().get("wallClockAhead")).hasToString("[{\"from\":\"26:00:00\",\"seconds\":3600}]");
    }

    @Test
    void theLongAutumnDayStartsAtOneAndRepeatsNoHour() {
        open("2027-10-31", "2027-10-30T23:00:00Z");
        assertThat(time()).isEqualTo("00:00:00");

        assertThat(timeAt("2027-10-31T00:30:00Z")).isEqualTo("01:30:00");
        assertThat(timeAt("2027-10-31T01:30:00Z")).isEqualTo("02:30:00");
        assertThat(timeAt("2027-10-31T07:00:00Z")).isEqualTo("08:00:00");
        assertThat(clock().get("wallClockAhead"))
                .hasToString("[{\"from\":\"00:00:00\",\"seconds\":3600},{\"from\":\"02:00:00\",\"seconds\":0}]");
    }

    @Test
    void aDayThatTheFirstReleaseStoredKeepsToTheWallClockAsItPromised() {
        open("2027-10-30", "2027-10-30T12:00:00Z");
        String options = "{\"preset\":\"default\",\"date\":\"2027-10-30\"}";
        Storage.sqlite(folder)
                .execute("UPDATE days SET setup = x'"
                        + HexFormat.of().formatHex(options.getBytes(StandardCharsets.UTF_8)) + "'");
        restart(builder -> builder.clock(hostClock()));

        assertThat(timeAt("2027-10-31T00:30:00Z")).isEqualTo("26:30:00");
        assertThat(timeAt("2027-10-31T01:30:00Z")).isEqualTo("27:00:00");
        assertThat(timeAt("2027-10-31T03:00:00Z")).isEqualTo("28:00:00");
        assertThat(clock().has("wallClockAhead")).isFalse();
    }

    @Test
    void nothingIsReportedBeforeTheDayHasBegun() {
        open("2027-03-02", "2027-03-01T22:59:00Z");

        for (Answer answer : new Answer[] {
            server.post("days/w/vehicles/van-1/arrivals", "{'kind': 'dropoff', 'job': 'r1'}"),
            server.post("days/w/vehicles/van-1/no-shows", "{'job': 'r1'}"),
            server.post("days/w/requests/r1/no-show", ""),
            server.put("days/w/vehicles/van-1/delay", "{'late': '5m'}")
        }) {
            assertThat(answer.refused(409).get("detail").asText()).contains("has not begun", "2027-03-02");
        }
        server.delete("days/w/requests/r2").ok();
    }

    @Test
    void aCommandWhileTheHostsClockHasJumpedIsGivenTheTrueTime() {
        Duration toMorning = Duration.between(Instant.now(), Instant.parse("2027-03-01T06:00:00Z"));
        AtomicReference<Duration> error = new AtomicReference<>(Duration.ZERO);
        InstantSource running = () -> Instant.now().plus(toMorning).plus(error.get());
        restart(builder -> builder.clock(running.withZone(ZoneOffset.UTC)));
        server.put("days/w", dated("2027-03-01")).ok();

        error.set(Duration.ofHours(9));

        assertThat(book()).isEqualTo("planned");
        assertThat(time()).startsWith("07:0");
    }

    @Test
    void aDayThatWasStoredUnderAWrongClockComesBack() {
        open("2027-03-01", "2027-03-01T06:00:00Z");
        assertThat(timeAt("2027-03-01T15:00:00Z")).isEqualTo("16:00:00");
        server.put("days/w/pins/r2", "").ok();

        assertThat(timeAt("2001-01-01T00:00:00Z")).isEqualTo("16:00:00");
        assertThat(timeAt("2027-03-01T06:05:00Z")).isEqualTo("07:05:00");
        assertThat(server.get("days/w/requests/r1").ok().get("underWay").booleanValue())
                .isFalse();
        assertThat(book()).isEqualTo("planned");
    }

    private void open(String date, String now) {
        host.set(Instant.parse(now));
        restart(builder -> builder.clock(hostClock()));
        server.put("days/w", dated(date)).ok();
    }

    private Clock hostClock() {
        InstantSource source = host::get;
        return source.withZone(ZoneOffset.UTC);
    }

    private static String dated(String date) {
        return Samples.DAY.replace("'places'", "'date': '" + date + "', 'zone': 'Europe/Copenhagen', 'places'");
    }

    private String book() {
        return server.post("days/w/requests", Samples.booking("r3", 10))
                .ok()
                .get("status")
                .asText();
    }

    /** The server follows at once when it has seen the clock stand still, which takes a moment. */
    private String timeAt(String instant) {
        time();
        Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(60));
        time();
        host.set(Instant.parse(instant));
        return time();
    }

    private String time() {
        return clock().get("time").asText();
    }

    private JsonNode clock() {
        return server.get("days/w/clock").ok();
    }
}
