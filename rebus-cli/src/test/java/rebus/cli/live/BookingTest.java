package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.day;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.api.plan.Unserved;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.Offer;
import rebus.core.live.Quote;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

class BookingTest {
    @Test
    void aBookingGetsAVehicleAndAPromiseInsideItsWindow() {
        Trip trip = live(van("van"))
                .book(trip("a", 10, 20, "09:00", "10:00").desired(time("09:30")).build())
                .trip("a");

        assertThat(trip.vehicle()).contains("van");
        assertThat(trip.request().promise()).contains(Promise.of(Window.of("09:20", "09:40"), time("09:30")));
        assertThat(trip.requested()).isEqualTo(time("09:30"));
    }

    @Test
    void thePromiseForAnAppointmentIsDerivedBackwards() {
        Request appointment = Request.builder("a", place(10), place(40))
                .dropoff(Window.of("09:30", "10:00"))
                .build();

        assertThat(asDesired(van("van")).book(appointment).trip("a").request().promise())
                .contains(Promise.of(Window.of("09:10", "09:30"), time("09:30")));
    }

    @Test
    void aLaterBookingDoesNotBreakAPromise() {
        LiveDay live = live(van("van").layouts(List.of(Load.of("seat", 1))))
                .book(trip("a", 10, 40, "09:00", "12:00").build());

        Trip second = live.book(trip("b", 10, 40, "09:00", "09:05").build()).trip("b");

        assertThat(second.status()).isEqualTo(Trip.Status.UNSERVED);
        assertThat(second.reasons()).singleElement().extracting(Reason::vehicle).isEqualTo(Optional.of("van"));
    }

    @Test
    void requestsThatCameWithTheDayGetPromisesOnlyWhenThePlanIsConfirmed() {
        LiveDay live = live(van("van"), trip("a", 10, 20, "09:00", "10:00"));

        assertThat(live.trip("a").request().promise()).isEmpty();
        assertThat(live.confirm().trip("a").request().promise())
                .contains(Promise.of(Window.of("09:00", "09:20"), time("09:00")));
    }

    @Test
    void theSameBookingAgainDoesNothingAndAnotherWithItsIdClashes() {
        Request request = trip("a", 10, 20, "09:00", "09:30").build();
        LiveDay live = live(van("van")).book(request);

        assertThat(live.book(request)).isSameAs(live);
        refused(
                RefusedException.Kind.CLASH,
                () -> live.book(request.toBuilder().to(place(30)).build()));
    }

    @Test
    void aTaxiTakesWhatTheFleetCannot() {
        Trip trip = live(van("van"), taxi())
                .book(trip("a", 10, 20, "05:00", "05:10").build())
                .trip("a");

        assertThat(trip.taxi()).contains("taxi");
        assertThat(trip.vehicle()).contains("taxi-1");
    }

    @Test
    void aHireThatACancellationLeavesEmptyOnTheWayBecomesTwo() {
        LiveDay shared = live(
                taxi().toBuilder().flagFall(100).build(),
                trip("a", 0, 10, "09:00", "09:00").maxRide(minutes(10)),
                trip("link", 5, 20, "09:05", "09:05"),
                trip("c", 15, 25, "09:15", "09:15"));
        assertThat(shared.routes()).hasSize(1);

        LiveDay split = shared.cancel("link");

        assertThat(split.routes()).hasSize(2);
        assertThat(split.alerts()).isEmpty();
    }

    @Test
    void aHiresNameIsNotUsedAgain() {
        LiveDay live = live(taxi(), trip("a", 10, 20, "09:00", "09:10"))
                .cancel("a")
                .book(trip("b", 10, 20, "10:00", "10:10").build());

        assertThat(live.trip("b").vehicle()).contains("taxi-2");
        refused(RefusedException.Kind.CLASH, () -> live.addVehicle(van("taxi-1").build()));
    }

    @Test
    void groupsStayApart() {
        LiveDay live = live(van("van"), van("ambulance").group("prone"))
                .book(trip("a", 10, 20, "09:00", "09:30").group("prone").build());

        assertThat(live.trip("a").vehicle()).contains("ambulance");
        assertThat(refused(RefusedException.Kind.BROKEN_RULE, () -> live.forceMove("a", "van"))
                        .reasons())
                .extracting(Reason::rule)
                .containsExactly("group");
    }

    @Test
    void aQuoteOffersTheNearestTimesAndBookingOneKeepsTheTimeFirstAskedFor() {
        LiveDay live = live(van("van").layouts(List.of(Load.of("seat", 1))), trip("busy", 0, 15, "09:00", "09:00"));
        Request asked = trip("a", 0, 15, "09:00", "09:05").build();

        Quote quote = live.quote(asked);

        assertThat(quote.offers())
                .extracting(offer -> offer.offset().abs().toMinutes())
                .containsExactly(30L, 30L, 45L, 45L, 60L, 60L);
        assertThat(quote.reasons()).hasSize(1);
        Offer offer = quote.offers().get(0);
        Trip booked = live.book(asked).book(asked, offer.offset()).trip("a");
        assertThat(booked.request()).isEqualTo(offer.trip().request());
        assertThat(booked.requested()).isEqualTo(time("09:00"));
    }

