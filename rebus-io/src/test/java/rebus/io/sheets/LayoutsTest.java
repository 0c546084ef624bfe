package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.io.Samples;
import rebus.io.grid.SavedAs;
import rebus.io.schedule.Words;

/** The exports of brokers and agencies in {@code layouts/}. */
class LayoutsTest {
    private static final List<List<String>> EXPECTED = resource("expected.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(" \\| ")))
            .toList();

    static Stream<String> layouts() {
        return EXPECTED.stream().map(trip -> trip.get(0)).distinct();
    }

    private static SheetImport sheets(String layout, SavedAs form) {
        return SheetImport.of(
                        Upload.of(layout, form.of(resource(layout + ".csv"))),
                        Sheets.upload("f", resource("fleet.csv")))
                .addresses(Sheets.upload("a", resource("addresses.csv")))
                .date("2027-05-12");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void isReadRightWithNoQuestionHoweverItIsSaved(String layout) {
        List<List<String>> trips =
                EXPECTED.stream().filter(trip -> trip.get(0).equals(layout)).toList();
        for (SavedAs form : SavedAs.values()) {
            assertThat(sheets(layout, form).run().day().requests())
                    .as(form.name())
                    .zipSatisfy(trips, LayoutsTest::check);
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void itsWrittenMappingGivesTheSameDay(String layout) {
        AtomicReference<String> reading = new AtomicReference<>("");
        Day day = sheets(layout, SavedAs.CSV).onReading(reading::set).run().day();

        assertThat(sheets(layout, SavedAs.CSV)
                        .mapping(Sheets.upload("m", reading.get()))
                        .run()
                        .day())
                .isEqualTo(day);
    }

    private static void check(Request request, List<String> trip) {
        assertThat(Words.place(request.from())).contains(trip.get(1));
        assertThat(Words.place(request.to())).contains(trip.get(2));
        assertThat(request.desired().map(Words::clock)).contains(trip.get(3));
        assertThat(trip.get(4).split("/"))
                .contains(request.dropoff()
                        .map(window -> Words.clock(window.closes()))
                        .orElse("-"));
        assertThat(request.needs().kinds().stream()
                        .map(kind -> kind + "=" + request.needs().units(kind))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(trip.get(5));
    }

    private static String resource(String name) {
        try (InputStream in = LayoutsTest.class.getResourceAsStream("/layouts/" + name)) {
            return Samples.text(in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
