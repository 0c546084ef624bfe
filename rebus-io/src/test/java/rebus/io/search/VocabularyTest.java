package rebus.io.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VocabularyTest {
    @Test
    void itOffersEveryWordThatAScanWouldFind() {
        Random random = new Random(1);
        Vocabulary<Word> vocabulary = new Vocabulary<>();
        Stream.concat(Stream.generate(() -> word(random)).limit(1500), Stream.of("street", "saint", "12", "125"))
                .forEach(text -> vocabulary.asMap().put(text, new Word(text)));
        int found = 0;
        for (String text : Stream.concat(Stream.generate(() -> word(random)).limit(300), Stream.of("st", "12"))
                .toList()) {
            Word typed = new Word(text);
            List<Word> fitting = vocabulary.asMap().values().stream()
                    .filter(word -> typed.fit(word, true) > 0)
                    .toList();
            assertThat(Set.copyOf(vocabulary.near(typed)).containsAll(fitting))
                    .as(text)
                    .isTrue();
            found += typed.slips() > 0 ? fitting.size() : 0;
        }
        assertThat(found).isGreaterThan(1000);
    }

    private static String word(Random random) {
        return random.ints(2 + random.nextInt(10), 'a', 'e')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
