package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.Request;
import rebus.api.plan.Unserved;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.Reassignment;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

class BreakTest {
    private final LiveDay one = asDesired(
            van("van"),
            trip("a", 10, 40, "08:00", "08:10"),
            trip("b", 40, 20, "09:00", "09:10"),
            trip("c", 20, 10, "13:00", "13:10"));
    private final LiveDay two = one.addVehicle(van("spare").build());

    @Test
    void aBreakThatFitsDisplacesNothing() {
        assertThat(stops(two.forceBreak("van", pause("fuel", "08:00", "10:00", 45)), "van"))
                .containsExactly("+a 08:00", "-a 08:30", "+b 09:00", "-b 09:20", "fuel 09:20", "+c 13:00", "-c 13:10");
    }

    @Test
    void whatAForcedBreakDisplacesIsPlannedAnew() {
        Break fuel = pause("fuel", "08:50", "08:55", 45);
        LiveDay live = two.forceBreak("van", fuel);

        assertThat(stops(live, "van")).containsExactly("+a 08:00", "-a 08:30", "fuel 08:50", "+c 13:00", "-c 13:10");
        assertThat(stops(live, "spare")).containsExactly("+b 09:00", "-b 09:20");
        assertThat(live.forceBreak("van", fuel)).isSameAs(live);
    }

    @Test
    void aRiderWhoLosesTheVehicleIsShownUntilTheBreakIsWithdrawn() {
        LiveDay live = one.forceBreak("van", pause("fuel", "08:50", "08:55", 45));

        assertThat(live.alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.DROPPED);
        assertThat(live.plan().unserved()).extracting(Unserved::job).containsExactly("b");
        assertThat(live.withdrawBreak("fuel").alerts()).isEmpty();
    }

    @Test
    void afterABreakdownARiderGoesOnFromWhereTheVehicleStands() {
        Break towed = pause("repair", "08:15", "08:15", 120).toBuilder()
                .place(place(25))
                .build();
        LiveDay live = pickUp(two, "a", "08:00").at(time("08:15")).forceBreak("van", towed);

        assertThat(stops(live, "van")).containsExactly("+a 08:00*", "-a 08:15", "repair 08:15", "+c 13:00", "-c 13:10");
        assertThat(stops(live, "spare")).containsExactly("+a-rescue 08:40", "-a-rescue 08:55", "+b 09:00", "-b 09:20");
        Request rescue = live.trip("a-rescue").request();
        assertThat(rescue.continues()).contains("a");
        assertThat(List.of(rescue.from(), rescue.to())).containsExactly(place(25), place(40));
        assertThat(live.trip("a").status()).isEqualTo(Trip.Status.CONTINUED);
        assertThat(alerts(live)).containsExactly("a-rescue is stranded, and waits for spare, due at 08:40");
    }

    @Test
    void aStrandedRiderWithNoOtherVehicleComesFirstInTheAlerts() {
        LiveDay live = pickUp(one, "a", "08:00").forceBreak("van", pause("repair", "08:05", "08:05", 600));

        assertThat(live.trip("a-rescue").request().from()).isEqualTo(place(10));
        assertThat(alerts(live).get(0)).startsWith("a-rescue is stranded without a vehicle");
        assertThat(live.plan().unserved()).extracting(Unserved::job).containsExactlyInAnyOrder("a-rescue", "b", "c");
    }

    @Test
    void ridersAreDeliveredFirstIfTheWindowAllows() {
        LiveDay live =
                pickUp(two, "a", "08:00").at(time("08:15")).forceBreak("van", pause("repair", "08:15", "08:45", 120));

        assertThat(stops(live, "van")).startsWith("+a 08:00*", "-a 08:30", "repair 08:30");
        assertThat(live.alerts()).isEmpty();
    }

    @Test
    void aBreakPastTheEndOfTheShiftLeavesTheMorningAlone() {
        LiveDay live = two.forceBreak("van", pause("garage", "12:00", "12:00", 480));

        assertThat(stops(live, "van")).containsExactly("+a 08:00", "-a 08:30", "+b 09:00", "-b 09:20", "garage 12:00");
        assertThat(live.trip("c").vehicle()).contains("spare");
    }

    @Test
    void aVehicleMayBreakDownBeforeItsShift() {
        Break repair = pause("repair", "06:30", "06:30", 120);
        LiveDay live = two.at(time("06:30")).forceBreak("van", repair);

        assertThat(stops(live, "van")).startsWith("repair 07:00", "+b 09:10");
        assertThat(live.trip("a").vehicle()).contains("spare");
        assertThat(live.forceBreak("van", repair)).isSameAs(live);
    }

