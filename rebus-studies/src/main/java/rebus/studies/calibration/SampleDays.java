package rebus.studies.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rebus.api.day.Day;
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
                .map(day -> day.withOnly(request -> request.continues().isEmpty()))
                .map(day -> day.toBuilder()
                        .traffic(Traffic.NONE)
                        .requests(day.requests().stream()
                                .map(request ->
                                        request.toBuilder().promise(null).build())
                                .toList())
                        .build())
                .toList();
    }
}
