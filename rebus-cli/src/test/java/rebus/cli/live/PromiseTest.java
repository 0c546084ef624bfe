package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Promise;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.core.live.LiveDay;
import rebus.core.live.Offer;
import rebus.core.live.Quote;
import rebus.core.live.Trip;

/** The window that a rider is told. */
class PromiseTest {
    @Test
    void aPromiseIsCentredOnThePickupInWholeMinutes() {
        Request asked =
                trip("a", 10, 20, "09:00", "10:00").desired(time("09:30:30")).build();

        assertThat(live(van("van")).book(asked).trip("a").request().promise())
                .contains(Promise.of(Window.of("09:21", "09:41"), time("09:31")));
    }

    @Test
    void aPromiseMovesToStayInsideTheRequestsWindowAndShrinksWithIt() {
        assertThat(promised(booked(trip("a", 10, 20, "09:00", "10:00").desired(time("09:57"))), "a"))
                .isEqualTo(Window.of("09:40", "10:00"));
        assertThat(promised(booked(trip("a", 10, 20, "09:00", "09:05")), "a")).isEqualTo(Window.of("09:00", "09:05"));
    }

    @Test
    void aPromiseDoesNotOpenInThePast() {
        LiveDay live = live(van("van"))
                .at(time("09:00"))
                .book(trip("a", 5, 20, "08:00", "10:00").build());

        assertThat(promised(live, "a")).isEqualTo(Window.of("09:00", "09:20"));
    }

    @Test
    void aPromiseOfLessThanAMinuteStillHoldsThePickup() {
        LiveDay exact = live(van("van")).configure(PLUGINS, SETTINGS.with("live.promiseWidth", "10s"));

        assertThat(exact.book(trip("a", 10, 20, "09:00", "10:00")
                                .desired(time("09:30:20"))
                                .build())
                        .trip("a")
                        .request()
                        .promise())
                .contains(Promise.of(Window.of("09:30:10", "09:30:20"), time("09:30:10")));
    }

    @Test
    void aRiderWhoIsAlreadyLateIsPromisedWhatWillHappenAndOneUnderWayNothing() {
        LiveDay late = pickUp(
                live(van("van"), trip("a", 10, 20, "08:00", "08:10"), trip("b", 25, 35, "08:15", "08:25")),
                "a",
                "08:30");

        LiveDay confirmed = late.confirm();

        assertThat(promised(confirmed, "b")).isEqualTo(Window.of("08:25", "08:45"));
        assertThat(confirmed.trip("a").request().promise()).isEmpty();
        assertThat(confirmed.confirm()).isSameAs(confirmed);
    }

    @Test
    void aPromiseThatComesWithTheBookingIsKept() {
        Promise given = Promise.of(Window.of("09:40", "09:45"), time("09:42"));
        Request.Builder asked = trip("a", 10, 20, "09:00", "10:00").promise(given);
        LiveDay live = asDesired(van("van")).book(asked.build());

        assertThat(live.trip("a").request().promise()).contains(given);
        assertThat(stops(live, "van")).startsWith("+a 09:42");
        assertThat(live.trip("a").requested()).isEqualTo(time("09:00"));
        assertThat(live.book(asked.build())).isSameAs(live);
    }

    @Test
    void aPromiseOutlivesTheLossOfTheVehicle() {
        LiveDay dropped = booked(trip("a", 10, 20, "09:00", "12:00")).withdrawVehicle("van");

        assertThat(dropped.addVehicle(van("late")
                                .shifts(List.of(Window.of("09:11", "17:00")))
                                .build())
                        .trip("a")
                        .vehicle())
                .isEmpty();
        LiveDay found = dropped.addVehicle(
                van("late").shifts(List.of(Window.of("09:10", "17:00"))).build());
        assertThat(stops(found, "late")).startsWith("+a 09:20");
        assertThat(promised(found, "a")).isEqualTo(Window.of("09:00", "09:20"));
        assertThat(found.alerts()).isEmpty();
    }

    @Test
    void aChangeOfThePickupPlaceOrOfAWindowMakesANewOne() {
        Request.Builder asked = trip("a", 10, 20, "09:00", "10:00").desired(time("09:30"));
        LiveDay narrow = booked(asked).configure(PLUGINS, Town.AS_DESIRED.with("live.promiseWidth", "4m"));
        Request was = asked.build();

        assertThat(Stream.of(
                        was.toBuilder().from(place(15)),
                        was.toBuilder().pickup(Window.of("09:00", "10:30")),
                        was.toBuilder().dropoff(Window.of("09:00", "11:00"))))
                .allSatisfy(changed -> assertThat(promised(narrow.changeRequest(changed.build()), "a"))
                        .isEqualTo(Window.of("09:28", "09:32")));
        assertThat(narrow.changeRequest(was)).isSameAs(narrow);
    }

    @Test
    void anOfferIsWhatItsBookingGives() {
        LiveDay live = live(van("van"), trip("busy", 0, 15, "09:00", "09:00"));
        Request asked = trip("a", 20, 30, "09:00", "09:10").build();

        assertThat(live.quote(asked).offers()).hasSize(7).allSatisfy(offer -> {
            LiveDay booked = live.book(asked, offer.offset());
            assertThat(booked.trip("a")).isEqualTo(offer.trip());
            assertThat(offer.cost()).isPositive();
        });
    }

    @Test
    void aQuoteOffersEachPickupOnceAndAmongEquallyNearOnesTheFleetFirst() {
        Quote wide = live(van("van")).quote(trip("a", 10, 20, "06:00", "07:30").build());

        assertThat(live(van("van").shifts(List.of(Window.of("09:00", "17:00"))), taxi())
                        .quote(trip("a", 10, 20, "09:00", "09:00").build())
                        .offers())
                .extracting(offer -> offer.offset().toMinutes() + " "
                        + offer.trip().vehicle().orElseThrow())
                .startsWith("0 taxi-1", "15 van", "-15 taxi-1");
        assertThat(wide.offers()).extracting(Offer::offset).containsExactly(Duration.ZERO);
        assertThat(wide.reasons()).isEmpty();
    }

    @Test
    void anOfferMovesTheDesiredTimeToo() {
        Request asked =
                trip("a", 10, 20, "09:00", "10:00").desired(time("09:30")).build();

        assertThat(promised(live(van("van")).book(asked, minutes(15)), "a")).isEqualTo(Window.of("09:35", "09:55"));
    }

    @Test
    void aConfirmedRiderWhoChangesKeepsTheVehicleAndGetsANewPromise() {
        LiveDay confirmed = live(van("far"), trip("a", 10, 20, "09:00", "10:00"))
                .addVehicle(van("near").start(place(10)).build())
                .confirm();

        Trip changed = confirmed
                .changeRequest(trip("a", 15, 20, "09:00", "10:00").build())
                .trip("a");
        Trip later = confirmed
                .changeRequest(trip("a", 10, 20, "11:00", "12:00").build())
                .trip("a");

        assertThat(changed.vehicle()).contains("far");
        assertThat(changed.request().promise()).isPresent();
        assertThat(later.requested()).isEqualTo(time("09:00"));
    }

    private static LiveDay booked(Request.Builder request) {
        return live(van("van")).book(request.build());
    }
}
