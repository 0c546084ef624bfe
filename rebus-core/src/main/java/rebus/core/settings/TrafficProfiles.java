package rebus.core.settings;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.day.Traffic;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.core.Settings;

/** The keys under {@code traffic}: a profile for every day, and one for each weekday that differs. */
public final class TrafficProfiles {
    public static final String SECTION = "traffic";

    private static final String EVERY_DAY = "everyDay";

    static final List<Parameter<?>> PARAMETERS = Stream.<Parameter<?>>concat(
                    Stream.of(
                            profile(
                                    EVERY_DAY,
                                    "Factors on travel times, like 07:00 1.5, 09:00 1.1, for a day without traffic of its own")),
                    Arrays.stream(DayOfWeek.values())
                            .map(weekday -> profile(
                                    nameOf(weekday),
                                    "The same for " + weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                                            + "s, in place of everyDay; none is no traffic")))
            .toList();

    private final Settings settings;
    private final Map<String, Traffic> byName = new TreeMap<>();

    TrafficProfiles(Settings settings, ParameterValues values) {
        this.settings = settings;
        List<Fault> faults = new ArrayList<>();
        for (Parameter<?> parameter : PARAMETERS) {
            try {
                values.find(parameter).ifPresent(text -> byName.put(parameter.name(), Traffic.parse(text.toString())));
            } catch (BadInputException wrong) {
                faults.add(settings.fault(
                        Keys.join(SECTION, parameter.name()),
                        wrong.faults().get(0).message()));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private static Parameter<String> profile(String name, String meaning) {
        return Parameter.text(name, "", meaning).optional();
    }

    private static String nameOf(DayOfWeek weekday) {
        return weekday.name().toLowerCase(Locale.ROOT);
    }

    /**
     * The day with the profile of its weekday, unless it has traffic of its own.
     *
     * @throws BadInputException if only its date could tell which profile holds, and it has none
     */
    public Day appliedTo(Day day) {
        if (byName.isEmpty() || !day.traffic().isEmpty()) {
            return day;
        }
        if (day.date().isEmpty() && !byName.containsKey(EVERY_DAY)) {
            throw new BadInputException(List.of(settings.fault(
                    Keys.join(SECTION, byName.keySet().iterator().next()),
                    "the day has no date, so its weekday is not known; give it a date, or set traffic.everyDay")));
        }
        Traffic traffic = profileOf(day);
        return traffic.isEmpty() ? day : day.toBuilder().traffic(traffic).build();
    }

    /** The day with these profiles in place of others. Traffic that is its own stays. */
    public Day replacing(TrafficProfiles others, Day day) {
        return byName.equals(others.byName) || !day.traffic().equals(others.profileOf(day))
                ? day
                : appliedTo(day.toBuilder().traffic(Traffic.NONE).build());
    }

    private Traffic profileOf(Day day) {
        return day.date()
                .map(date -> byName.get(nameOf(date.getDayOfWeek())))
                .orElse(byName.getOrDefault(EVERY_DAY, Traffic.NONE));
    }

    Map<String, String> recorded() {
        Map<String, String> texts = new TreeMap<>();
        byName.forEach((name, traffic) -> texts.put(Keys.join(SECTION, name), traffic.asProfile()));
        return texts;
    }
}
