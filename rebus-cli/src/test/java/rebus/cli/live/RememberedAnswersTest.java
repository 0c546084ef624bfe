package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.trip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Constraint;
import rebus.core.Search;
import rebus.core.live.LiveDay;

/** What plugins have said of a request is kept from command to command, unless it may depend on the rest of the day. */
class RememberedAnswersTest {
    private static LiveDay open(Constraint rule) {
        return LiveDay.open(Town.day(Town.van("van")), Town.PLUGINS.with(rule), Town.SETTINGS, Search.none())
                .book(trip("a", 10, 20, "09:00", "09:10").build());
    }

    @Test
    void aBookingAsksNothingAboutTheOtherRiders() {
        List<String> asked = new ArrayList<>();
        LiveDay live = open(Shapes.rule(
                        "counting", context -> context.timeLimits((request, limits) -> asked.add(request.id()))))
                .book(trip("b", 10, 20, "11:00", "11:10").build());
        asked.clear();

        assertThat(live.book(trip("c", 10, 20, "13:00", "13:10").build())
                        .trip("c")
                        .vehicle())
                .isPresent();
        assertThat(asked).contains("c").doesNotContain("a");
    }

    @Test
    void aConstraintThatReadsTheDayIsAskedAgain() {
        LiveDay live = open(Shapes.rule("busy", context -> {
                    Duration longest = Town.minutes(context.day().requests().size() < 3 ? 60 : 5);
                    context.timeLimits((request, limits) ->
                            limits.rideAtMost(request.id().equals("a") ? longest : Town.minutes(60)));
                }))
                .book(trip("b", 10, 20, "11:00", "11:10").build());

        assertThat(live.alerts()).isEmpty();
        assertThat(Town.alerts(live.book(trip("c", 10, 20, "13:00", "13:10").build())))
                .contains("van keeps a aboard 5 min too long");
    }
}
