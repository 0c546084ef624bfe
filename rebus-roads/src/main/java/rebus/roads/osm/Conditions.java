package rebus.roads.osm;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settles tags such as {@code motor_vehicle:conditional=no @ (Mo-Fr 07:00-09:00)} for one vehicle's working hours. */
public final class Conditions {
    /** Stands among the values in force for a time at which no tag applies. */
    static final String UNTAGGED = "";

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern MONTH = Pattern.compile(String.join("|", MONTHS));
    private static final Pattern LAST_YEAR = Pattern.compile(".*\\b((?:19|20)\\d\\d)\\b(?:-(0[1-9]|1[0-2])\\b)?(.*)");
    private static final Pattern NEXT_RULE = Pattern.compile(";(?=[^;@()]*@)");
    private static final Pattern COMPARISON = Pattern.compile("(?:max)?([a-z_:]+)\\s*([<>]=?|=)\\s*(.+)");
    private static final Pattern ABOUT_TIME =
            Pattern.compile("\\d|\\b(mo|tu|we|th|fr|sa|su|sh|mon|tue|wed|thu|fri|sat)\\b"
                    + "|sun|dawn|dusk|day|night|school|season|winter|spring|summer|autumn|" + MONTH);

    private final VehicleSize vehicle;
    private final BitSet workingHours;
    private final YearMonth now;

    public Conditions(VehicleSize vehicle, WeekHours workingHours, YearMonth now) {
        this.vehicle = vehicle;
        this.workingHours = workingHours.inSomeWeeks();
        this.now = now;
    }

    VehicleSize vehicle() {
        return vehicle;
    }

    /**
     * Each value that may be in force at some time in the working hours. An earlier key overrules a later one, a
     * conditional tag its plain one, and within a tag the last rule the others. Values that are not known are passed over.
     */
    List<String> valuesInForce(Map<String, Object> tags, List<String> keys, Predicate<String> isKnown) {
        List<String> values = new ArrayList<>();
        BitSet unsettled = workingHours;
        for (String key : keys) {
            String[] rules =
                    tags.get(key + ":conditional") instanceof String text ? NEXT_RULE.split(text, -1) : new String[0];
            for (int index = rules.length - 1; index >= 0; index--) {
                String[] rule = rules[index].split("@", 2);
                if (rule.length == 2 && isKnown.test(rule[0].strip())) {
                    WeekHours hours = hoursOf(rule[1]);
                    if (hours.inSomeWeeks().intersects(unsettled)) {
                        values.add(rule[0].strip());
                        unsettled = (BitSet) unsettled.clone();
                        unsettled.andNot(hours.inEveryWeek());
                    }
                }
            }
            if (unsettled.isEmpty()) {
                return values;
            }
            if (tags.get(key) instanceof String value && isKnown.test(value)) {
                values.add(value);
                return values;
            }
        }
        values.add(UNTAGGED);
        return values;
    }

    private WeekHours hoursOf(String condition) {
        WeekHours hours = WeekHours.ALWAYS;
        for (String part :
                condition.toLowerCase(Locale.ROOT).replaceAll("[()]", " ").split("\\band\\b", -1)) {
            hours = hours.and(hoursOfPart(part.strip()));
        }
        return hours;
    }

    /** What is about neither the time nor the vehicle's size, such as snow or dangerous goods, is taken not to hold. */
    private WeekHours hoursOfPart(String part) {
        Matcher comparison = COMPARISON.matcher(part);
        if (comparison.matches()) {
            double excess = vehicle.excess(comparison.group(1), comparison.group(3));
            String sign = comparison.group(2);
            boolean holds = (excess > 0 && sign.contains(">"))
                    || (excess < 0 && sign.contains("<"))
                    || (excess == 0 && sign.contains("="));
            return holds ? WeekHours.ALWAYS : WeekHours.NEVER;
        }
        return ABOUT_TIME.matcher(part).find() && !isOver(part) ? WeekHours.parse(part) : WeekHours.NEVER;
    }

    /** Maps are full of roadworks that ended long ago. */
    private boolean isOver(String dates) {
        Matcher last = LAST_YEAR.matcher(dates);
        if (!last.matches() || dates.endsWith("+")) {
            return false;
        }
        int year = Integer.parseInt(last.group(1));
        List<Integer> months = MONTH.matcher(last.group(3))
                .results()
                .map(MatchResult::group)
                .map(name -> MONTHS.indexOf(name) + 1)
                .toList();
        if (months.isEmpty()) {
            return YearMonth.of(year, last.group(2) == null ? 12 : Integer.parseInt(last.group(2)))
                    .isBefore(now);
        }
        int month = months.get(months.size() - 1);
        return YearMonth.of(month < months.get(0) ? year + 1 : year, month).isBefore(now);
    }
}