    @Test
    void aRefusedBookingThatFindsRoomRaisesAnAlertUntilItIsAcknowledged() {
        LiveDay live = live(van("van").layouts(List.of(Load.of("seat", 1))), trip("a", 10, 40, "09:00", "09:05"))
                .book(trip("b", 10, 40, "09:00", "09:05").build())
                .cancel("a")
                .replan(SEARCH);

        assertThat(alerts(live)).containsExactly("b has found room with van, due at 09:00");
        assertThat(live.trip("b").request().promise()).isPresent();
        assertThat(live.acknowledge("b").alerts()).isEmpty();
        assertThat(live.plan().unserved()).extracting(Unserved::status).containsExactly(Unserved.Status.CANCELLED);
    }

    @Test
    void theReasonsAreThoseOfTheLastTryWhileThereIsTimeLeft() {
        LiveDay refused = live(van("van"))
                .book(trip("b", 5, 0, "09:20", "09:20").needs(Load.of("bed", 1)).build());
        LiveDay added = refused.addVehicle(van("late")
                .shifts(List.of(Window.of("09:20", "17:00")))
                .layouts(List.of(Load.of("bed", 1)))
                .build());

        assertThat(reasons(refused)).hasSize(1);
        assertThat(reasons(added)).hasSize(2).startsWith("late would be 5 min late for the pickup of b");
        assertThat(reasons(added.withdrawVehicle("late"))).isEqualTo(reasons(refused));
        LiveDay slow = added.withTravelTime("0", "5", minutes(9));
        assertThat(reasons(slow.replan(SEARCH))).startsWith("late would be 9 min late for the pickup of b");
        assertThat(reasons(slow.at(time("09:21")).replan(SEARCH))).isEqualTo(reasons(added));
    }

    private static List<String> reasons(LiveDay live) {
        return live.trip("b").reasons().stream().map(Reason::message).toList();
    }

    @Test
    void aChangeThatNoVehicleCanServeIsRefused() {
        LiveDay live = live(van("van")).book(trip("a", 10, 20, "09:00", "09:30").build());

        assertThat(stops(live.changeRequest(trip("a", 10, 30, "11:00", "11:30").build()), "van"))
                .containsExactly("+a 11:00", "-a 11:20");
        assertThat(live.changeRequest(trip("a", 10, 20, "10:00", "10:30").build())
                        .trip("a")
                        .requested())
                .isEqualTo(time("09:00"));
        refused(
                RefusedException.Kind.BROKEN_RULE,
                () -> live.changeRequest(trip("a", 10, 20, "19:00", "19:30").build()));
    }

    @Test
    void nothingIsPlannedInThePast() {
        LiveDay live = live(van("van")).at(time("09:00"));

        assertThat(stops(live.book(trip("a", 10, 20, "08:00", "09:30").build()), "van"))
                .containsExactly("+a 09:10", "-a 09:20");
        assertThat(live.book(trip("a", 10, 20, "08:00", "09:05").build())
                        .trip("a")
                        .vehicle())
                .isEmpty();
        refused(RefusedException.Kind.NOT_NOW, () -> live.at(time("08:59")));
    }

    @Test
    void aVehicleStandsByAfterItsLastJobAndBeforeALateOne() {
        LiveDay live = live(van("van"), trip("a", 10, 30, "08:00", "08:00"), trip("z", 30, 40, "14:00", "14:00"))
                .at(time("10:00"))
                .book(trip("b", 35, 40, "10:00", "10:30").build())
                .at(time("15:00"))
                .book(trip("c", 40, 10, "15:00", "15:30").build());

        assertThat(stops(live, "van")).containsSubsequence("+b 10:05", "+z 14:00", "+c 15:00");
    }

    @Test
    void aVehicleThatHadNoWorkOverLunchCanStillBeUsed() {
        LiveDay live = live(van("van").breaks(List.of(pause("lunch", "11:00", "12:00", 30))))
                .at(time("13:00"));

        assertThat(live.routes()).isEmpty();
        assertThat(stops(live.book(trip("a", 10, 20, "13:00", "13:30").build()), "van"))
                .containsExactly("+a 13:10", "-a 13:20");
    }

    @Test
    void aMatrixDayRefusesAPlaceThatItHasNoTimesFor() {
        assertThatThrownBy(() -> live(van("van"))
                        .book(trip("a", 10, 99, "09:00", "09:30").build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("\"99\"", "no times");
    }

    @Test
    void aDayThatIsOpenedLateDoesOnlyWhatIsStillPossible() {
        Day day = day(van("van"), trip("past", 10, 20, "08:00", "08:30"), trip("a", 10, 20, "08:00", "10:30"));

        LiveDay live = LiveDay.open(day, PLUGINS, SETTINGS, time("10:00"), SEARCH);

        assertThat(stops(live, "van")).containsExactly("+a 10:10", "-a 10:20");
        assertThat(live.alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.UNSERVED);
    }
}
