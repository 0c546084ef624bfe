package rebus.io.cells;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text at the top of a column.
 *
 * @param text as it was typed, on one line
 * @param words in lower case with a space between them, however they were joined
 */
public record Heading(String text, String words) {
    private static final int LONGEST = 80;
    private static final int LONGEST_WITH_ADVICE = 400;
    private static final Pattern JOINTS =
            Pattern.compile("(?<=\\p{Ll})(?=[\\p{Lu}\\d])|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern ASIDES = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
    private static final Pattern ADVICE = Pattern.compile("[(\\[?:].*|(?<=.{8}) - (?=.{20}).*");
    private static final Pattern FORMAT_HINT =
            Pattern.compile("(in)?(hhmm(ss)?|24h|24hr|24hour|yyyymmdd|mmddyyyy|ddmmyyyy)$");
    private static final Pattern FILLERS = Pattern.compile("\\b(flag|ind|indicator|y ?n|is|has|the|s|needs?|needed"
            + "|require[sd]?|requirements?|reqd|uses?|user|bound|provided|stop|common|primary|main|local"
            + "|info|information|details?|description|desc|abbr)\\b");

    /** Reads any text. */
    public static Heading of(String cell) {
        String text = cell.replace('\n', ' ').replace('\r', ' ');
        return new Heading(text, text.length() > LONGEST_WITH_ADVICE ? "" : words(text));
    }

    private static String words(String text) {
        return Typed.words(JOINTS.matcher(text.replace("#", " no ").replaceFirst("^\\+", "additional "))
                .replaceAll(" "));
    }

    /** Whether any of its words fit. */
    public boolean says(Pattern some) {
        return some.matcher(words).find();
    }

    /** Its letters and digits alone. */
    public String key() {
        return words.replace(" ", "");
    }

    /** Its keys. What is in brackets may be the point, as in "Time (pickup)", or an aside, as in "Pickup Time (local)". */
    public List<String> spellings() {
        return text.length() > LONGEST
                ? List.of()
                : keys(Stream.of(words, words(ASIDES.matcher(text).replaceAll(""))));
    }

    /** Its keys without advice to the typist, and without words that say nothing, as in "Is Wheelchair Required Flag". */
    public List<String> looseSpellings() {
        String brief = words.isEmpty() ? "" : words(ADVICE.matcher(text).replaceFirst(""));
        return keys(Stream.of(brief, words, brief)
                .filter(own -> own.length() <= LONGEST)
                .flatMap(own -> Stream.of(own, FILLERS.matcher(own).replaceAll(""))));
    }

    private List<String> keys(Stream<String> forms) {
        return words.isEmpty() || Character.isDigit(text.charAt(0))
                ? List.of()
                : forms.map(form -> FORMAT_HINT.matcher(form.replace(" ", "")).replaceFirst(""))
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .toList();
    }
}
