package rebus.io.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextIndexTest {
    private static final List<String> TEXTS = List.of(
            "Søren Kjær",
            "Zoë O'Brien 5550142",
            "Ann Lee",
            "Anna Leeson",
            "Joanna Lee",
            "12 Mill Road",
            "120 Mill Road",
            "12 Mill Lane",
            "Großmann Dialysis Centre",
            "Иван Петров");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            soren kjaer       | Søren Kjær
            KJÆR, S           | Søren Kjær
            zoe obrien        | Zoë O'Brien 5550142
            55501             | Zoë O'Brien 5550142
            ann lee           | Ann Lee
            lee ann           | Ann Lee
            ann lees          | Anna Leeson
            jaonna            | Joanna Lee
            12 mill rd        | 12 Mill Road
            mill ln 12        | 12 Mill Lane
            120 mil           | 120 Mill Road
            grossman dailys   | Großmann Dialysis Centre
            dyalisis center   | Großmann Dialysis Centre
            петр              | Иван Петров
            12 Quarry Road    |
            "*:* AND (?"      |
            "  "              |
            """)
    void theBestComesFirst(String typed, String best) {
        TextIndex<String> index = new TextIndex<>();
        TEXTS.forEach(text -> index.put(text, text, text));

        assertThat(index.find(typed, 1)).isEqualTo(best == null ? List.of() : List.of(best));
    }

    @Test
    void afterAnyChangesItAnswersAsANewOneWould() {
        Random random = new Random(1);
        TextIndex<String> changed = new TextIndex<>();
        Map<String, String> kept = new TreeMap<>();
        for (int step = 0; step < 2000; step++) {
            String id = "r" + random.nextInt(30);
            String text = TEXTS.get(random.nextInt(TEXTS.size())) + " " + TEXTS.get(random.nextInt(TEXTS.size()));
            if (random.nextInt(3) == 0) {
                changed.remove(id);
                kept.remove(id);
            } else {
                changed.put(id, text, id);
                kept.put(id, text);
            }
        }
        TextIndex<String> fresh = new TextIndex<>();
        kept.forEach((id, text) -> fresh.put(id, text, id));

        assertThat(changed.find("mill", 30)).isNotEmpty();
        TEXTS.forEach(text -> assertThat(changed.find(text, 30)).isEqualTo(fresh.find(text, 30)));
    }
}
