package rebus.server.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Optional;
import rebus.io.json.Json;
import rebus.server.record.Compact;

/**
 * How a day is run, and what a list of days shows of it.
 *
 * @param preset gives the settings of plugins that are loaded after the day was created
 * @param elapsedTime whether its times are elapsed time across a change of the clocks; see {@link DayClock}
 */
public record DayOptions(
        String preset, Optional<LocalDate> date, Optional<Demonstration> demonstration, boolean elapsedTime) {
    /** Those of a new day. */
    public DayOptions(String preset, Optional<LocalDate> date, Optional<Demonstration> demonstration) {
        this(preset, date, demonstration, true);
    }

    byte[] bytes() {
        ObjectNode node = Json.object().put("preset", preset).put("elapsedTime", elapsedTime);
        date.ifPresent(day -> node.put("date", day.toString()));
        demonstration.ifPresent(shown -> node.putObject("demonstration")
                .put("requests", shown.requests())
                .put("vehicles", shown.vehicles())
                .put("seed", shown.seed())
                .put("named", shown.isNamed()));
        return Compact.bytes(node);
    }

    /** From what is stored. */
    public static DayOptions read(byte[] stored) {
        JsonNode node = Compact.tree(stored);
        return new DayOptions(
                node.path("preset").asText(),
                node.optional("date").map(date -> LocalDate.parse(date.asText())),
                node.optional("demonstration")
                        .map(shown -> new Demonstration(
                                shown.path("requests").intValue(),
                                shown.path("vehicles").intValue(),
                                shown.path("seed").intValue(),
                                shown.path("named").booleanValue())),
                node.path("elapsedTime").booleanValue());
    }
}
