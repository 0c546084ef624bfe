package rebus.studies.calibration;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which weekdays share a profile. Each starts with its own, and the most alike are joined until the rest differ by more
 * than chance. Profile 0 is that of every day: it has the days without a date, or else the most weekdays.
 */
final class Weekdays {
    /** One date would pass its weather off as the weekday's traffic. */
    private static final int FEWEST_DATES = 2;

    private static final int FEWEST_LEGS_IN_AN_HOUR = 5;

    /** How an hour's factor is taken to vary from one date to the next, as a share. */
    private static final double BETWEEN_DATES = 0.05;

    /** In standard deviations. It is high because 21 pairs are tried. */
    private static final double DIFFERENT = 4;

    private final Map<DayOfWeek, Integer> profiles = new EnumMap<>(DayOfWeek.class);
    private final List<Set<DayOfWeek>> own;
    private final Set<DayOfWeek> compared;

    private Weekdays(List<Set<DayOfWeek>> own, Set<DayOfWeek> compared) {
        this.own = own;
        this.compared = compared;
        for (int index = 0; index < own.size(); index++) {
            for (DayOfWeek weekday : own.get(index)) {
                profiles.put(weekday, index + 1);
            }
        }
    }

    static Weekdays of(List<Leg> legs, Beliefs prior) {
        Map<DayOfWeek, Set<LocalDate>> dates = new EnumMap<>(DayOfWeek.class);
        boolean anyUndated = false;
        for (Leg leg : legs) {
            LocalDate date = leg.date();
            anyUndated |= date == null;
            if (date != null) {
                dates.computeIfAbsent(date.getDayOfWeek(), weekday -> new HashSet<>())
                        .add(date);
            }
        }
        dates.values().removeIf(some -> some.size() < FEWEST_DATES);
        Weekdays apart = new Weekdays(dates.keySet().stream().map(Set::of).toList(), dates.keySet());
        if (dates.isEmpty()) {
            return apart;
        }
        Fit fit = new Fit(legs, prior, apart::profileOf, apart.count(), Set.of());
        List<Group> groups = new ArrayList<>(List.of(new Group(fit.hours(0), 1, true)));
        dates.forEach((weekday, some) -> {
            Group group = new Group(fit.hours(groups.size()), some.size(), false);
            group.weekdays.add(weekday);
            groups.add(group);
        });
        while (joinMostAlike(groups)) {
            // Each round leaves one group fewer.
        }
        boolean restLeads = anyUndated;
        groups.sort(Comparator.<Group, Boolean>comparing(group -> !(restLeads && group.hasRest))
                .thenComparing(group -> -group.weekdays.size()));
        return new Weekdays(
                groups.stream()
                        .skip(1)
                        .<Set<DayOfWeek>>map(group -> group.weekdays)
                        .filter(weekdays -> !weekdays.isEmpty())
                        .toList(),
                dates.keySet());
    }

    private static boolean joinMostAlike(List<Group> groups) {
        double least = DIFFERENT;
        int keeps = -1;
        int goes = -1;
        for (int one = 0; one < groups.size(); one++) {
            for (int other = one + 1; other < groups.size(); other++) {
                double difference = groups.get(one).differenceFrom(groups.get(other));
                if (difference < least) {
                    least = difference;
                    keeps = one;
                    goes = other;
                }
            }
        }
        if (keeps >= 0) {
            groups.get(keeps).take(groups.remove(goes));
        }
        return keeps >= 0;
    }

    boolean wasCompared(DayOfWeek weekday) {
        return compared.contains(weekday);
    }

    /** The number of profiles. */
    int count() {
        return own.size() + 1;
    }

    int profileOf(Leg leg) {
        LocalDate date = leg.date();
        return date == null ? 0 : profiles.getOrDefault(date.getDayOfWeek(), 0);
    }

    /** Of a profile other than that of every day. */
    Set<DayOfWeek> with(int profile) {
        return own.get(profile - 1);
    }

    /** Some weekdays, with the mean logarithm of each hour's factor and one over its variance. */
    private static final class Group {
        final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        final double[] mean = new double[LegModel.HOURS];
        final double[] precision = new double[LegModel.HOURS];

        /** Whether it has the days without a date, and the weekdays with too few. */
        boolean hasRest;

        Group(List<Estimate> hours, int dates, boolean hasRest) {
            this.hasRest = hasRest;
            for (int hour = 0; hour < mean.length; hour++) {
                Estimate factor = hours.get(hour);
                if (factor.legs() >= FEWEST_LEGS_IN_AN_HOUR) {
                    mean[hour] = Math.log(factor.value());
                    precision[hour] =
                            1 / (Math.pow(factor.error() / factor.value(), 2) + BETWEEN_DATES * BETWEEN_DATES / dates);
                }
            }
        }

        /** Chi-square over the hours that both have, as a normal deviate (Wilson and Hilferty 1931). */
        double differenceFrom(Group other) {
            double squares = 0;
            int hours = 0;
            for (int hour = 0; hour < mean.length; hour++) {
                if (precision[hour] > 0 && other.precision[hour] > 0) {
                    squares += Math.pow(mean[hour] - other.mean[hour], 2)
                            / (1 / precision[hour] + 1 / other.precision[hour]);
                    hours++;
                }
            }
            if (hours == 0) {
                // Nothing tells them apart, but those that are known to be alike go first.
                return Math.nextDown(DIFFERENT);
            }
            double variance = 2.0 / (9 * hours);
            return (Math.cbrt(squares / hours) - 1 + variance) / Math.sqrt(variance);
        }

        void take(Group other) {
            weekdays.addAll(other.weekdays);
            hasRest |= other.hasRest;
            for (int hour = 0; hour < mean.length; hour++) {
                if (other.precision[hour] > 0) {
                    precision[hour] += other.precision[hour];
                    mean[hour] += (other.mean[hour] - mean[hour]) * other.precision[hour] / precision[hour];
                }
            }
        }
    }
}
