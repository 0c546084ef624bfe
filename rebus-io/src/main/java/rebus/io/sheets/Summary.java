package rebus.io.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.text.Quantities;
import rebus.io.schedule.DayClock;

/**
 * An imported day at a glance, in which a misread shows as a number that is out of the usual.
 *
 * @param bySpace the trips by the largest kind of space that each needs
 * @param byStatus the day's trips, those left out too
 * @param byHour the trips by the hour of their pickup, or else their appointment
 * @param outsideShifts the trips that no shift can reach, each with its time
 */
public record Summary(
        Map<String, Integer> bySpace,
        Map<String, Integer> byStatus,
        Map<String, Integer> byHour,
        List<String> outsideShifts) {
    static Summary of(Day day, Map<String, Integer> byStatus) {
        DayClock wall = DayClock.of(day);
        List<Window> shifts = day.vehicles().stream()
                .flatMap(vehicle -> vehicle.shifts().stream())
                .distinct()
                .toList();
        Map<String, Integer> bySpace = new TreeMap<>();
        Map<String, Integer> byHour = new TreeMap<>();
        List<String> outside = new ArrayList<>();
        for (Request request : day.requests()) {
            ClockTime time = request.desired()
                    .or(() -> request.pickup().map(Window::opens))
                    .or(() -> request.dropoff().map(Window::closes))
                    .orElseThrow();
            bySpace.merge(largestKind(request.needs()), 1, Integer::sum);
            byHour.merge(wall.clock(time).substring(0, 2) + ":00", 1, Integer::sum);
            if (shifts.stream().noneMatch(shift -> meets(shift, request.pickup()) && meets(shift, request.dropoff()))) {
                outside.add(request.id() + " at " + wall.clock(time));
            }
        }
        return new Summary(bySpace, new LinkedHashMap<>(byStatus), byHour, outside);
    }

    private static String largestKind(Load needs) {
        return Stream.concat(
                        needs.kinds().stream().filter(kind -> Spaces.isAssisted(Load.of(kind, 1))),
                        Stream.of(Spaces.CHILD_SEAT).filter(kind -> needs.units(kind) > 0))
                .findFirst()
                .orElse(Spaces.SEAT);
    }

    private static boolean meets(Window shift, Optional<Window> window) {
        return window.isEmpty()
                || (window.get().opens().compareTo(shift.closes()) <= 0
                        && window.get().closes().compareTo(shift.opens()) >= 0);
    }

    /** As a terminal shows it. */
    public List<String> lines() {
        int trips = byHour.values().stream().mapToInt(Integer::intValue).sum();
        return List.of(
                "The day has " + Quantities.count(trips, "trip") + ".",
                "  By space:  " + counted(bySpace, " "),
                "  By status: " + counted(byStatus, " "),
                "  By hour:   " + counted(byHour, " at "),
                "  Outside every shift: "
                        + (outsideShifts.isEmpty()
                                ? "none"
                                : outsideShifts.size() + " (" + Findings.some(outsideShifts) + ")"));
    }

    private static String counted(Map<String, Integer> counts, String between) {
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + between + count.getKey())
                        .collect(Collectors.joining(", "));
    }
}
