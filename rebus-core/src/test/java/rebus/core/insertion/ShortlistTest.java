package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.core.oracle.EvenDay.request;
import static rebus.core.oracle.EvenDay.van;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.oracle.EvenDay;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.route.Tour;
import rebus.core.settings.Configuration;

/** One request and a row of idle vans. Each test says what a van's route costs, and offers the vans at tabulated costs of its own. */
class ShortlistTest {
    private static final int VANS = 40;
    private static final double ANY = Double.POSITIVE_INFINITY;

    private final List<Integer> priced = new ArrayList<>();
    private final double[] routeCosts = new double[VANS];
    private final Set<Integer> refused = new HashSet<>();
    private final Router router = new Router(Problem.of(
            EvenDay.of(
                    IntStream.range(0, VANS)
                            .mapToObj(index -> van("" + index, 0, 500).build())
                            .toList(),
                    List.of(
                            request("r", 100, 200).build(),
                            request("s", 100, 200).build())),
            Configuration.resolve(EvenDay.rules().with(new Prices(), new Bans()), Settings.none()),
            Probe.NONE));
    private final Schedule schedule = new Schedule(router);
    private final Shortlist list = new Shortlist(router, () -> false);

    @Test
    void anExactListLosesNoCandidateWhenItOverflows() {
        Arrays.fill(routeCosts, 100);
        routeCosts[VANS - 1] = 0;
        list.beginExact(0);

        IntStream.range(0, VANS).forEach(van -> offer(van, van));
        list.settle();

        assertWinner(VANS - 1, VANS - 1);
    }

    @Test
    void candidatesArePricedCheapestFirstAndOnlyWhileTheyCanWin() {
        routeCosts[1] = 4;
        routeCosts[2] = 1;
        list.beginExact(0);

        offer(0, 4);
        offer(1, 1);
        offer(2, 3);
        offer(3, 9);
        list.settle();

        assertThat(priced).containsExactly(1, 2);
        assertThat(list.cutoff).isEqualTo(4);
        assertWinner(2, 4);
    }

    @Test
    void aShortListDropsItsDearestAndThenWantsOnlyCheaperOnes() {
        Arrays.fill(routeCosts, 100);
        list.beginShort(0, 2, 50);

        offer(0, 9);
        assertThat(list.cutoff).isEqualTo(50);
        offer(1, 5);
        assertThat(list.cutoff).isEqualTo(9);
        offer(2, 7);
        assertThat(list.cutoff).isEqualTo(7);

        assertThat(list.settleOrReopen()).isFalse();
        assertThat(priced).containsExactly(1, 2);
        assertWinner(1, 105);
    }

    @Test
    void aFullListThatWasAllRefusedReopensForThoseThatItDropped() {
        refused.add(0);
        list.beginShort(0, 1, 50);
        offer(0, 1);

        assertThat(list.settleOrReopen()).isTrue();
        assertThat(list.winner()).isNull();
        assertThat(list.cutoff).isEqualTo(50);

        list.lowestOffered = ANY;
        offer(0, 1);
        offer(1, 2);
        assertThat(list.lowestOffered).isEqualTo(2);
        assertThat(list.settleOrReopen()).isFalse();
        assertWinner(1, 2);
    }

    @Test
    void aListThatNeverFilledHasDroppedNothingToGoBackTo() {
        refused.add(0);
        list.beginShort(0, 2, ANY);
        offer(0, 1);

        assertThat(list.settleOrReopen()).isFalse();
    }

    @Test
    void aCandidateThatIsBlinkedAtIsStillKnownToExist() {
        Shortlist blind = new Shortlist(router, () -> true);
        blind.beginShort(0, 1, ANY);
        blind.lowestOffered = ANY;

        blind.offer(schedule.tour(0), 0, 0, 0, 3, 0);
        blind.settle();

        assertThat(blind.winner()).isNull();
        assertThat(blind.lowestOffered).isEqualTo(3);
    }

    @Test
    void aQuickInsertionGoesBackForMoreOnlyAFewTimes() {
        Choices all = new Choices();
        schedule.listChoices(all);
        QuickInserter quick = new QuickInserter(router, () -> false);

        refused.addAll(IntStream.range(0, 14).boxed().toList());
        assertThat(Objects.requireNonNull(quick.cheap(0, all, 1, ANY)).slot()).isEqualTo(14);
        refused.add(14);
        assertThat(quick.cheap(0, all, 1, ANY)).isNull();
    }

    @Test
    void amongEqualCostsTheShorterRideWins() {
        router.draft.splice(schedule.tour(0), 1, 0, 0);
        Tour tour = Objects.requireNonNull(router.buildChecked());
        list.beginExact(0);

        list.offer(tour, 0, 0, 2, 5, 0);
        list.offer(tour, 0, 1, 2, 5, 0);
        list.settle();

        Insertion winner = Objects.requireNonNull(list.winner());
        assertThat(winner.tour().stops()).containsExactly(2, 0, 3, 1);
        assertThat(winner.cost()).isCloseTo(5, within(1e-14));
    }

    private void offer(int van, double tabulated) {
        list.offer(schedule.tour(van), van, 0, 0, tabulated, 0);
    }

    private void assertWinner(int van, double cost) {
        Insertion winner = Objects.requireNonNull(list.winner());
        assertThat(winner.slot()).isEqualTo(van);
        assertThat(winner.tour().shift.name).isEqualTo("" + van);
        assertThat(winner.cost()).isEqualTo(cost);
    }

    private final class Prices extends DeclaredPlugin implements CostTerm {
        Prices() {
            super("prices", "What the test says.");
        }

        @Override
        public void bind(CostContext context) {
            context.useCost(van -> Integer.parseInt(van.id()));
            context.routeCost(route -> {
                int van = Integer.parseInt(route.vehicle().id());
                priced.add(van);
                return routeCosts[van];
            });
        }
    }

    private final class Bans extends DeclaredPlugin implements Constraint {
        Bans() {
            super("bans", "What the test says.");
        }

        @Override
        public void bind(RuleContext context) {
            context.routeRule(
                    route -> !refused.contains(Integer.parseInt(route.vehicle().id())), route -> "is banned");
        }
    }
}
