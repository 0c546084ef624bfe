package rebus.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
    /** Two requests along a line: from 10 to 20, due there from minute 100 to 110, and from 15 to 30. */
    private static final String CORDEAU = """
            0  0 0 0  0   0 1440
            1 10 0 1  1   0 1440
            2 15 0 1  1   0 1440
            3 20 0 1 -1 100  110
            4 30 0 1 -1   0 1440
            """;

    private static final String LI_LIM = """
            2 10 1
            0  0 0  0 0 1000 0 0 0
            1 20 0 -5 0   25 1 2 0
            2 10 0  5 0 1000 1 0 1
            3 15 0  5 0 1000 1 0 4
            4 30 0 -5 0 1000 1 3 0
            """;

    private static final List<List<Integer>> SHARED = List.of(List.of(1, 2, 3, 4));

    @TempDir
    private Path folder;

    @Test
    void aPickupMayWaitSoThatTheRideIsShort() throws IOException {
        Instance instance = read("1 4 64 2 16\n" + CORDEAU);

        assertThat(Checker.faults(instance, SHARED)).isEmpty();
        assertThat(Score.of(instance, SHARED)).isEqualTo(new Score(0, 1, 60));
    }

    @Test
    void eachLimitIsHeldExactly() throws IOException {
        assertThat(faults("1 4 63.99 2 16\n" + CORDEAU, SHARED)).contains("no times");
        assertThat(faults("1 4 64 2 15.99\n" + CORDEAU, SHARED)).contains("no times");
        assertThat(faults("1 4 64 1 16\n" + CORDEAU, SHARED)).contains("overfull");
        assertThat(faults(LI_LIM, List.of(List.of(2, 3, 1, 4)))).isEmpty();
        assertThat(faults(LI_LIM, List.of(List.of(3, 2, 1, 4)))).contains("no times");
    }

    @Test
    void routesMustPairTheirStopsAndFitTheFleet() throws IOException {
        String file = "1 4 480 2 90\n" + CORDEAU;

        assertThat(faults(file, List.of(List.of(3, 1)))).contains("does not drop off");
        assertThat(faults(file, List.of(List.of(1)))).contains("does not drop off");
        assertThat(faults(file, List.of(List.of(1, 3, 1, 3)))).contains("already visited");
        assertThat(faults(file, List.of(List.of(1, 3), List.of(2, 4)))).contains("more routes than vehicles");
        assertThat(Score.of(read(file), List.of(List.of(1, 3))).unserved()).isEqualTo(1);
    }

    @Test
    void everySolversModelKeepsTheRideLimit() throws IOException {
        // Sharing would drive 60 km, but the second ride would take 16 minutes.
        Instance instance = read("1 4 480 2 15\n" + CORDEAU);

        for (Solver solver : List.of(new JspritSolver(), new OrToolsSolver())) {
            var routes = solver.solve(instance, new Solver.Budget(Duration.ofMillis(1500), 1, 1))
                    .routes();
            assertThat(Checker.faults(instance, routes)).isEmpty();
            assertThat(Score.of(instance, routes)).isEqualTo(new Score(0, 1, 70));
        }
    }

    private String faults(String file, List<List<Integer>> routes) throws IOException {
        return String.join("\n", Checker.faults(read(file), routes));
    }

    private Instance read(String text) throws IOException {
        return Instance.read(Files.writeString(folder.resolve("tiny.txt"), text));
    }
}
