package rebus.core.travel;

import java.util.LinkedHashMap;
import java.util.Map;
import rebus.api.day.Day;
import rebus.api.day.TravelMatrix;

/** What a plan records of its travel times: never their source, but enough that it is not judged by straight lines unawares. */
public final class TravelRecord {
    public static final String STRAIGHT_LINES = "travel.straightLines";

    private TravelRecord() {}

    public static Map<String, String> addedTo(Map<String, String> settings, Day day) {
        Map<String, String> recorded = new LinkedHashMap<>(settings);
        if (day.travel() instanceof TravelMatrix) {
            recorded.put(STRAIGHT_LINES, "false");
        }
        return recorded;
    }
}
