package rebus.server.agency.records;

import com.google.common.base.Splitter;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Ints;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.dmfs.rfc5545.DateTime;
import org.dmfs.rfc5545.recur.InvalidRecurrenceRuleException;
import org.dmfs.rfc5545.recur.RecurrenceRule;
import org.dmfs.rfc5545.recur.RecurrenceRuleIterator;
import rebus.api.BadInputException;

/** The dates of an RFC 5545 rule. The first date only anchors it, and is among them only if it matches. */
final class Recurrence {
    static final int MOST_COUNT = 5000;
    static final int YEARS_TO_FIRST = 10;

    private static final int LONGEST = 300;
    private static final String EXAMPLE = "write it like FREQ=WEEKLY;BYDAY=MO,WE,FR";
    private static final List<String> FREQUENCIES = List.of("DAILY", "WEEKLY", "MONTHLY", "YEARLY");
    private static final List<String> PARTS =
            List.of("FREQ INTERVAL COUNT UNTIL BYDAY BYMONTHDAY BYYEARDAY BYWEEKNO BYMONTH BYSETPOS WKST".split(" "));
    private static final Pattern UNTIL = Pattern.compile("\\d{8}(T\\d{6}Z?)?");
    private static final Cache<List<Object>, Recurrence> KNOWN =
            CacheBuilder.newBuilder().maximumSize(50_000).build();

    /** Without its end, which the library would hold against a time of day. */
    private final RecurrenceRule rule;

    private final LocalDate starts;
    private final LocalDate last;
    private final Map<Integer, BitSet> years = new ConcurrentHashMap<>();

    private Recurrence(String text, LocalDate starts) {
        Map<String, String> parts = parts(text);
        String until = parts.remove("UNTIL");
        String count = parts.remove("COUNT");
        if (until != null && count != null) {
            throw refusal("the rule has both COUNT and UNTIL; give one of them");
        }
        this.starts = starts;
        this.rule = parsed(parts);
        LocalDate end = until == null ? Dates.LAST : until(until);
        LocalDate latest = Collections.min(List.of(end, starts.plusYears(YEARS_TO_FIRST)));
        if (dates(starts, latest, 1).isEmpty()) {
            throw refusal(
                    "the rule matches no date from " + starts + " to " + latest + "; check it against \"starts\"");
        }
        this.last = count == null ? end : Collections.max(dates(starts, Dates.LAST, number("COUNT", count)));
    }

    /** Throws {@link BadInputException} for a rule that is malformed, finer than days, or without any date. */
    static Recurrence of(String text, LocalDate starts) {
        List<Object> key = List.of(text, starts);
        Recurrence known = KNOWN.getIfPresent(key);
        if (known == null) {
            known = new Recurrence(text, starts);
            KNOWN.put(key, known);
        }
        return known;
    }

    LocalDate last() {
        return last;
    }

    boolean includes(LocalDate date) {
        return !date.isBefore(starts)
                && !date.isAfter(last)
                && years.computeIfAbsent(date.getYear(), this::daysOf).get(date.getDayOfYear());
    }

    private BitSet daysOf(int year) {
        BitSet days = new BitSet();
        dates(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31), Integer.MAX_VALUE)
                .forEach(date -> days.set(date.getDayOfYear()));
        return days;
    }

    private synchronized List<LocalDate> dates(LocalDate from, LocalDate to, int most) {
        List<LocalDate> dates = new ArrayList<>();
        try {
            RecurrenceRuleIterator all = rule.iterator(allDay(starts));
            if (from.isAfter(starts)) {
                all.fastForward(allDay(from).getTimestamp());
            }
            while (dates.size() < most && all.hasNext()) {
                DateTime next = all.peekDateTime();
                LocalDate date = LocalDate.of(next.getYear(), next.getMonth() + 1, next.getDayOfMonth());
                if (date.isAfter(to)) {
                    break;
                }
                dates.add(date);
                all.skip(1);
            }
        } catch (IllegalArgumentException | IllegalStateException noMore) {
            // The library gives up after some thousand periods without a match, and has no type for that.
            if (!String.valueOf(noMore.getMessage()).startsWith("too many")) {
                throw noMore;
            }
        }
        return dates;
    }

    private static DateTime allDay(LocalDate date) {
        return new DateTime(date.getYear(), date.getMonthValue() - 1, date.getDayOfMonth());
    }

    private static Map<String, String> parts(String text) {
        if (text.length() > LONGEST) {
            throw refusal("the rule has " + text.length() + " characters; give " + LONGEST + " at most");
        }
        Map<String, String> parts = new LinkedHashMap<>();
        String bare = text.toUpperCase(Locale.ROOT).replaceAll("\\s", "").replaceFirst("^RRULE:", "");
        for (String part : Splitter.on(';').omitEmptyStrings().split(bare)) {
            List<String> sides = Splitter.on('=').limit(2).splitToList(part);
            String name = sides.get(0);
            if (sides.size() < 2 || sides.get(1).isEmpty() || !PARTS.contains(name)) {
                throw refusal(
                        name.matches("BY(HOUR|MINUTE|SECOND)")
                                ? name + " gives times, and a rule gives only dates; leave it out"
                                : "\"" + part + "\" is no part of a rule; " + EXAMPLE);
            }
            if (parts.put(name, sides.get(1)) != null) {
                throw refusal("the rule has " + name + " twice; give it once, with commas between its values");
            }
        }
        if (!FREQUENCIES.contains(parts.getOrDefault("FREQ", ""))) {
            throw refusal("\"" + text + "\" needs a FREQ of " + String.join(", ", FREQUENCIES) + "; " + EXAMPLE);
        }
        // Readers of the RFC disagree on whether that means each month or the first date's.
        if ("YEARLY".equals(parts.get("FREQ")) && parts.containsKey("BYMONTHDAY") && !parts.containsKey("BYMONTH")) {
            throw refusal("a yearly rule with BYMONTHDAY needs BYMONTH too; add it, or write FREQ=MONTHLY");
        }
        parts.computeIfPresent("INTERVAL", (name, value) -> Integer.toString(number(name, value)));
        return parts;
    }

    private static RecurrenceRule parsed(Map<String, String> parts) {
        StringBuilder text = new StringBuilder("FREQ=" + parts.remove("FREQ"));
        parts.forEach((name, value) -> text.append(';').append(name).append('=').append(value));
        try {
            return new RecurrenceRule(text.toString(), RecurrenceRule.RfcMode.RFC5545_STRICT);
        } catch (InvalidRecurrenceRuleException | RuntimeException invalid) {
            throw refusal("\"" + text + "\" is not a valid rule (" + invalid.getMessage() + "); " + EXAMPLE);
        }
    }

    private static LocalDate until(String text) {
        try {
            if (UNTIL.matcher(text).matches()) {
                return Collections.min(
                        List.of(Dates.LAST, LocalDate.parse(text.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)));
            }
        } catch (DateTimeException noSuchDate) {
            // Refused below.
        }
        throw refusal("UNTIL=" + text + " is not a date; write it like UNTIL=20270331");
    }

    private static int number(String part, String text) {
        Integer number = Ints.tryParse(text);
        if (number == null || number < 1 || number > MOST_COUNT) {
            throw refusal(part + "=" + text + " is out of range; give 1 to " + MOST_COUNT);
        }
        return number;
    }

    private static BadInputException refusal(String message) {
        return new BadInputException("", message);
    }
}
