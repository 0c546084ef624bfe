package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.Product;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.ExportContext;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.TimedRoute;
import rebus.core.Plugins;

/** The plugins that read a finished plan, and a vendor's name. */
class StatisticsAndFormatsTest extends WithDay {
    private static final class Riders extends DeclaredPlugin implements PlanStatistic {
        static final Parameter<Double> EACH = Parameter.number("each", 1, "For each rider");

        Riders() {
            super("all-riders", "Counts riders.", EACH);
        }

        @Override
        public double measure(List<TimedRoute> routes, DayContext context) {
            return context.get(EACH)
                    * routes.stream().mapToInt(route -> route.requests().size()).sum();
        }
    }

    private static final class Note extends DeclaredPlugin implements ExportFormat {
        static final Parameter<Integer> COPIES = Parameter.integer("copies", 1, "How often");

        Note() {
            super("note", "Names the program.", COPIES);
        }

        @Override
        public String extension() {
            return "txt";
        }

        @Override
        public void write(ExportContext context, OutputStream out) throws IOException {
            out.write(("by " + context.product() + ".")
                    .repeat(context.get(COPIES))
                    .getBytes(UTF_8));
        }
    }

    private void restartAsVariant() {
        restart(options -> options.plugins(() -> Plugins.installed().with(new Riders(), new Note()))
                .product(new Product("A&B", "2\"4"))
                .settings(Running.QUICK.with("exports.note.copies", "2")));
    }

    @Test
    void aStatisticIsMeasuredForThePlanAndForWhatWasDriven() {
        restartAsVariant();
        server.patch("days/d/settings", "{'settings': {'statistics.all-riders.each': 10}}")
                .ok();

        JsonNode before = server.get("days/d/statistics").ok();
        server.put("days/d/clock", "{'time': '08:06'}").ok();
        server.post("days/d/vehicles/van-1/arrivals", "{'kind': 'dropoff', 'job': 'r1'}")
                .ok();

        assertThat(before.at("/planned/all-riders").intValue()).isEqualTo(20);
        assertThat(before.at("/actual/all-riders").toString()).isEqualTo("0");
        assertThat(Samples.texts(before.get("legend"), "label")).contains("All riders");
        assertThat(server.get("days/d/board")
                        .ok()
                        .at("/statistics/actual/all-riders")
                        .intValue())
                .isEqualTo(10);
    }

    @Test
    void aFormatIsListedAndServedWithTheOperatorsSettings() {
        server.get("days/d/exports/note.txt").refused(404);
        restartAsVariant();

        Answer file = server.get("days/d/exports/note.txt");

        assertThat(file.text()).isEqualTo("by A&B 2\"4.by A&B 2\"4.");
        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"note.txt\"");
        assertThat(Samples.texts(server.get("days/d/exports").ok(), "file")).contains("trips.csv", "note.txt");
        assertThat(server.get("openapi.json")
                        .ok()
                        .at("/components/parameters/file")
                        .toString())
                .contains("note.txt");
        server.patch("days/d/settings", "{'settings': {'exports.note.copies': 9}}")
                .refused(400);
    }

    @Test
    void thePagesHoldAVariantsNameAsText() {
        restartAsVariant();

        for (String page : List.of("/", "/driver")) {
            assertThat(server.get(page).text())
                    .contains("<title>A&amp;B", "data-version=\"2&quot;4\"")
                    .doesNotContain("REBUS");
        }
    }
}
