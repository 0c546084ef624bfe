package rebus.studies.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.studies.design.Brief;
import rebus.studies.design.Measure;
import rebus.studies.design.Study;
import rebus.studies.design.StudyFile;
import rebus.studies.findings.Findings;
import rebus.studies.paper.TableOne.Star;
import rebus.studies.paper.TableOne.Verdict;
import rebus.studies.running.Result;

final class ClaimsTest {
    @Test
    void theFitFindsTheExponentsOfAKnownLaw() {
        List<Growth.Timing> timings = new ArrayList<>();
        for (int jobs : List.of(50, 100, 200, 400)) {
            for (int vehicles : List.of(4, 8, 16)) {
                double noise = timings.size() % 2 == 0 ? 1.05 : 0.95;
                timings.add(new Growth.Timing(jobs, vehicles, noise * jobs * jobs * Math.sqrt(vehicles)));
            }
        }
        Growth growth = new Growth(timings);

        assertThat(growth.ofJobs().mean()).isCloseTo(2, within(0.02));
        assertThat(growth.ofVehicles().mean()).isCloseTo(0.5, within(0.02));
        assertThat(Growth.verdict(growth.ofJobs(), 2)).isEqualTo("agrees with the claim");
        assertThat(Growth.verdict(growth.ofVehicles(), 1)).isEqualTo("grows more slowly than claimed");
    }

    @Test
    void aStarHoldsOnlyAgainstEveryOtherCaseAndBeyondTheNoise() {
        Study study = StudyFile.read(Brief.read("paper", "default", null, 4, null));
        List<Result> results = study.runs().stream()
                .map(run -> Result.of(
                        run,
                        Map.of(
                                "driving",
                                (double) run.variant(),
                                "waiting",
                                (double) run.variant(),
                                "deviation",
                                run.variant() == 2 ? -1.0 + 9 * (run.day() % 2 * 2 - 1) : 0,
                                "empty",
                                run.variant() == 3 ? -1.0 : 0)))
                .toList();

        List<Star> stars = TableOne.stars(new Findings(study, Measure.ALL, results));

        assertThat(stars)
                .extracting(Star::verdict)
                .containsExactly(Verdict.HOLDS, Verdict.FAILS, Verdict.UNDECIDED, Verdict.HOLDS);
        assertThat(stars.get(1).rival()).isZero();
        assertThat(stars.get(2).shareOfDays()).isEqualTo(0.5);
    }
}