    @Test
    void aRepairCanEndEarlyOrTakeLonger() {
        LiveDay live = two.at(time("10:00"))
                .forceBreak("van", pause("repair", "10:00", "10:00", 120))
                .at(time("10:30"));

        assertThat(stops(
                        live.withdrawBreak("repair")
                                .book(trip("d", 20, 30, "10:30", "10:35").build()),
                        "van"))
                .contains("+d 10:30");
        assertThat(live.changeBreak(pause("repair", "10:00", "10:00", 240))
                        .trip("c")
                        .vehicle())
                .contains("spare");
    }

    @Test
    void aRiderWhoWasAlreadyLateDoesNotLoseTheVehicleToABreakElsewhere() {
        LiveDay late = pickUp(two, "a", "08:45");

        assertThat(stops(late.forceBreak("van", pause("fuel", "12:50", "12:50", 45)), "van"))
                .containsExactly("+a 08:45*", "-a 09:15", "+b 09:15", "-b 09:35", "fuel 12:50");
    }

    @Test
    void ofRidersWhoSharedThoseStayWhoStillFit() {
        LiveDay shared =
                live(van("van"), trip("near", 10, 20, "08:00", "08:00"), trip("far", 10, 60, "08:00", "08:00"));

        assertThat(stops(shared.forceBreak("van", pause("fuel", "08:15", "08:15", 10)), "van"))
                .containsExactly("+near 08:00", "-near 08:10", "fuel 08:15");
    }

    @Test
    void ridersWhomABreakPutsOffStayWithTheirVehicle() {
        LiveDay shared = live(
                        van("van"),
                        trip("x", 10, 30, "08:00", "10:00"),
                        trip("y", 15, 30, "08:00", "10:00").alighting(minutes(1)),
                        trip("z", 30, 40, "08:30", "08:30"))
                .addVehicle(van("spare").start(place(10)).build());

        LiveDay live = shared.forceBreak(
                "van",
                pause("fuel", "07:30", "07:30", 60).toBuilder().place(place(0)).build());

        assertThat(live.movedSince(shared)).extracting(Reassignment::job).containsExactly("z");
        assertThat(stops(live, "van")).startsWith("fuel 07:30", "+x 08:40", "+y 08:45");
    }

    @Test
    void aBreakGoesInBeforeAStopThatTheVehicleWasOnlyPresumedToHaveSetOutFor() {
        LiveDay live = two.at(time("07:55")).forceBreak("van", pause("tyre", "07:55", "08:00", 5));

        assertThat(stops(live, "van")).startsWith("tyre 07:55", "+a 08:10");
    }

    @Test
    void theSameChangeOfABreakAgainDoesNothing() {
        Break longer = pause("repair", "06:30", "06:30", 180);
        LiveDay ahead =
                two.forceBreak("van", pause("repair", "06:30", "06:30", 120)).changeBreak(longer);
        LiveDay begun = ahead.at(time("07:30"));
        Break shorter = pause("repair", "07:15", "07:15", 60);
        LiveDay shortened = begun.changeBreak(shorter).at(time("09:00"));

        assertThat(ahead.changeBreak(longer)).isSameAs(ahead);
        assertThat(begun.changeBreak(longer)).isSameAs(begun);
        assertThat(shortened.changeBreak(shorter)).isSameAs(shortened);
    }

    @Test
    void aBreakThatIsOverStaysAsItWasAndOneThatIsEndedLastedUntilThen() {
        LiveDay live = two.changeVehicle(van("spare")
                        .breaks(List.of(pause("lunch", "12:00", "12:00", 30)))
                        .build())
                .forceBreak("van", pause("repair", "10:00", "10:00", 60));

        assertThat(live.at(time("10:20"))
                        .withdrawBreak("repair")
                        .day()
                        .vehicles()
                        .get(0)
                        .breaks())
                .extracting(Break::duration)
                .containsExactly(minutes(20));
        assertThat(live.withdrawBreak("lunch").day().vehicles())
                .extracting(vehicle -> vehicle.breaks().size())
                .containsExactly(1, 0);
        assertThat(live.changeBreak(pause("repair", "10:00", "10:00", 60))).isSameAs(live);
        refused(RefusedException.Kind.NOT_NOW, () -> live.at(time("11:01")).withdrawBreak("repair"));
        refused(RefusedException.Kind.NOT_FOUND, () -> live.withdrawBreak("repiar"));
        refused(RefusedException.Kind.CLASH, () -> live.forceBreak("van", pause("repair", "11:00", "11:00", 60)));
    }
}
