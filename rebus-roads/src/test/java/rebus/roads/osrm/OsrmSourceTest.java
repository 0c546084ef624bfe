package rebus.roads.osrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static rebus.roads.Given.place;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.roads.Given;

class OsrmSourceTest {
    private static final Place HOME = place("home", 55.6, 12.5);
    private static final Place CLINIC = place("clinic", 55.7, 12.6);
    private static final Place ISLAND = place("island", 55.6, -1);
    private static final TravelQuery ONE_TRIP = TravelQuery.of(List.of(HOME), List.of(CLINIC));

    private final Map<String, Object> settings = new HashMap<>();
    private MockOsrm server;

    @BeforeEach
    void start() throws IOException {
        server = new MockOsrm();
        settings.put("url", server.url() + "/");
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "100,100,1", "101,101,4", "230,230,9", "2,600,4", "600,2,4", "50,400,3"})
    void aMatrixIsFetchedInTilesThatTheServerAccepts(int rows, int columns, int calls) throws IOException {
        List<Place> origins = places(rows, 55);
        List<Place> destinations = places(columns, 55.05);

        TravelTimes times = open().times(TravelQuery.of(origins, destinations));

        assertThat(server.calls).hasSize(calls);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Coordinates from = origins.get(row).coordinates().orElseThrow();
                Coordinates to = destinations.get(column).coordinates().orElseThrow();
                assertEquals(MockOsrm.seconds(from, to), times.seconds(row, column), 0.06);
                assertEquals(MockOsrm.metres(from, to), times.metres(row, column), 0.06);
            }
        }
    }

    @Test
    void longitudeComesFirstWithAPointInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("da-DK"));
        try {
            settings.putAll(Map.of("curb", true, "timeFactor", 1.5));
            assertThat(open().times(ONE_TRIP).seconds(0, 0)).isEqualTo(3750);
        } finally {
            Locale.setDefault(before);
        }
        assertThat(server.calls.get(0))
                .hasPath("/table/v1/driving/12.500000,55.600000;12.600000,55.700000")
                .hasParameter("approaches", "curb;curb");
    }

    @Test
    void aLittleLessThanNothingIsZero() throws IOException {
        TravelTimes times = open().times(TravelQuery.of(List.of(HOME), List.of(place("next door", 55.60001, 12.5))));

        assertEquals(0.0, times.seconds(0, 0));
        assertEquals(0.0, times.metres(0, 0));
    }

    @ParameterizedTest
    @CsvSource({"true,2,1900", "false,2,1900", "true,300,300"})
    void noUrlIsLongerThanEveryServerAccepts(boolean curb, int rows, int columns) throws IOException {
        server.maxTableSize = 1000;
        settings.putAll(Map.of("maxTableSize", 1000, "curb", curb, "retries", 0));
        List<Place> places = IntStream.range(0, columns)
                .mapToObj(index -> place("p" + index, 45, -120 - index / 1000.0))
                .toList();

        TravelTimes times = open().times(TravelQuery.of(places.subList(0, rows), places));

        assertEquals(100.0 * (columns - 2), times.metres(1, columns - 1), 0.06);
        assertThat(server.calls).allMatch(call -> call.toString().length() < 8000);
    }

    @Test
    void aUrlTooLongForAStricterServerNamesTheSetting() {
        settings.put("retries", 0);
        TravelQuery query = TravelQuery.of(places(50, 55), places(50, 55));
        server.mishaps.add(MockOsrm.reply(414, ""));
        // The JDK repeats a call once by itself if there is no reply at all.
        server.mishaps.addAll(List.of(MockOsrm.raw(""), MockOsrm.raw("")));

        assertThatThrownBy(() -> open().times(query))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("travel.osrm.maxTableSize: a URL of ");
        assertThatIOException()
                .isThrownBy(() -> open().times(query))
                .withMessageContainingAll("URL is too long", "travel.osrm.maxTableSize");
    }

    @Test
    void nullIsNoWayAndNeverZero() throws IOException {
        TravelTimes times = open().times(TravelQuery.of(List.of(HOME), List.of(ISLAND)));

        assertThat(times.seconds(0, 0)).isEqualTo(TravelTimes.NO_WAY);
        assertThat(times.metres(0, 0)).isEqualTo(TravelTimes.NO_WAY);
    }

    @Test
    void everyPlaceFarFromARoadIsNamedOnce() {
        List<Place> places = List.of(HOME, place("sea", -1, 12), CLINIC, place("ice", -70, 12));
        settings.put("maxTableSize", 2);

        assertThatThrownBy(() -> open().times(TravelQuery.of(places, places)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.faults().stream().map(Fault::place))
                                .containsExactly("sea", "ice"));
    }

    @Test
    void aPlaceThatTheServerCannotMatchIsNamed() {
        server.mishaps.add(MockOsrm.reply(
                400, "{\"code\":\"NoSegment\",\"message\":\"Could not find a matching segment for coordinate 1\"}"));

        assertThatThrownBy(() -> open().times(ONE_TRIP)).hasMessageStartingWith("clinic: there is no road");
    }

    @Test
    void aTableTooBigNamesTheSetting() {
        settings.put("maxTableSize", 101);

        assertThatThrownBy(() -> open().times(TravelQuery.of(places(101, 55), places(101, 55))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("travel.osrm.maxTableSize: 101");
    }

    @Test
    void aBusyOrBrokenServerIsTriedAgain() throws IOException {
        server.mishaps.addAll(List.of(MockOsrm.reply(429, ""), MockOsrm.raw(MockOsrm.head(200, 99) + "{\"co")));

        assertThat(open().times(ONE_TRIP).seconds(0, 0)).isEqualTo(2500);
        assertThat(server.calls).hasSize(3);
    }

    @Test
    void retriesAreBounded() {
        settings.put("retries", 1);
        server.mishaps.addAll(List.of(MockOsrm.reply(503, ""), MockOsrm.reply(503, "")));

        assertThatIOException()
                .isThrownBy(() -> open().times(ONE_TRIP))
                .withMessageContaining(server.url() + " answered HTTP 503 (attempts: 2)");
    }

    @ParameterizedTest
    @CsvSource({"'',''", "'HTTP/1.1 200 X\r\nSlow: ',x", "'HTTP/1.1 200 X\r\nContent-Length: 100\r\n\r\n',x"})
    void aSilentOrDrippingServerTimesOut(String start, String drop) {
        settings.putAll(Map.of("retries", 0, "timeout", Duration.ofMillis(200)));
        server.mishaps.add(out -> {
            MockOsrm.raw(start).send(out);
            for (int drops = 0; drops < 100; drops++) {
                Thread.sleep(50);
                MockOsrm.raw(drop).send(out);
            }
        });

        assertThatIOException().isThrownBy(() -> open().times(ONE_TRIP)).withMessageContaining("within 0.2 s");
    }

    @Test
    void anEndlessReplyIsCutOff() {
        server.mishaps.add(out -> {
            MockOsrm.raw(MockOsrm.head(200, Integer.MAX_VALUE)).send(out);
            for (int megabyte = 0; megabyte < 100; megabyte++) {
                out.write(new byte[1 << 20]);
            }
        });

        assertThatIOException().isThrownBy(() -> open().times(ONE_TRIP)).withMessageContaining("more than 64 MB");
    }

    @Test
    void aRedirectIsNotFollowed() {
        server.mishaps.add(MockOsrm.raw("HTTP/1.1 302 X\r\nLocation: " + server.url() + "/elsewhere\r\n\r\n"));

        assertThatIOException().isThrownBy(() -> open().times(ONE_TRIP)).withMessageContaining("HTTP 302");
        assertThat(server.calls).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 | <html>Welcome</html>                                    | not as OSRM does
            400 | {'code':'InvalidOptions'}                               | refused a call: InvalidOptions
            400 | {'code':'NoSegment'}                                    | refused a call: NoSegment
            200 | {'code':'Ok','durations':[[1]],'distances':[[1]]}       | how far each place is
            200 | {OK,'durations':[[1]]}                                  | gave no distances
            200 | {OK,'durations':[[1,2]],'distances':[[1]]}              | gave no durations
            200 | {OK,'durations':[['1']],'distances':[[1]]}              | gave no number
            200 | {OK,'durations':[[1]],'distances':[[-200]]}             | gave -200 from "home" to "clinic"
            """)
    void anAnswerThatMakesNoSenseIsAnErrorAtOnce(int status, String body, String message) {
        String ok = "'code':'Ok','sources':[{'distance':1}],'destinations':[{'distance':1}]";
        server.mishaps.add(MockOsrm.reply(status, body.replace("OK", ok).replace('\'', '"')));

        assertThatIOException().isThrownBy(() -> open().times(ONE_TRIP)).withMessageContaining(message);
        assertThat(server.calls).hasSize(1);
    }

    @Test
    void aPathIsGivenWhereThereIsOne() throws IOException {
        assertThat(open().path(HOME, CLINIC).orElseThrow())
                .containsExactly(new Coordinates(55.6, 12.5), new Coordinates(55.6, 12.6), new Coordinates(55.7, 12.6));
        assertThat(open().path(HOME, ISLAND)).isEmpty();
        assertThat(open().path(HOME, place("sea", -1, 12))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "osrm:5000", "file:///maps", "http://", "http://a b", "http://me:secret@osrm.invalid"})
    void anAddressThatIsNotPlainHttpIsRefusedOnOpening(String url) {
        settings.put("url", url);

        assertThatThrownBy(this::open)
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("travel.osrm.url")
                .hasMessageNotContaining("secret");
    }

    private RoadNetwork open() {
        return new OsrmSource().open(Given.parameters(settings));
    }

    private static List<Place> places(int count, double south) {
        return IntStream.range(0, count)
                .mapToObj(index -> place("p" + index, south + index * 37 % 101 / 1000.0, 12 + index / 1000.0))
                .toList();
    }
}
