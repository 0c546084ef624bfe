package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** A vehicle with two shifts is in one at a time, and may break down outside both. */
class ShiftsTest {
    private final FleetVehicle.Builder split =
            van("van").shifts(List.of(Window.of("07:00", "10:00"), Window.of("10:00", "17:00")));
    private final Request.Builder ada = trip("a", 10, 20, "09:00", "09:10");
    private final Request.Builder bo = trip("b", 5, 10, "10:15", "10:20");

    @Test
    void aLateEndDelaysTheNextShiftUntilTheDelayIsMadeUp() {
        LiveDay late =
                pickUp(live(split, ada, bo), "a", "09:00").at(time("09:00")).withTravelTime("10", "20", minutes(70));

        assertThat(outings(late, "van")).containsExactly("08:50-10:30", "10:30-10:50");
        assertThat(alerts(late)).contains("van is 15 min late for the pickup of b");
        assertThat(outings(dropOff(late, "a", "09:15"), "van")).containsExactly("08:50-09:35", "10:10-10:30");
        assertThat(dropOff(late, "a", "09:15").alerts()).isEmpty();
    }

    @Test
    void shiftsFollowEachOtherByTimeWhateverTheirOrder() {
        split.shifts(List.of(Window.of("10:00", "17:00"), Window.of("07:00", "10:00")));

        assertThat(outings(dropOff(live(split, ada, bo), "a", "10:10"), "van"))
                .containsExactly("10:30-10:50", "08:50-10:30");
    }

    @Test
    void aLateEndTakesBackWhatTheClockHadPresumedButNotWhatWasReported() {
        LiveDay live = dropOff(live(split, ada, bo), "a", "09:10").at(time("10:40"));

        assertThat(stops(back(live, "10:25"), "van")).endsWith("+b 10:30", "-b 10:35");
        assertThat(stops(back(pickUp(live, "b", "10:15"), "10:25"), "van")).endsWith("+b 10:15*", "-b 10:20");
    }

    @Test
    void noPromiseIsMadeForAVehicleThatWillNotBeBack() {
        LiveDay late = dropOff(asDesired(split, ada), "a", "10:10");

        assertThat(late.book(bo.build()).trip("b").vehicle()).isEmpty();
        assertThat(promised(late.book(trip("c", 30, 40, "10:15", "12:00").build()), "c"))
                .isEqualTo(Window.of("10:50", "11:10"));
    }

    @Test
    void aMoveIsRefusedForWhatItDoesToTheNextShift() {
        LiveDay live = live(split, bo, taxi())
                .book(trip("far", 60, 60, "09:30", "09:30").build());

        assertThat(live.previewMove("far", "van").broken())
                .extracting(Reason::message)
                .containsExactly(
                        "van would be back 30 min after its shift ends",
                        "van would be 15 min late for the pickup of b");
    }

    @Test
    void aBreakdownThatReachesIntoTheNextShiftDisplacesItsRidersAndEndsWithTheDriveHome() {
        LiveDay live = dropOff(live(split, ada, bo, trip("c", 10, 20, "11:30", "13:00")), "a", "09:10")
                .addVehicle(van("spare").build())
                .at(time("09:15"))
                .forceBreak("van", pause("repair", "09:15", "09:15", 165));

        assertThat(stops(live, "van")).endsWith("repair 09:15", "+c 12:30", "-c 12:40");
        assertThat(stops(live, "spare")).containsExactly("+b 10:15", "-b 10:20");
        assertThat(stops(live.at(time("09:30")).withdrawBreak("repair"), "van"))
                .endsWith("repair 09:15", "+c 11:30", "-c 11:40");
    }

    @Test
    void aMealThatARepairCoversDoesNotBarTheRestOfItsShift() {
        LiveDay live = live(split.breaks(List.of(pause("lunch", "11:00", "12:00", 30))))
                .at(time("09:00"))
                .forceBreak("van", pause("repair", "09:00", "09:00", 240));
        Request afternoon = trip("c", 10, 20, "13:00", "15:00").build();

        assertThat(stops(live.book(afternoon), "van"))
                .containsExactly("repair 09:00", "lunch 13:00", "+c 13:40", "-c 13:50");
        assertThat(stops(live.at(time("12:30")).book(afternoon), "van")).isEqualTo(stops(live.book(afternoon), "van"));
    }

    @Test
    void aBreakdownInAShiftThatOverrunsRescuesItsRider() {
        LiveDay live = pickUp(live(split, ada), "a", "10:05")
                .addVehicle(van("spare").build())
                .at(time("10:06"))
                .forceBreak("van", pause("repair", "10:06", "10:06", 300));

        assertThat(stops(live, "van")).containsExactly("+a 10:05*", "-a 10:06", "repair 10:06");
        assertThat(stops(live, "spare")).containsExactly("+a-rescue 10:16", "-a-rescue 10:26");
    }

    @Test
    void aBreakThatCanWaitForTheVehicleStaysInTheShiftInWhichItOpens() {
        LiveDay live = pickUp(live(split, ada), "a", "10:05").forceBreak("van", pause("fuel", "10:10", "11:00", 10));

        assertThat(outings(live, "van")).containsExactly("08:50-10:35", "10:35-10:45");
    }

    @Test
    void aBreakdownAtTheDepotAfterOneShiftCountsInTheNext() {
        LiveDay home =
                back(dropOff(live(split, ada, bo), "a", "09:10"), "09:30").at(time("09:45"));

        LiveDay live = home.forceBreak("van", pause("repair", "09:45", "09:45", 30));

        assertThat(stops(live, "van")).endsWith("repair 10:00", "+b 10:20", "-b 10:25");
        assertThat(live.forceBreak("van", pause("repair", "09:45", "09:45", 30)))
                .isSameAs(live);
    }

    @Test
    void aBreakWhoseWindowReachesIntoAShiftIsTakenThere() {
        assertThat(stops(live(van("van")).forceBreak("van", pause("wash", "06:00", "07:00", 30)), "van"))
                .containsExactly("wash 07:00");
    }

    @Test
    void aBreakWhollyOffDutyTakesNothingFromTheDay() {
        LiveDay live = live(van("van"), ada).forceBreak("van", pause("wash", "12:00", "12:00", 30));

        assertThat(live.forceBreak("van", pause("repair", "05:00", "05:00", 120)))
                .isSameAs(live);
        assertThat(live.forceBreak("van", pause("repair", "18:00", "18:00", 120)))
                .isSameAs(live);
        assertThat(stops(live.changeBreak(pause("wash", "18:00", "18:00", 30)), "van"))
                .containsExactly("+a 09:00", "-a 09:10");
        refused(RefusedException.Kind.CLASH, () -> live.forceBreak("van", pause("a", "18:00", "18:00", 5)));
    }

    private static LiveDay back(LiveDay live, String time) {
        return live.reportArrival("van", StopKind.END, null, time(time));
    }
}
