package rebus.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.Product;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.ExportContext;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.TimedRoute;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.server.Server;

/** The console of a vendor, who has a name, a statistic and an export format of its own. */
@Tag("browser")
class VariantTest {
    private static final class RouteCount extends DeclaredPlugin implements PlanStatistic, ExportFormat {
        RouteCount() {
            super("route-count", "Counts the routes.");
        }

        @Override
        public double measure(List<TimedRoute> routes, DayContext context) {
            return routes.size();
        }

        @Override
        public String extension() {
            return "txt";
        }

        @Override
        public void write(ExportContext context, OutputStream out) throws IOException {
            out.write((context.plan().routes().size() + " routes").getBytes(UTF_8));
        }
    }

    @Test
    void itShowsAllThree(@TempDir Path folder, @TempDir Path downloads) throws IOException {
        try (Server server = Server.builder()
                        .port(0)
                        .data(folder)
                        .token(Office.TOKEN)
                        .product(new Product("<CityBus>", "2.4"))
                        .plugins(() -> Plugins.installed().with(new RouteCount()))
                        .settings(Settings.none().with("server.firstSearch", "0s"))
                        .start();
                Screen screen = new Screen()) {
            Path sheets = Path.of(System.getProperty("rebus.root"), "examples", "sheets");
            screen.open(server.url() + "/#token=" + Office.TOKEN);
            screen.sees("body", "<CityBus> 2.4");
            screen.press("Upload sheets…");
            screen.field("Bookings").sendKeys(sheets.resolve("bookings.csv").toString());
            screen.field("Vehicles").sendKeys(sheets.resolve("vehicles.csv").toString());
            screen.press("Plan the day");
            screen.press("Open the day");

            screen.press("Statistics");
            screen.sees(".statistics", "Further figures of the day", "Route count");
            screen.assertSound();
            screen.press("Sheets");
            assertThat(screen.sees("body", "Route count", "<CityBus> 2.4")).doesNotContain("REBUS");
            screen.downloadTo(downloads.toString());
            screen.press("TXT");
            Screen.until(() -> assertThat(downloads.resolve("bookings-route-count.txt"))
                    .content()
                    .endsWith(" routes"));
            assertThat(screen.errors()).isEmpty();
        }
    }
}
