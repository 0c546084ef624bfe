package rebus.io.cells;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Days of the week in a cell: {@code Mon-Fri}, {@code Tue, Thu}, {@code MWF}, {@code -M-W-F-} or {@code daily}. */
public final class Weekdays {
    private static final List<String> SHORTEST = List.of("m", "tu", "w", "th", "f", "sa", "su");
    private static final Pattern RANGE = Pattern.compile("([a-z]+)\\.? ?(?:-|to|thru|through) ?([a-z]+)\\.?");
    private static final Pattern LETTERS = Pattern.compile("(m)?(tu|t(?!h))?(w)?(th|r|t)?(f)?(sa|s(?!u))?(su|u|s)?");

    private Weekdays() {}

    /** Empty if the text is no such list. */
    public static Optional<Set<DayOfWeek>> of(String text) {
        String typed = Typed.plain(text)
                .replaceFirst("^(daily|every ?day|all)$", "mon-sun")
                .replaceFirst("^weekdays?$", "mon-fri")
                .replaceFirst("^weekends?$", "sat-sun");
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : typed.split("[,;/&]| and ", -1)) {
            if (!addRange(part.strip(), days) && !addNames(part, days) && !addLetters(Typed.key(part), days)) {
                return Optional.empty();
            }
        }
        return Optional.of(days);
    }

    /** The one day that a word names. */
    public static Optional<DayOfWeek> day(String word) {
        return EnumSet.allOf(DayOfWeek.class).stream()
                .filter(day -> word.startsWith(SHORTEST.get(day.getValue() - 1))
                        && (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(word))
                .findFirst();
    }

    private static boolean addRange(String part, Set<DayOfWeek> days) {
        Matcher range = RANGE.matcher(part);
        Optional<DayOfWeek> first = range.matches() ? day(range.group(1)) : Optional.empty();
        Optional<DayOfWeek> last = first.flatMap(unused -> day(range.group(2)));
        for (int step = 0; last.isPresent(); step++) {
            DayOfWeek day = first.orElseThrow().plus(step);
            days.add(day);
            if (day == last.get()) {
                return true;
            }
        }
        return false;
    }

    private static boolean addNames(String part, Set<DayOfWeek> days) {
        List<Optional<DayOfWeek>> named = Pattern.compile(" ")
                .splitAsStream(Typed.words(part))
                .map(Weekdays::day)
                .toList();
        if (named.contains(Optional.<DayOfWeek>empty())) {
            return false;
        }
        named.forEach(day -> days.add(day.orElseThrow()));
        return true;
    }

    /** A lone T or S could be either of two days. */
    private static boolean addLetters(String key, Set<DayOfWeek> days) {
        Matcher letters = LETTERS.matcher(key);
        if (key.length() < 2 || !letters.matches()) {
            return false;
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            if (letters.group(day.getValue()) != null) {
                days.add(day);
            }
        }
        return true;
    }
}
