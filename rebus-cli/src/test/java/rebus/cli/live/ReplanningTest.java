package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pickUp;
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
import rebus.api.day.Load;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.core.Search;
import rebus.core.live.LiveDay;
import rebus.core.live.MovePreview;
import rebus.core.live.Proposal;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

class ReplanningTest {
    /** The near van would save 10 minutes on either trip. */
    private final LiveDay live = live(van("far"), trip("a", 10, 20, "09:00", "09:10"))
            .addVehicle(van("near").start(place(10)).build());

    @Test
    void aMoveIsPreviewedAndPinsTheRequest() {
        MovePreview preview = live.previewMove("a", "near");
        LiveDay moved = live.move("a", "near");

        assertThat(preview.broken()).isEmpty();
        assertThat(preview.change().terms()).containsEntry("driving", -10.0);
        assertThat(preview.routes()).isEqualTo(moved.routes());
        assertThat(moved.trip("a").pinned()).isTrue();
    }

    @Test
    void aMoveThatBreaksARuleIsRefusedUnlessItIsForced() {
        LiveDay withLate = live.addVehicle(
                van("late").shifts(List.of(Window.of("09:12", "17:00"))).build());

        assertThat(refused(RefusedException.Kind.BROKEN_RULE, () -> withLate.move("a", "late"))
                        .reasons())
                .extracting(Reason::message)
                .containsExactly("late would be 12 min late for the pickup of a");
        assertThat(alerts(withLate.forceMove("a", "late").replan(SEARCH)))
                .containsExactly("late is 12 min late for the pickup of a");
        assertThat(withLate.forceMove("a", "late").unpin("a").replan(SEARCH).alerts())
                .isEmpty();
    }

    @Test
    void aRequestThatIsUnderWayCannotBeMoved() {
        refused(RefusedException.Kind.NOT_NOW, () -> live.at(time("08:55")).move("a", "near"));
        refused(RefusedException.Kind.NOT_FOUND, () -> live.move("a", "nera"));
    }

    @Test
    void replanningLeavesAloneWhatIsPinnedOrNear() {
        assertThat(live.at(time("08:15")).replan(SEARCH).trip("a").vehicle()).contains("near");
        assertThat(live.at(time("08:35")).replan(SEARCH).trip("a").vehicle()).contains("far");
        assertThat(live.pin("a").replan(SEARCH).trip("a").vehicle()).contains("far");
    }

    @Test
    void aProposalIsAdoptedOnlyWhereItStillFits() {
        Proposal proposal = live.propose(SEARCH);

        assertThat(live.adopt(proposal).trip("a").vehicle()).contains("near");
        for (LiveDay since : List.of(
                live.pin("a"),
                live.cancel("a"),
                live.at(time("08:35")),
                live.withdrawVehicle("near"),
                pickUp(live, "a", "09:00"))) {
            assertThat(since.adopt(proposal)).isSameAs(since);
        }
    }

    @Test
    void aBookingThatCameDuringTheSearchIsKept() {
        Proposal proposal = live.propose(SEARCH);

        LiveDay adopted = live.book(trip("b", 10, 20, "09:00", "09:10").build()).adopt(proposal);

        assertThat(adopted.trips()).extracting(Trip::vehicle).containsExactly(Optional.of("near"), Optional.of("near"));
    }

    @Test
    void replanningNeverDropsAnAcceptedRiderForOneOfHigherPriority() {
        LiveDay full = live(van("van").layouts(List.of(Load.of("seat", 1))), trip("a", 10, 40, "09:00", "09:05"))
                .book(trip("b", 10, 40, "09:00", "09:05").priority(9).build());

        assertThat(full.replan(SEARCH).trip("a").vehicle()).contains("van");
    }

    @Test
    void newWeightsChangeTheCostAtOnceAndTheRoutesAtTheNextReplan() {
        LiveDay dear = live.configure(PLUGINS, SETTINGS.with("vehicles.near.objectives.driving.perMinute", "5"));

        assertThat(dear.routes()).isEqualTo(live.routes());
        assertThat(dear.explain("a").alternatives().get(0).cost().terms()).containsEntry("driving", 150.0);
        assertThat(dear.replan(SEARCH).trip("a").vehicle()).contains("far");
        assertThatThrownBy(
                        () -> live.configure(PLUGINS, SETTINGS.with("vehicles.nera.objectives.driving.perMinute", "5")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nera");
    }

    @Test
    void hiresStayWhenTaxisAreSwitchedOff() {
        LiveDay hired = live(van("van"), taxi(), trip("a", 10, 20, "05:00", "05:10"));

        LiveDay off = hired.configure(PLUGINS, SETTINGS.with("supply.taxis.enabled", "false"))
                .replan(SEARCH);

        assertThat(off.routes()).isEqualTo(hired.routes());
        assertThat(off.book(trip("b", 10, 20, "05:00", "05:10").build())
                        .trip("b")
                        .vehicle())
                .isEmpty();
    }

    @Test
    void aLateRiderIsMovedToWhereItIsOnTimeEvenWithoutASearch() {
        LiveDay late = pickUp(
                live(
                        van("van"),
                        trip("a", 10, 60, "08:00", "08:30").maxRide(minutes(50)),
                        trip("b", 60, 50, "08:50", "08:55")),
                "a",
                "08:20");
        LiveDay spare = late.addVehicle(van("spare").build());

        assertThat(stops(spare.replan(Search.none()), "spare")).containsExactly("+b 08:50", "-b 09:00");
        assertThat(late.replan(Search.none())).isSameAs(late);
        assertThat(spare.pin("b").replan(Search.none()).trip("b").vehicle()).contains("van");
    }

    @Test
    void aRouteThatADispatcherHasOverloadedIsLeftAlone() {
        LiveDay forced = live.addVehicle(
                        van("bare").layouts(List.of(Load.of("bed", 1))).build())
                .forceMove("a", "bare")
                .unpin("a");

        assertThat(forced.replan(SEARCH)).isSameAs(forced);
    }

    @Test
    void aMoveToTheSameVehicleOnlyPinsAndOnlyWhatIsPlannedCanBePinned() {
        assertThat(live.move("a", "far").routes()).isEqualTo(live.routes());
        assertThat(live.move("a", "far").trip("a").pinned()).isTrue();
        assertThat(live.previewMove("a", "far").routes()).isEmpty();
        refused(RefusedException.Kind.NOT_NOW, () -> live.cancel("a").pin("a"));
        refused(RefusedException.Kind.NOT_NOW, () -> live.cancel("a").move("a", "near"));
    }

    @Test
    void theSameMoveAgainDoesNothingEvenToATariffOrOnceUnderWay() {
        LiveDay hired =
                live(van("van"), taxi(), trip("a", 10, 20, "09:00", "09:10")).move("a", "taxi");
        LiveDay underWay = live.move("a", "near").at(time("09:01"));

        assertThat(hired.move("a", "taxi")).isSameAs(hired);
        assertThat(underWay.move("a", "near")).isSameAs(underWay);
    }

    @Test
    void newRulesTimeTheRoutesAnewAndOldKeysMayNameAVehicleThatIsGone() {
        LiveDay weighted = live.configure(PLUGINS, SETTINGS.with("vehicles.near.objectives.driving.perMinute", "5"))
                .withdrawVehicle("near");

        assertThat(stops(
                        weighted.configure(
                                PLUGINS, SETTINGS.with(weighted.settings()).with("timing", "latest")),
                        "far"))
                .startsWith("+a 09:10");
    }
}
