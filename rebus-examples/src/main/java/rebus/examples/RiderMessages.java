package rebus.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.ExportContext;
import rebus.api.plugin.ExportFormat;

/** An export format: a line for each pickup to come, with a number and a text for a message gateway. */
public final class RiderMessages extends DeclaredPlugin implements ExportFormat {
    public RiderMessages() {
        super("rider-messages", "A text message to each rider who has a phone.");
    }

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public String mediaType() {
        return "text/plain; charset=utf-8";
    }

    @Override
    public void write(ExportContext context, OutputStream out) throws IOException {
        for (Route route : context.plan().routes()) {
            for (Stop stop : route.stops()) {
                String phone = context.request(stop)
                        .flatMap(request -> request.attributes().text("phone"))
                        .orElse("");
                if (stop.kind() == StopKind.PICKUP && !stop.done() && !phone.isBlank()) {
                    LocalTime time =
                            context.wallClock(stop.begin().orElseThrow()).truncatedTo(ChronoUnit.MINUTES);
                    String line = phone.replaceAll("[^+0-9]", "") + " Your ride comes at about " + time + ".\n";
                    out.write(line.getBytes(UTF_8));
                }
            }
        }
    }
}
