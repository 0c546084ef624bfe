package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SheetQuestionsTest extends WithDay {
    private final Map<String, String> form = new HashMap<>(Map.of(
            "bookings.csv",
            "Time,From,To\n9:05,55.69 12.55,55.70 12.58\n",
            "fleet.json",
            Samples.DAY.replace('\'', '"')));

    @Test
    void aQuestionIsAnsweredByALineOfMapping() {
        JsonNode problem = server.form("days/s/import", form).refused(400);
        JsonNode answer = problem.at("/questions/0/answers/1");
        assertThat(problem.get("detail").asText())
                .contains("\"answers\"", "\"acceptGuesses\"")
                .doesNotContain("--");

        form.put(
                "answers",
                "[" + answer.get("section").asText() + "]\n"
                        + answer.get("line").asText());
        JsonNode created = server.form("days/s/import", form).ok();

        assertThat(created.get("mapping").asText()).contains("\nTime = appointment-time\n");
        assertThat(created.at("/summary/byHour/09:00").asInt()).isEqualTo(1);
        assertThat(server.get("days/s/exports/trips.csv").text()).contains("08:35-09:05");
    }

    @Test
    void aScriptMayAcceptTheGuesses() {
        form.put("acceptGuesses", "true");

        assertThat(server.form("days/s/import", form).ok().at("/warnings/0").asText())
                .contains("Guessed: Time = pickup-time");
    }
}
