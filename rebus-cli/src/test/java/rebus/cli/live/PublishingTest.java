package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rebus.api.day.Attributes;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.Notice;
import rebus.core.live.Proposal;
import rebus.core.live.Reassignment;
import rebus.core.live.Trip;
import rebus.core.live.TripOutcome;
import rebus.studies.generator.DayGenerator;
import rebus.studies.simulation.Simulation;

class PublishingTest {
    @Test
    void aPoorPlanThatIsGivenOutStaysAsItIs() {
        LiveDay poor = generated(60, 12, 1);
        Proposal earlier = poor.propose(SEARCH);
        LiveDay published = poor.publish();

        assertThat(poor.plan().unserved()).isEmpty();
        assertThat(poor.confirm().replan(SEARCH).movedSince(poor)).isNotEmpty();
        assertThat(published.replan(SEARCH).routes()).isEqualTo(poor.routes());
        assertThat(published.adopt(earlier).routes()).isEqualTo(poor.routes());
        assertThat(published.notices()).isEmpty();
    }

    @Test
    void aRiderIsMovedToServeAnother() {
        LiveDay live = live(
                        van("lift").layouts(List.of(Load.of("seat", 1), Load.of("wheelchair", 1))),
                        van("car"),
                        trip("ann", 10, 40, "09:00", "09:05"),
                        trip("ben", 10, 40, "13:00", "13:05"))
                .move("ann", "lift")
                .move("ben", "car")
                .unpin("ben")
                .publish()
                .book(trip("cy", 10, 40, "09:00", "09:05")
                        .needs(Load.of("wheelchair", 1))
                        .build())
                .unpin("ann");
        assertThat(live.trip("cy").status()).isEqualTo(Trip.Status.UNSERVED);

        LiveDay replanned = live.replan(SEARCH);

        assertThat(replanned.movedSince(live)).extracting(Reassignment::job).containsExactly("ann", "cy");
        assertThat(told(replanned))
                .containsExactlyInAnyOrder(
                        "cy: The pickup is between 09:00 and 09:05",
                        "lift: Add the pickup of cy at 09:00",
                        "lift: Leave out the pickup of ann at 09:00: it goes with car",
                        "car: Add the pickup of ann at 09:00");
    }

    @Test
    void onACrowdedDayNoMoveIsMadeThatCouldBeLeftOut() {
        for (int seed = 1; seed <= 3; seed++) {
            LiveDay before = generated(80, 4, seed).publish();
            LiveDay after = before.replan(SEARCH);
            for (Reassignment move : after.movedSince(before)) {
                if (move.from().isPresent()) {
                    assertThat(after.plan().unserved())
                            .hasSizeLessThan(before.plan().unserved().size());
                    assertThat(after.previewMove(move.job(), move.from().get()).broken())
                            .as("%s", move)
                            .isNotEmpty();
                }
            }
        }
    }

    @Test
    void aLateRiderIsToBeToldUntilAReplanFindsAnotherVehicle() {
        LiveDay late = asDesired(
                        van("one"), trip("ann", 10, 40, "09:00", "09:10"), trip("ben", 10, 40, "14:00", "14:10"))
                .addVehicle(van("two").build())
                .publish()
                .at(time("07:30"))
                .reportDelay("one", minutes(40));

        assertThat(told(late)).containsExactly("ann: The pickup will be late, at about 09:40");
        assertThat(told(late.markTold("ann"))).isEmpty();
        assertThat(told(late.markTold("ann").reportDelay("one", minutes(50)))).hasSize(1);
        assertThat(late.replan(SEARCH).notices())
                .extracting(Notice::kind)
                .containsExactlyInAnyOrder(Notice.Kind.ADDED, Notice.Kind.REMOVED);
    }

