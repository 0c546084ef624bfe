package rebus.studies.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.day.Day;
import rebus.api.day.Follows;
import rebus.api.day.Request;
import rebus.api.day.Traffic;

/** Keeps the busiest of the days that it is shown, as they would be booked for another time. */
public final class SampleDays {
    private static final int MOST = 2;

    private final List<Day> days = new ArrayList<>();

    /** Shows it a day that has its travel times. */
    public void offer(Day day) {
        days.add(day);
        days.sort(Comparator.comparingInt((Day own) -> -own.requests().size()));
        days.subList(Math.min(MOST, days.size()), days.size()).clear();
    }

    /** Without their own traffic, their promises, and the rescues after breakdowns. */
    List<Day> asBooked() {
        return days.stream()
                .map(day -> day.toBuilder()
                        .traffic(Traffic.NONE)
                        .requests(withoutRescues(day))
                        .build())
                .toList();
    }

    private static List<Request> withoutRescues(Day day) {
        Set<String> followed = day.requests().stream()
                .flatMap(request -> request.follows().map(Follows::request).stream())
                .collect(Collectors.toSet());
        return day.requests().stream()
                .filter(request -> request.continues().isEmpty() || followed.contains(request.id()))
                .map(request ->
                        request.toBuilder().promise(null).continues(null).build())
                .toList();
    }
}
