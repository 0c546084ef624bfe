package rebus.objectives;

import java.time.Duration;
import java.util.List;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;
import rebus.testkit.Verdict;

/** Routes whose figures were worked by hand. */
final class Worked {
    private static final Load FIVE_SEATS = Load.of("seat", 5);

    /**
     * The van leaves at 07:50 and drives 10 to ann, 15 to her drop-off, 15 with bob, and 10 home. It gets to bob at 08:18 and waits 12,
     * which makes him 5 early. Boarding takes 2 and alighting 1, so it is back at 08:58.
     */
    static final TinyDay DAY = TinyDay.empty()
            .vehicle(
                    "van",
                    van -> van.layouts(List.of(FIVE_SEATS))
                            .shifts(List.of(Window.of("07:00", "15:00")))
                            .fixedCost(100)
                            .costPerHour(30)
                            .costPerKm(2))
            .taxi("cab", cab -> cab)
            .request("ann", 10, 25, ann -> handled(ann).pickup(Window.of("08:00", "08:10")))
            .request(
                    "bob",
                    25,
                    10,
                    bob -> handled(bob).pickup(Window.of("08:30", "08:40")).desired(ClockTime.parse("08:35")));

    /** The van drives 2, 3 and 5. It gets to its break of 30 at 08:05 and waits 55. */
    static final TinyDay WITH_BREAK = TinyDay.empty()
            .vehicle(
                    "van",
                    van -> van.costPerHour(60)
                            .breaks(List.of(Break.builder("lunch", Window.of("09:00", "10:00"), Duration.ofMinutes(30))
                                    .build())))
            .request("ann", 2, 5);

    private Worked() {}

    static Verdict route(Trial trial) {
        return trial.route("van", "ann", "ann", "bob", "bob");
    }

    private static Request.Builder handled(Request.Builder request) {
        return request.boarding(Duration.ofMinutes(2)).alighting(Duration.ofMinutes(1));
    }
}
