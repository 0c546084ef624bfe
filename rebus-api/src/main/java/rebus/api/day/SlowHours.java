package rebus.api.day;

import java.util.ArrayList;
import java.util.List;

/**
 * A period in which drives take longer than usual.
 *
 * @param window its beginning, and that of the next period or else {@link ClockTime#LAST}
 * @param factor its {@linkplain TrafficPeriod#meanFactor mean factor}, which is above 1
 */
public record SlowHours(Window window, double factor) {
    /** Those of a day, in order of time. */
    public static List<SlowHours> of(Day day) {
        List<TrafficPeriod> periods = day.traffic().periods();
        if (periods.isEmpty()) {
            return List.of();
        }
        TravelTimes usual = day.travel().between(day.places());
        List<SlowHours> slow = new ArrayList<>();
        for (int index = 0; index < periods.size(); index++) {
            double factor = periods.get(index).meanFactor(usual);
            ClockTime ends = index + 1 < periods.size() ? periods.get(index + 1).from() : ClockTime.LAST;
            if (factor > 1) {
                slow.add(new SlowHours(new Window(periods.get(index).from(), ends), factor));
            }
        }
        return List.copyOf(slow);
    }
}
