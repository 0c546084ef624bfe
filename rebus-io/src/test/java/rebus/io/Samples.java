package rebus.io;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.plan.Plan;

/** A day and a plan that use every field, and what tests of all formats need. */
public final class Samples {
    public static final String DAY = resource("full-day.json");
    public static final String PLAN = resource("full-plan.json");

    private Samples() {}

    public static Day day(String text) {
        return DayFile.read(utf8(text), "day.json").day();
    }

    public static Plan plan(String text) {
        return PlanFile.read(utf8(text), "plan.json");
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static String text(byte[] content) {
        return new String(content, StandardCharsets.UTF_8);
    }

    /** The faults for which a step is refused. */
    public static List<String> faults(Runnable step) {
        BadInputException refused = catchThrowableOfType(BadInputException.class, step::run);
        return refused == null
                ? List.of()
                : refused.faults().stream().map(Fault::toString).toList();
    }

    /** A folder or file of the public data. Tag the test "public-data". */
    public static Path publicData(String name) {
        return Path.of(System.getProperty("rebus.data", ""), name);
    }

    private static String resource(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return text(in.readAllBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
