package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** The rarer turns of promises and reports, each with its right value. */
class EdgeCasesTest {
    private final Request.Builder ada = trip("a", 10, 20, "09:00", "09:10");
    private final LiveDay onFarVan = live(van("far"), ada)
            .addVehicle(van("near")
                    .start(place(10))
                    .layouts(List.of(Load.of("seat", 1)))
                    .build());

    @Test
    void aPromiseClosesInTimeToBoardAndDriveToTheAppointment() {
        LiveDay live = live(van("van"))
                .book(trip("b", 10, 20, "09:00", "10:00")
                        .dropoff(Window.of("09:00", "09:25:30"))
                        .boarding(minutes(3))
                        .build());

        assertThat(promised(live, "b")).isEqualTo(Window.of("09:00", "09:12"));
    }

    @Test
    void aChangeKeepsThePromiseUnlessItIsOfTheTimes() {
        Request.Builder asked = trip("b", 10, 20, "09:00", "10:00").desired(time("09:30"));
        LiveDay live = asDesired(van("van")).book(asked.build());
        LiveDay narrow = live.configure(Town.PLUGINS, Town.AS_DESIRED.with("live.promiseWidth", "4m"));

        assertThat(promised(narrow.changeRequest(asked.boarding(minutes(2)).build()), "b"))
                .isEqualTo(Window.of("09:20", "09:40"));
        assertThat(promised(narrow.changeRequest(asked.desired(time("09:50")).build()), "b"))
                .isEqualTo(Window.of("09:48", "09:52"));
    }

    @Test
    void aCancelledRiderIsNoNoShow() {
        refused(RefusedException.Kind.NOT_NOW, () -> onFarVan.cancel("a").noShow("a"));
    }

    @Test
    void anEndIsThatOfTheShiftThatAwaitsItEvenIfAnotherIsPlannedNearer() {
        LiveDay split = live(
                van("van").shifts(List.of(Window.of("07:00", "10:00"), Window.of("10:00", "17:00"))),
                ada,
                trip("b", 5, 10, "10:30", "10:40"));
        LiveDay delivered = dropOff(pickUp(split, "a", "09:00"), "a", "09:10");

        LiveDay back = delivered.reportArrival("van", StopKind.END, null, time("10:25"));

        assertThat(back.routes())
                .extracting(route -> route.stops().get(route.stops().size() - 1).done())
                .containsExactly(true, false);
    }

    @Test
    void aReportAtTheWrongVehicleNamesTheRightOne() {
        assertThat(refused(
                        RefusedException.Kind.NOT_NOW,
                        () -> onFarVan.reportArrival("near", StopKind.PICKUP, "a", time("09:00"))))
                .hasMessageContaining("a is with far");
        assertThatThrownBy(() -> onFarVan.reportArrival("far", StopKind.PICKUP, null, time("09:00")))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void aCorrectedPickupTakesItsWholeBoardingTime() {
        LiveDay live = pickUp(live(van("van"), ada.boarding(minutes(4)).alighting(minutes(1))), "a", "09:08");

        assertThat(stops(live, "van")).containsExactly("+a 09:08*", "-a 09:22");
        assertThat(stops(live.correctArrival("van", StopKind.PICKUP, "a", time("09:02")), "van"))
                .containsExactly("+a 09:02*", "-a 09:16");
    }

    @Test
    void anEarlyDriverStartsAtOnceUnlessThatMakesTheRideTooLong() {
        Request.Builder asked = trip("b", 10, 20, "09:00", "10:00").desired(time("09:30"));

        assertThat(stops(pickUp(live(van("van"), asked), "b", "09:05"), "van")).startsWith("+b 09:05*");
        asked.dropoff(Window.of("09:40", "10:30")).maxRide(minutes(15));
        assertThat(stops(pickUp(live(van("van"), asked), "b", "09:05"), "van")).startsWith("+b 09:30*");
    }
}
