package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.day.Taxi;
import rebus.api.day.Window;
import rebus.core.live.LiveDay;
import rebus.core.live.Proposal;

/** A proposal meets a day that has gone on since the search. */
class AdoptionTest {
    private final Taxi lastCar = taxi().toBuilder().count(1).build();

    /** The van takes "small", and has no time for "big", which fills it and fits no taxi. */
    private final LiveDay tight = asDesired(
                    van("van").layouts(List.of(Load.of("seat", 5))), lastCar, trip("small", 10, 40, "09:00", "09:00"))
            .pin("small")
            .book(trip("big", 10, 40, "09:00", "09:00")
                    .needs(Load.of("seat", 5))
                    .build())
            .unpin("small");

    /** The near van, with one seat, would save 10 minutes. */
    private final LiveDay onFarVan = asDesired(van("far"), trip("a", 10, 20, "09:00", "09:10"))
            .addVehicle(van("near")
                    .start(place(10))
                    .layouts(List.of(Load.of("seat", 1)))
                    .build());

    @Test
    void aRefusedRiderFindsRoomWhenAnotherGoesByTaxi() {
        LiveDay adopted = tight.replan(SEARCH);

        assertThat(adopted.trip("small").taxi()).contains("taxi");
        assertThat(promised(adopted, "big")).isEqualTo(Window.of("09:00", "09:00"));
        assertThat(alerts(adopted)).containsExactly("big has found room with van, due at 09:00");
    }

    @Test
    void aProposalDoesNotHireACarThatABookingHasTakenSince() {
        LiveDay since = tight.book(trip("night", 10, 20, "05:00", "05:00").build());

        assertThat(since.adopt(tight.propose(SEARCH)).routes()).isEqualTo(since.routes());
    }

    @Test
    void aProposalDoesNotPushOutABookingThatFitsNowhereElse() {
        LiveDay since = onFarVan.book(
                trip("b", 15, 60, "07:05", "07:05").alighting(minutes(90)).build());

        assertThat(since.trip("b").vehicle()).contains("near");
        assertThat(since.adopt(onFarVan.propose(SEARCH)).trip("b").vehicle()).contains("near");
    }

    @Test
    void aProposalDoesNotBringBackABreakOrPutARiderInOne() {
        LiveDay resting = onFarVan.forceBreak("near", pause("rest", "12:00", "12:00", 30));
        Proposal proposal = resting.propose(SEARCH);
        LiveDay barred = resting.forceBreak("near", pause("repair", "08:00", "08:00", 120));

        assertThat(stops(resting.adopt(proposal), "near")).containsExactly("+a 09:00", "-a 09:10", "rest 12:00");
        assertThat(stops(resting.withdrawBreak("rest").adopt(proposal), "near"))
                .containsExactly("+a 09:00", "-a 09:10");
        assertThat(barred.adopt(proposal)).isSameAs(barred);
    }

    @Test
    void thePartsOfAProposalStandOrFallApart() {
        LiveDay both = onFarVan.addVehicle(van("far-2").group("other").build())
                .book(trip("b", 10, 20, "09:00", "09:10").group("other").build())
                .addVehicle(van("near-2").group("other").start(place(10)).build());

        assertThat(both.pin("a").adopt(both.propose(SEARCH)).trips())
                .extracting(trip -> trip.vehicle().orElseThrow())
                .containsExactly("far", "near-2");
    }

    @Test
    void aProposalIsNotAdoptedOnceItGainsNothing() {
        Proposal proposal = onFarVan.propose(SEARCH);
        LiveDay dear =
                onFarVan.configure(Town.PLUGINS, Town.SETTINGS.with("vehicles.near.objectives.driving.perMinute", "5"));

        assertThat(onFarVan.adopt(proposal).trip("a").vehicle()).contains("near");
        assertThat(dear.adopt(proposal).trip("a").vehicle()).contains("far");
    }

    @Test
    void aProposalKeepsABreakThatCameDuringTheSearch() {
        Proposal proposal = onFarVan.propose(SEARCH);

        LiveDay adopted = onFarVan.forceBreak("near", pause("lunch", "12:00", "12:00", 30))
                .adopt(proposal);

        assertThat(stops(adopted, "near")).containsExactly("+a 09:00", "-a 09:10", "lunch 12:00");
    }

    @Test
    void aProposalDoesNotFetchARiderWhoHasSinceMovedElsewhere() {
        Proposal proposal = onFarVan.propose(SEARCH);
        LiveDay moved =
                onFarVan.addVehicle(van("third").build()).move("a", "third").unpin("a");

        assertThat(moved.adopt(proposal).routes()).isEqualTo(moved.routes());
    }
}
