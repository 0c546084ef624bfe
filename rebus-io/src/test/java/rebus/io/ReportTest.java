package rebus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.Samples.day;
import static rebus.io.Samples.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.RoadPaths;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;

class ReportTest {
    private static final Report REPORT = Report.of(day(Samples.DAY), plan(Samples.PLAN));

    @Test
    void showsThePlanAndNeedsNothingFromOutside() {
        assertThat(REPORT.html())
                .contains("Monday 2 March 2026", "1,234.5", "97.2%", "115 min late for the drop-off of r3", "no-show")
                .contains("<rect class=\"pause\" x=\"39600\" y=\"12\" width=\"1800\"")
                .contains("08:05 van-1: Pick up r1, Åboulevard 7", "r3 is unserved")
                .doesNotContain("<script", "src=", "http:", "https:", "url(", "NaN");
    }

    @Test
    void brokenRulesAreListed() {
        Reason late = Reason.builder("windows", "van-1 is 5 min late").build();

        assertThat(REPORT.html()).doesNotContain("This plan breaks");
        assertThat(REPORT.broken(List.of(late)).html()).contains("This plan breaks 1 rule", "5 min late (windows)");
    }

    @Test
    void hostileNamesStayText() {
        String name = "</title><img src=x onerror='a'>\\\"\\u202e";
        String html = Report.of(
                        day(Samples.DAY
                                .replace("van-1", name)
                                .replace("r1", name)
                                .replace("home", name)),
                        plan(Samples.PLAN
                                .replace("van-1", name)
                                .replace("r1", name)
                                .replace("home", name)
                                .replace("waiting", name)))
                .title("<img>")
                .html();

        assertThat(html)
                .contains("&lt;/title&gt;&lt;img src=x onerror=&#39;a&#39;&gt;&quot;\uFFFD")
                .doesNotContain("<img", Character.toString(0x202e));
    }

    @Test
    void drawsRoadsWhereTheyAreKnown() {
        RoadPaths detour = (from, to) -> Optional.of(List.of(
                from.coordinates().orElseThrow(),
                new Coordinates(55.6, 12.5),
                new Coordinates(55.6, 12.6),
                to.coordinates().orElseThrow()));

        assertThat(REPORT.html())
                .containsPattern("id=\"way-1\" d=\"M[^L]*L[^L]*\"")
                .contains("do not follow");
        assertThat(REPORT.roads(detour).html())
                .containsPattern("id=\"way-1\" d=\"M[^L]*(L[^L]*){3}\"")
                .contains("Lines follow the roads");
    }

    @Test
    void mapsBenchmarkPlacesAndSaysWhenThereAreNoCoordinates() {
        String plain = Samples.DAY.replaceAll(", \"lat\": [\\d.]+, \"lon\": [\\d.]+", "");
        String planar = plain.replace("{\"name\": \"Day clinic\"}", "{\"x\": 3, \"y\": 4}");

        assertThat(Report.of(day(plain), plan(Samples.PLAN)).html()).contains("There is no map", "id=\"timeline\"");
        assertThat(Report.of(day(planar), plan(Samples.PLAN)).html()).contains("M500.0 400.0");
    }

    @Test
    void anEmptyDayHasAReport() {
        assertThat(Report.of(Day.builder().build(), Plan.builder().build()).html())
                .contains("0 requests", "No vehicle drives");
    }

    @Test
    void doesNotDependOnTheLocale() {
        String expected = REPORT.html();
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(REPORT.html()).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void refusesAPlanWithoutTimes() {
        Plan untimed = plan(Samples.PLAN.replace("\"begin\": \"08:05:00\", ", ""));

        assertThat(Samples.faults(() -> Report.of(day(Samples.DAY), untimed)).get(0))
                .contains("route of van-1");
    }
}
