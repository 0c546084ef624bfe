package rebus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.Samples.day;
import static rebus.io.Samples.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;

class BenchmarkFileTest {
    private static final String CORDEAU = """
            2 1 480 3 30
            0 0 0 0 0 0 600
            1 3 4 2 1 60 75.5
            2 -3 4 1 -1 0 1440
            """;
    private static final String LI_LIM = """
            1 200 0
            0 0 0 0 0 900 0 0 0
            1 3 4 -10 50 90 9 2 0
            2 0 1 10 10 20 8 0 1
            """.replace(" ", "\t").replace("\n", "\r\n");

    private static final String SARTORI_BURIOL = """
            NAME: town-n2-1
            SIZE: 3
            CAPACITY: 300
            NODES
            0 55.6 12.5 0 0 240 0 0 0
            1 55.7 12.6 40 10 70 5 0 2
            2 55.8 12.7 -40 30 90 6 1 0
            EDGES
            0 4 9
            5 0 7
            11 8 0
            EOF
            """;

    @Test
    void readsASartoriAndBuriolFile() {
        DayFile file = DayFile.read(Samples.utf8(SARTORI_BURIOL), "s.txt");
        Day day = file.day();
        TravelTimes travel = day.travel().between(day.places());
        assertThat(file.preset()).isEqualTo("fleet-first");
        assertThat(day.vehicles())
                .singleElement()
                .satisfies(van -> assertThat(van.layouts()).containsExactly(Load.of("seat", 300)));
        assertThat(day.requests().get(0).dropoff()).contains(Window.of("0:30", "1:30"));
        assertThat(day.requests().get(0).to().coordinates().orElseThrow().lat()).isEqualTo(55.8);
        assertThat(List.of(travel.seconds(1, 2), travel.seconds(2, 1), travel.metres(2, 0)))
                .containsExactly(420.0, 480.0, 11_000.0);
    }

    @Test
    void aFaultyMatrixIsRefusedWithItsLine() {
        assertThat(faults(() -> day(SARTORI_BURIOL.replace("5 0 7", "5 0"))).get(0))
                .contains("line 10: there are 2 values for 3 nodes");
        assertThat(faults(() -> day(SARTORI_BURIOL.replace("5 0 7", "5 0 -7"))).get(0))
                .contains("line 10: -7 minutes is out of range");
        assertThat(faults(() -> day(SARTORI_BURIOL.replace("11 8 0\n", ""))).get(0))
                .contains("2 rows for 3 nodes");
        assertThat(faults(() -> day(SARTORI_BURIOL.replace("EOF", ""))).get(0)).contains("no line \"EOF\"");
    }

    @Test
    void readsACordeauFile() {
        DayFile file = DayFile.read(Samples.utf8(CORDEAU), "a.txt");
        Day day = file.day();
        Request request = day.requests().get(0);
        TravelTimes travel = day.travel().between(day.places());

        assertThat(file.preset()).isEqualTo("distance");
        assertThat(day.vehicles()).map(Object::toString).containsExactly("1", "2");
        assertThat(day.vehicles().get(0).shifts()).containsExactly(Window.of("0:00", "10:00"));
        assertThat(day.vehicles().get(0).maxDuration()).contains(Duration.ofHours(8));
        assertThat(request.pickup()).contains(Window.of("1:00", "1:15:30"));
        assertThat(request.maxRide()).contains(Duration.ofMinutes(30));
        assertThat(request.to().attributes().number("x")).hasValue(-3);
        assertThat(travel.seconds(0, 1)).isEqualTo(300);
        assertThat(travel.metres(1, 2)).isEqualTo(6000);
    }

    @Test
    void anEndDepotClosesTheShiftAndIsNoPlace() {
        Day day = day(CORDEAU + "3 0 0 0 0 0 540\n");

        assertThat(day.places()).hasSize(3);
        assertThat(day.vehicles().get(0).shifts()).containsExactly(Window.of("0:00", "9:00"));
    }

    @Test
    void readsALiAndLimFile() {
        DayFile file = DayFile.read(Samples.utf8(LI_LIM), "l.txt");
        Request request = file.day().requests().get(0);

        assertThat(file.preset()).isEqualTo("fleet-first");
        assertThat(List.of(request.id(), request.to().id())).containsExactly("2", "1");
        assertThat(request.needs()).isEqualTo(Load.of("seat", 10));
        assertThat(request.alighting()).isEqualTo(Duration.ofMinutes(9));
        assertThat(request.maxRide()).isEmpty();
    }

    @Test
    void faultsHaveTheirLines() {
        assertThat(faults(() -> day(CORDEAU.replace("75.5", "7").replace("-3", "x"))))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("line 3: the window closes at 7"),
                        fault -> assertThat(fault).contains("line 4: \"x\" is not a number"));
        assertThat(faults(() -> day(CORDEAU.substring(0, CORDEAU.indexOf("2 -3"))))
                        .get(0))
                .contains("no line is missing");
        assertThat(faults(() -> day(LI_LIM.substring(0, LI_LIM.indexOf("2\t0\t1\t10"))))
                        .get(0))
                .contains("check that the file is whole");
    }

    @Tag("public-data")
    @ParameterizedTest
    @CsvSource({"cordeau,distance", "li-lim,fleet-first", "sartori-buriol,fleet-first"})
    void readsEveryPublicFile(String folder, String preset) throws IOException {
        try (Stream<Path> files = Files.walk(Samples.publicData(folder))) {
            assertThat(files.filter(file -> file.toString().endsWith(".txt")))
                    .isNotEmpty()
                    .allSatisfy(path -> {
                        DayFile file = DayFile.read(path);
                        assertThat(file.preset()).isEqualTo(preset);
                        assertThat(file.day().places())
                                .hasSize(2 * file.day().requests().size() + 1);
                    });
        }
    }
}
