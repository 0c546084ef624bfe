package rebus.fuzz;

import java.util.Arrays;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.io.DayFile;
import rebus.io.PlanFile;

/** What was read is written and read back unchanged. */
final class RoundTrip {
    private RoundTrip() {}

    static void written(Day day) {
        byte[] file = DayFile.bytes(day);
        require(Arrays.equals(file, DayFile.bytes(DayFile.read(file, "day").day())), "the day changed");
    }

    static Plan written(Plan plan) {
        Plan back = PlanFile.read(PlanFile.bytes(plan), "plan");
        require(back.routes().equals(plan.routes()), "the routes changed");
        return back;
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
