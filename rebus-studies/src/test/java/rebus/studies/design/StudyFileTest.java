package rebus.studies.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.BadInputException;

final class StudyFileTest {
    @Test
    void theGridMultipliesSettingsThatLieOverTheCommonChoices() {
        Study study = read("""
                days: [monday.json, tuesday.json]
                seeds: [4, 5]
                preset: distance
                set: {timing: latest}
                settings:
                  - name: plain
                  - name: 2030
                    preset: paper
                    plugins: jars
                    set:
                      objectives: {waiting: {linear: 0.50}}
                grid:
                  maxExcessRide: [10m, 1h]
                  objectives.driving.weight: [010]
                baseline: plain maxExcessRide=1h driving.weight=010
                """);

        assertThat(study.variants())
                .extracting(Variant::name)
                .containsExactly(
                        "plain maxExcessRide=10m driving.weight=010",
                        "plain maxExcessRide=1h driving.weight=010",
                        "2030 maxExcessRide=10m driving.weight=010",
                        "2030 maxExcessRide=1h driving.weight=010");
        Variant last = study.variants().get(3);
        assertThat(last.preset()).contains("paper");
        assertThat(last.maxExcessRide()).contains(Duration.ofHours(1));
        assertThat(last.keys())
                .isEqualTo(Map.of(
                        "timing", "latest", "objectives.waiting.linear", "0.50", "objectives.driving.weight", "010"));
        assertThat(study.variants().get(0).preset()).contains("distance");
        assertThat(study.baseline()).isEqualTo(1);
        assertThat(study.runs()).hasSize(16).doesNotHaveDuplicates();
        assertThat(study.inputs()).containsExactly("monday.json", "tuesday.json", "jars");
    }

    @Test
    void optionsChooseTheGeneratedDays() {
        Study study = StudyFile.read(new Brief("s.yaml", "days: {count: 9, seed: 3}", "default", null, 2, 7L));

        assertThat(study.days()).extracting(StudyDay::name).containsExactly("generated-7000001", "generated-7000002");
    }

    @Test
    void tellsEveryFaultWithItsLine() {
        assertThatThrownBy(() -> read("""
                        days: {generate: kopenhagen}
                        setings: []
                        seeds: [1, 1]
                        grid:
                          vehicles: [3, -1]
                        tradeOff: [driving]
                        """))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "s.yaml: line 1, days.generate",
                        "line 2, setings",
                        "did you mean \"settings\"?",
                        "line 3, seeds[1]: 1 is given twice",
                        "line 5, grid.vehicles[1]: -1 is out of range",
                        "line 6, tradeOff: give two statistics");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | this is not a study",
                "title: x | \"days\" is missing",
                "days: [] | the list is empty",
                "days: [a.json | not valid YAML",
                "{days: a.json, days: b.json} | given twice",
                "days: !!java.net.URL [x] | tag",
                "days: &a [*a] | the limits are",
                "{days: {count: 100000}, seeds: [1, 2, 3]} | more than 200000 runs",
                "{days: a.json, settings: [{name: a}, {name: a}]} | names an earlier setting"
            })
    void refuses(String text, String why) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }

    @Test
    void namedSettingsCountTowardsTheLimit() {
        String names = IntStream.rangeClosed(0, 1000)
                .mapToObj(name -> "{name: " + name + "}")
                .collect(Collectors.joining(","));

        refuses("{days: a.json, settings: [" + names + "]}", "more than 1000 settings");
    }

    private static Study read(String text) {
        return StudyFile.read(new Brief("s.yaml", text, "default", null, null, null));
    }
}
