package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.RuleContext;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;

/** What each alert says, how urgent it is, and how long it lasts. */
class AlertTest {
    private final LiveDay planned = live(
            van("van"), trip("a", 10, 20, "08:00", "08:10").maxRide(minutes(15)), trip("b", 25, 35, "08:15", "08:25"));

    @Test
    void aLateStopCallsForWhatCanStillHelp() {
        LiveDay late = pickUp(planned, "a", "08:20").withTravelTime("20", "25", minutes(20));

        assertThat(describe(late.at(time("08:20"))))
                .containsExactly("LATE NOW CALL_RIDER 08:20:00 a", "LATE SOON REPLAN 08:50:00 b");
        assertThat(describe(late.at(time("08:21")))).contains("LATE NOW MOVE 08:50:00 b");
        assertThat(describe(late.pin("b"))).contains("LATE SOON MOVE 08:50:00 b");
        assertThat(describe(late.at(time("08:31")))).contains("LATE NOW CALL_RIDER 08:50:00 b");
    }

    @Test
    void aLatePickupIsAnAlertUntilTheRiderIsDelivered() {
        LiveDay late = pickUp(planned.cancel("b"), "a", "08:11");

        assertThat(describe(late)).containsExactly("LATE SOON CALL_RIDER 08:11:00 a");
        assertThat(dropOff(late, "a", "08:21").alerts()).isEmpty();
    }

    @Test
    void anAlertKeepsItsIdAsTheMinutesChange() {
        LiveDay late = pickUp(planned.cancel("b"), "a", "08:11");
        LiveDay later = late.correctArrival("van", StopKind.PICKUP, "a", time("08:30"));

        assertThat(later.alerts())
                .extracting(Alert::id)
                .containsExactly(late.alerts().get(0).id());
        assertThat(alerts(later)).containsExactly("van is 20 min late for the pickup of a");
    }

    @Test
    void aPickupThatMissesItsWindowAndItsPromiseIsOneAlertForTheWorse() {
        LiveDay live = live(van("van")).book(trip("a", 10, 20, "08:00", "08:30").build());

        assertThat(alerts(pickUp(live, "a", "08:35"))).containsExactly("van is 15 min late for the pickup of a");
        assertThat(alerts(pickUp(live, "a", "08:25"))).containsExactly("van is 5 min late for the pickup of a");
    }

    @Test
    void aLateHireIsAnAlertAtItsOwnStop() {
        LiveDay live = live(taxi(), trip("a", 10, 20, "08:00", "08:30").dropoff(Window.of("08:00", "08:15")));

        assertThat(describe(pickUp(live, "a", "08:10"))).containsExactly("LATE SOON CALL_RIDER 08:20:00 a");
    }

    @Test
    void aRuleOfAWholeHireIsAnAlertAtItsLastStop() {
        record Never(String name, String description) implements Constraint {
            @Override
            public void bind(RuleContext context) {
                context.routeRule(route -> false, route -> "may not drive");
            }
        }
        LiveDay hired = live(taxi(), trip("a", 10, 20, "08:00", "08:30"));

        assertThat(describe(hired.reload(PLUGINS.with(new Never("never", "Refuses every route.")), SETTINGS)))
                .containsExactly("BROKEN_RULE SOON MOVE 08:10:00 -");
    }

    @Test
    void aLateReturnIsANoticeUntilItIsReported() {
        LiveDay late = dropOff(planned, "b", "16:30");

        assertThat(describe(late)).containsExactly("LATE NOTICE CALL_DRIVER 17:05:00 -");
        assertThat(late.reportArrival("van", StopKind.END, null, time("17:10")).alerts())
                .isEmpty();
    }

    @Test
    void aRuleThatIsNotOfTimeIsAsUrgentAsItsStopIsNear() {
        LiveDay forced = planned.addVehicle(
                        van("bare").layouts(List.of(Load.of("bed", 1))).build())
                .forceMove("a", "bare");

        assertThat(describe(forced)).containsExactly("BROKEN_RULE SOON MOVE 08:00:00 a");
        assertThat(describe(forced.at(time("07:55")))).containsExactly("BROKEN_RULE NOW CALL_DRIVER 08:00:00 a");
    }

    @Test
    void aMoveIsRefusedOnlyForWhatItMakesWorse() {
        LiveDay late = pickUp(planned, "a", "08:20").addVehicle(van("spare").build());
        Request.Builder along = trip("c", 15, 20, "08:00", "08:30");

        assertThat(late.book(along.build())
                        .move("c", "spare")
                        .previewMove("c", "van")
                        .broken())
                .isEmpty();
        assertThat(late.book(along.alighting(minutes(1))
                                .dropoff(Window.of("08:00", "08:30"))
                                .build())
                        .previewMove("c", "van")
                        .broken())
                .extracting(Reason::message)
                .containsExactly(
                        "van would be 11 min late for the pickup of b", "van would be 5 min late for the pickup of c");
    }

    @Test
    void aRiderWhoLosesTheVehicleIsMoreUrgentThanOneWhoNeverHadOne() {
        LiveDay live = planned.book(trip("c", 10, 20, "05:00", "05:10").build())
                .at(time("07:40"))
                .withdrawVehicle("van");

        assertThat(describe(live))
                .containsExactly(
                        "DROPPED NOW OFFER_OTHER_TIME 08:00:00 a",
                        "DROPPED SOON OFFER_OTHER_TIME 08:15:00 b",
                        "UNSERVED NOTICE OFFER_OTHER_TIME 05:00:00 c");
        assertThat(alerts(live)).startsWith("a has lost its vehicle");
    }

    @Test
    void aReportIsOverdueOnlyAfterTheSetTime() {
        LiveDay live = pickUp(planned, "a", "08:00:45");

        assertThat(live.at(time("08:25:45")).alerts()).isEmpty();
        assertThat(alerts(live.at(time("08:25:46"))))
                .containsExactly("van has not reported the drop-off of a, due at 08:10");
    }

    private static List<String> describe(LiveDay live) {
        return live.alerts().stream()
                .map(alert -> alert.kind() + " " + alert.urgency() + " " + alert.action() + " " + alert.time() + " "
                        + alert.reason().job().orElse("-"))
                .toList();
    }
}
