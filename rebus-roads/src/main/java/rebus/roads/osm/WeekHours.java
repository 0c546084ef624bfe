package rebus.roads.osm;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The minutes of the week, from Monday's midnight, at which hours such as {@code Mo-Fr 07:00-09:00} hold. A season, a
 * date or a word that is not understood makes its rule hold in some weeks only. Neither set is changed once it is made.
 */
public record WeekHours(BitSet inSomeWeeks, BitSet inEveryWeek) {
    private static final int DAY = 24 * 60;
    private static final int WEEK = 7 * DAY;

    static final WeekHours NEVER = new WeekHours(new BitSet(), new BitSet());
    static final WeekHours ALWAYS = parse("24/7");

    private static final class Syntax {
        static final List<String> DAYS = List.of("mo", "tu", "we", "th", "fr", "sa", "su");
        static final String WEEKDAY = "(?:mon?|tue?|wed?|thu?|fri?|sat?|sun?)\\b";
        static final String TIME = "\\d{1,2}[:.][0-5]\\d";
        static final Pattern TOKEN = Pattern.compile("(?<from>" + TIME + ")\\s*(?:-\\s*(?<to>" + TIME + ")|\\+)"
                + "|(?<first>" + WEEKDAY + ")(?:\\s*-\\s*(?<last>" + WEEKDAY + "))?"
                + "|;|[^\\s,;]+");
        /** As in {@code 7-18}, but not after a month, as in {@code Dec 24-26}. */
        static final Pattern BARE_HOURS = Pattern.compile("(?<![\\w:.-]|[a-z]{3} )(\\d{1,2})-(\\d{1,2})(?![\\w:.-])");
    }

    /** Reads the common part of OpenStreetMap's {@code opening_hours}. Rules add up, except those that end in "off". */
    public static WeekHours parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT)
                .replace('\u2013', '-')
                .replace("24/7", "00:00-24:00")
                .replaceAll("\\bnight\\b", "dusk-dawn")
                .replaceAll("sunrise|dawn", "06:00")
                .replaceAll("sunset|dusk", "20:00");
        WeekHours hours = new WeekHours(new BitSet(), new BitSet());
        Rule rule = new Rule();
        Matcher token = Syntax.TOKEN.matcher(Syntax.BARE_HOURS.matcher(plain).replaceAll("$1:00-$2:00"));
        while (token.find()) {
            if (rule.endsBefore(token)) {
                rule.addTo(hours);
                rule = new Rule();
            }
            rule.read(token);
        }
        rule.addTo(hours);
        return hours;
    }

    /** Whether there are such hours, and they are the same in every week. */
    public boolean isWeekly() {
        return !inEveryWeek.isEmpty() && inEveryWeek.equals(inSomeWeeks);
    }

    WeekHours and(WeekHours other) {
        return new WeekHours(common(inSomeWeeks, other.inSomeWeeks), common(inEveryWeek, other.inEveryWeek));
    }

    private static BitSet common(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both;
    }

    private static final class Rule {
        private final BitSet days = new BitSet();

        /** Counted from the day's midnight, and so past 24:00 for a night. */
        private final BitSet times = new BitSet();

        private boolean someWeeksOnly;
        private boolean holidays;
        private boolean off;

        boolean endsBefore(Matcher token) {
            boolean goesOnAfterTimes = token.group("from") != null || isOff(token);
            return token.group().equals(";") || off || (!times.isEmpty() && !days.isEmpty() && !goesOnAfterTimes);
        }

        void read(Matcher token) {
            if (token.group("from") != null) {
                int from = minute(token.group("from"));
                int to = token.group("to") == null ? DAY : minute(token.group("to"));
                someWeeksOnly |= from > DAY || to > 2 * DAY;
                times.set(Math.min(from, DAY), to > from ? to : to + DAY);
            } else if (token.group("first") != null) {
                int day = day(token.group("first"));
                int last = token.group("last") == null ? day : day(token.group("last"));
                for (days.set(last); day != last; day = (day + 1) % 7) {
                    days.set(day);
                }
            } else if (isOff(token)) {
                off = true;
            } else if (token.group().equals("ph")) {
                holidays = true;
            } else if (!token.group().equals(";")) {
                someWeeksOnly = true;
            }
        }

        void addTo(WeekHours hours) {
            // A public holiday is no working day.
            if (days.isEmpty() && (holidays || (times.isEmpty() && !someWeeksOnly))) {
                return;
            }
            BitSet minutes = minutes();
            if (off) {
                hours.inEveryWeek.andNot(minutes);
                hours.inSomeWeeks.andNot(someWeeksOnly ? new BitSet() : minutes);
            } else {
                hours.inSomeWeeks.or(minutes);
                hours.inEveryWeek.or(someWeeksOnly ? new BitSet() : minutes);
            }
        }

        private BitSet minutes() {
            if (days.isEmpty()) {
                days.set(0, 7);
            }
            if (times.isEmpty()) {
                times.set(0, DAY);
            }
            BitSet minutes = new BitSet(WEEK);
            days.stream().forEach(day -> times.stream().forEach(time -> minutes.set((day * DAY + time) % WEEK)));
            return minutes;
        }

        private static boolean isOff(Matcher token) {
            return token.group().equals("off") || token.group().equals("closed");
        }

        private static int day(String name) {
            return Syntax.DAYS.indexOf(name.substring(0, 2));
        }

        private static int minute(String time) {
            int colon = time.length() - 3;
            return 60 * Integer.parseInt(time.substring(0, colon)) + Integer.parseInt(time.substring(colon + 1));
        }
    }
}
