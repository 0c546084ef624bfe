package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Statistic;
import rebus.api.plan.Statistics;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

/** Who is delivered, who is set down where, and how they go on. */
class BreakdownTest {
    private final Request.Builder ada = trip("a", 10, 40, "08:00", "08:00");

    /** At 08:05, with all aboard who board at 08:00, and a spare van at the depot. */
    private static LiveDay onTheWay(Object... requests) {
        LiveDay live = asDesired(
                Stream.concat(Stream.of(van("van")), Stream.of(requests)).toArray());
        for (Trip trip : live.trips()) {
            live = trip.request().from().equals(place(10))
                    ? pickUp(live, trip.request().id(), "08:00")
                    : live;
        }
        return live.addVehicle(van("spare").build()).at(time("08:05"));
    }

    private static Break repair(String closes, int at) {
        return pause("repair", "08:05", closes, 600).toBuilder()
                .place(place(at))
                .build();
    }

    @Test
    void thoseWhomThereIsTimeForAreDeliveredOnTheWayToTheGarage() {
        LiveDay live = onTheWay(
                trip("a", 10, 60, "08:00", "08:00"),
                trip("b", 10, 20, "08:00", "08:00").alighting(minutes(2)));

        // From 08:05: ten minutes to b's door, two to alight, and five to the garage.
        assertThat(stops(live.forceBreak("van", repair("08:22", 25)), "van"))
                .endsWith("-b 08:15", "-a 08:22", "repair 08:22");
        assertThat(live.forceBreak("van", repair("08:22", 25)).trip("b").status())
                .isEqualTo(Trip.Status.ABOARD);
        assertThat(live.forceBreak("van", repair("08:21", 25)).trip("b").status())
                .isEqualTo(Trip.Status.CONTINUED);
        assertThat(stops(live.forceBreak("van", repair("08:21", 25)), "van")).endsWith("repair 08:20");
    }

    @Test
    void aRiderWhoIsSetDownAtTheDoorNeedsNoRescue() {
        LiveDay live = onTheWay(ada).forceBreak("van", repair("08:05", 40));

        assertThat(stops(live, "van")).containsExactly("+a 08:00*", "-a 08:05", "repair 08:05");
        assertThat(live.trips()).hasSize(1);
    }

    @Test
    void aVehicleThatIsAtAStopFinishesItFirst() {
        LiveDay live = onTheWay(ada.boarding(minutes(8))).forceBreak("van", pause("repair", "08:05", "08:05", 60));

        assertThat(stops(live, "van")).containsExactly("+a 08:00*", "-a 08:08", "repair 08:08");
        assertThat(live.day().vehicles().get(0).breaks())
                .extracting(Break::window)
                .containsExactly(Window.of("08:05", "08:08"));
        assertThat(live.alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.RESCUE);
        assertThat(live.forceBreak("van", pause("repair", "08:05", "08:05", 60)))
                .isSameAs(live);
    }

    @Test
    void aVehicleThatWasNotDueOutIsTakenToHaveDrivenToWhereItStands() {
        LiveDay idle = live(van("van")).at(time("08:05"));

        assertThat(outings(idle.forceBreak("van", repair("08:05", 25)), "van")).containsExactly("07:40-18:30");
        Break early = repair("08:05", 25).toBuilder()
                .window(Window.of("07:10", "07:10"))
                .build();
        assertThat(outings(idle.forceBreak("van", early), "van")).containsExactly("07:00-17:35");
    }

    @Test
    void aRescueOutranksAllAndGetsTheShortestWaitThatCanBePlanned() {
        LiveDay live = onTheWay(ada.priority(3));

        Request near =
                live.forceBreak("van", repair("08:05", 15)).trip("a-rescue").request();
        Request far =
                live.forceBreak("van", repair("08:05", 35)).trip("a-rescue").request();

        assertThat(near.pickup()).contains(Window.of("08:05", "08:20"));
        assertThat(far.pickup()).contains(Window.of("08:05", "09:05"));
        assertThat(near.priority()).isEqualTo(4);
        assertThat(far.promise().orElseThrow().window()).isEqualTo(Window.of("08:30", "08:50"));
    }

    @Test
    void aRescueKeepsItsAppointmentOnlyIfItCan() {
        Window tight = Window.of("08:00", "08:40");
        Window loose = Window.of("08:00", "08:45");

        assertThat(onTheWay(ada.dropoff(loose))
                        .forceBreak("van", repair("08:05", 15))
                        .trip("a-rescue")
                        .request()
                        .dropoff())
                .contains(loose);
        Trip late = onTheWay(ada.dropoff(tight))
                .forceBreak("van", repair("08:05", 15))
                .trip("a-rescue");
        assertThat(late.request().dropoff()).isEmpty();
        assertThat(late.vehicle()).contains("spare");
    }

    @Test
    void aRescueIsMadeOnceAndWithAnIdOfItsOwn() {
        LiveDay live = onTheWay(ada.priority(Integer.MAX_VALUE), trip("a-rescue", 20, 30, "15:00", "15:10"))
                .forceBreak("van", repair("08:05", 15))
                .at(time("08:10"))
                .changeBreak(pause("repair", "08:05", "08:05", 60));

        assertThat(live.day().requests()).extracting(Request::id).containsExactly("a", "a-rescue", "a-rescue-2");
        assertThat(live.trip("a-rescue-2").request().priority()).isEqualTo(Integer.MAX_VALUE);
        refused(RefusedException.Kind.NOT_NOW, () -> live.cancel("a"));
    }

    @Test
    void aRescuedRiderCountsOnceAndIsJudgedByWhatWasFirstAgreed() {
        Statistics missed = onTheWay(ada.dropoff(Window.of("08:25", "08:40")))
                .forceBreak("van", repair("08:05", 15))
                .plan()
                .statistics();
        Statistics kept = onTheWay(ada.dropoff(Window.of("08:25", "08:45")))
                .forceBreak("van", repair("08:05", 15))
                .plan()
                .statistics();

        assertThat(missed.fleet())
                .containsEntry(Statistic.SERVED, 1.0)
                .containsEntry(Statistic.DEVIATION, 0.0)
                .containsEntry(Statistic.EXCESS_RIDE, 0.0)
                .containsEntry(Statistic.ON_TIME_APPOINTMENTS, 0.0);
        assertThat(kept.fleet()).containsEntry(Statistic.ON_TIME_APPOINTMENTS, 100.0);
        assertThat(kept.vehicles().values()).allMatch(own -> own.get(Statistic.SERVED) == 1);
    }
}
