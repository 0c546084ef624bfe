package rebus.studies.calibration;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rebus.api.day.ClockTime;
import rebus.api.day.Traffic;
import rebus.api.day.TrafficPeriod;

/**
 * The traffic of some weekdays.
 *
 * @param weekdays none for the profile of every day
 * @param hours by hour from 0
 * @param traffic the hours that were learnt, and between them what held before
 */
public record Profile(Set<DayOfWeek> weekdays, List<Finding> hours, Traffic traffic) {
    private static final long HOUR_MILLIS = 3_600_000;
    private static final int FEWEST_LEGS = 10;

    /** As a share of the factor. */
    private static final double GREATEST_ERROR = 0.1;

    static Profile of(Set<DayOfWeek> weekdays, List<Estimate> estimates, Traffic otherwise) {
        TreeMap<Long, Double> before = new TreeMap<>();
        before.put(0L, 1.0);
        otherwise.periods().forEach(period -> before.put(period.from().millis(), period.factor()));
        TreeMap<Long, Double> factors = new TreeMap<>(before);
        List<Finding> hours = new ArrayList<>();
        for (Estimate estimate : estimates) {
            long from = hours.size() * HOUR_MILLIS;
            long until = from + HOUR_MILLIS;
            if (estimate.legs() >= FEWEST_LEGS && estimate.error() <= GREATEST_ERROR * estimate.value()) {
                Finding learnt = Finding.learnt(estimate, 0.01, 100);
                hours.add(learnt);
                factors.subMap(from, until).clear();
                factors.put(from, learnt.value());
                factors.put(until, before.floorEntry(until).getValue());
            } else {
                hours.add(Finding.kept(estimate, before.floorEntry(from).getValue()));
            }
        }
        List<TrafficPeriod> periods = new ArrayList<>();
        factors.forEach((from, factor) -> {
            if (factor
                    != (periods.isEmpty() ? 1 : periods.get(periods.size() - 1).factor())) {
                periods.add(TrafficPeriod.of(new ClockTime(from), factor));
            }
        });
        return new Profile(weekdays, List.copyOf(hours), Traffic.of(periods));
    }

    /** Such as {@code Saturday and Sunday}. */
    public String name() {
        return weekdays.isEmpty()
                ? "every day"
                : weekdays.stream()
                        .sorted()
                        .map(weekday -> weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                        .collect(Collectors.joining(" and "));
    }

    /** The hours in which anything was driven, by when they begin. */
    public Map<String, Finding> drivenHours() {
        Map<String, Finding> driven = new LinkedHashMap<>();
        for (int hour = 0; hour < hours.size(); hour++) {
            if (hours.get(hour).estimate().legs() > 0) {
                driven.put(String.format(Locale.ROOT, "%02d:00", hour), hours.get(hour));
            }
        }
        return driven;
    }

    /** Whether any hour was learnt. */
    boolean isLearnt() {
        return hours.stream().anyMatch(hour -> hour.verdict() == Finding.Verdict.LEARNT);
    }
}