    @Test
    void aSheetIsStaleWithOtherNotesTimesOrDriverButNotByDrivingIt() {
        Request ann = trip("ann", 10, 40, "09:00", "09:10")
                .attributes(Attributes.of(Map.of("name", "Ann Holm")))
                .build();
        LiveDay live = live(van("one"), ann).publish();

        Request withNote = ann.toBuilder()
                .attributes(Attributes.of(Map.of("name", "Ann Holm", "notes", "Back door")))
                .build();
        assertThat(told(live.changeRequest(withNote)))
                .containsExactly("one: There are new details for the pickup of Ann Holm at 09:00");
        assertThat(told(live.changeRequest(
                        ann.toBuilder().pickup(Window.of("10:00", "10:10")).build())))
                .contains("ann: The pickup is now between 10:00 and 10:10, not between 09:00 and 09:10");
        assertThat(told(live.changeVehicle(van("one")
                        .attributes(Attributes.of(Map.of("driver", "Omar")))
                        .build())))
                .containsExactly("one: Omar takes over, and needs the sheet");
        assertThat(told(live.withdrawVehicle("one")))
                .containsExactly(
                        "ann: There is no vehicle for the trip at 09:00",
                        "one: Leave out the pickup of Ann Holm at 09:00");
        assertThat(told(Town.pickUp(live.at(time("09:20")), "ann", "09:20"))).isEmpty();
    }

    @Test
    void closingCountsTheDriveToANoShowButNotToATripThatWasMissed() {
        LiveDay evening = asDesired(
                        van("one"), trip("ann", 5, 10, "09:00", "09:10"), trip("ben", 30, 60, "12:00", "12:10"))
                .at(time("18:00"));

        // A minute's drive is a kilometre.
        for (Map.Entry<TripOutcome, Double> km : Map.of(
                        TripOutcome.COMPLETED, 120.0, TripOutcome.NO_SHOW, 60.0, TripOutcome.MISSED, 20.0)
                .entrySet()) {
            LiveDay closed = evening.close(Map.of("ann", TripOutcome.COMPLETED, "ben", km.getKey()));
            assertThat(closed.outcome("ben")).contains(km.getKey());
            assertThat(closed.statistics().actual().fleet().get(Statistic.KM))
                    .as("%s", km)
                    .isEqualTo(km.getValue());
            assertThat(Town.stops(closed, "one")).startsWith("+ann 09:00*", "-ann 09:05*");
        }
    }

    @Test
    void anyOutcomesCloseATroubledDay() {
        Settings upsets = Settings.none()
                .with(Map.of(
                        "simulation.noShows", "0.1", "simulation.breakdowns", "1", "simulation.travelNoise", "0.3"));
        List<TripOutcome> choices =
                List.of(TripOutcome.COMPLETED, TripOutcome.NO_SHOW, TripOutcome.CANCELLED, TripOutcome.MISSED);
        for (int seed = 1; seed <= 4; seed++) {
            Random random = new Random(seed);
            Simulation simulation = Simulation.of(
                    DayGenerator.copenhagen().requests(60).vehicles(3).generate(seed), upsets, seed);
            LiveDay live = simulation.advance(
                    LiveDay.open(simulation.bookedAhead(), PLUGINS, SETTINGS, Search.none())
                            .publish(),
                    time("11:00"));
            Map<String, TripOutcome> outcomes = new HashMap<>();
            for (String id : live.unsettled()) {
                outcomes.put(id, choices.get(random.nextInt(live.trip(id).status() == Trip.Status.ABOARD ? 2 : 4)));
            }

            LiveDay closed = live.close(outcomes);

            assertThat(outcomes)
                    .isNotEmpty()
                    .allSatisfy((id, outcome) -> assertThat(closed.outcome(id)).contains(outcome));
            assertThat(closed.trips())
                    .allMatch(trip ->
                            closed.outcome(trip.request().id()).isPresent() || trip.status() == Trip.Status.CONTINUED);
            assertThat(closed.plan().routes()).flatMap(Route::stops).allMatch(Stop::done);
            assertThat(closed.statistics().actual().fleet().get(Statistic.KM))
                    .isEqualTo(closed.statistics().planned().fleet().get(Statistic.KM));
        }
    }

    /** With its first plan, and no taxis. */
    private static LiveDay generated(int requests, int vehicles, int seed) {
        Day day =
                DayGenerator.copenhagen().requests(requests).vehicles(vehicles).generate(seed);
        return LiveDay.open(day.toBuilder().taxis(List.of()).build(), PLUGINS, SETTINGS, Search.none());
    }

    private static List<String> told(LiveDay live) {
        return live.notices().stream()
                .map(notice -> notice.vehicle().or(notice::job).orElseThrow() + ": " + notice.message())
                .toList();
    }
}
