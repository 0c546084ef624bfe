package rebus.io.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.io.Samples;

class PiecesTest {
    private final Day day = Samples.day(Samples.DAY);
    private final KnownPlaces places = KnownPlaces.orNew(day.places());

    private Request booking(String from, String to) {
        String body = "{\"id\": \"n\", \"from\": " + from + ", \"to\": " + to + ", \"pickup\": [\"8:00\", \"8:30\"]}";
        return Json.read(Samples.utf8(body), "", root -> DayReader.request(root, places));
    }

    @Test
    void aBookingMayBringItsPlaces() {
        Request request =
                booking("{\"lat\": 55.5, \"lon\": 12}", "{\"id\": \"clinic\", \"lat\": 55.68, \"lon\": 12.5}");

        assertThat(places.added()).containsExactly(request.from());
        assertThat(request.from().id()).isEqualTo("55.5,12.0");
        assertThat(request.to()).isEqualTo(day.places().get(2));
    }

    @Test
    void aKnownPlaceCannotBeMoved() {
        assertThat(Samples.faults(() -> booking("\"home\"", "{\"id\": \"clinic\", \"lat\": 1, \"lon\": 2}")))
                .singleElement()
                .asString()
                .contains("to.id: \"clinic\" is already the id of a place elsewhere");
    }

    @Test
    void treesWorkWithAnObjectMapperBothWays() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode plain = mapper.readTree(mapper.writeValueAsBytes(DayWriter.day(day)));

        assertThat(Json.read(plain, "", DayReader::day)).isEqualTo(day);
        assertThat(Json.read(DayWriter.day(day), "", DayReader::day)).isEqualTo(day);
    }
}
