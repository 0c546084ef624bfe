package rebus.io.sheets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.api.Fault;

/**
 * Something about a sheet that could change the day, and that only its user knows. Each answer is a line of mapping.
 *
 * @param id the same whenever this is asked of a sheet with the same headers
 * @param source the file
 * @param place the column
 * @param text what is in doubt, with some of the values
 * @param answers lines of one section, of which one settles it
 * @param hasGuess whether the first answer is the program's own reading
 */
public record Question(String id, String source, String place, String text, List<Answer> answers, boolean hasGuess) {
    /**
     * A line of mapping.
     *
     * @param label what it says, in words that follow "if"
     */
    public record Answer(String label, String section, String name, String value) {
        /** As it stands under its section. */
        public String line() {
            return Mapping.line(name, value);
        }
    }

    Fault fault() {
        String lines = IntStream.range(0, answers.size()).mapToObj(this::offer).collect(Collectors.joining("; or "));
        return Fault.at(place, text + ". Under [" + answers.get(0).section() + "] in a --mapping file, write " + lines)
                .in(source);
    }

    private String offer(int index) {
        Answer answer = answers.get(index);
        return "\"" + answer.line() + "\" if " + answer.label() + (index == 0 && hasGuess ? " (the guess)" : "");
    }
}
