package rebus.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import rebus.api.PluginException;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.oracle.EvenDay;
import rebus.core.oracle.RandomDay;
import rebus.core.oracle.RandomGoals;
import rebus.core.oracle.RandomPrices;
import rebus.core.settings.Timing;

class PricingTest {
    private static final Day ONE_RIDER = EvenDay.of(
            List.of(EvenDay.van("van", 0, 1000).build()),
            List.of(EvenDay.request("ann", 100, 200).build()));

    /** The context's default methods say what prices mean, as a route cost. */
    @Property(tries = 300, seed = "1995", shrinking = ShrinkingMode.OFF)
    void pricesComeToWhatTheApiDefines(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        RandomPrices prices = new RandomPrices(seed);
        CostTerm defined = term(context -> prices.bind((CostContext) Proxy.newProxyInstance(
                CostContext.class.getClassLoader(),
                new Class<?>[] {CostContext.class},
                (proxy, method, arguments) -> method.isDefault()
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(context, arguments))));
        Planner planner = Planner.of(
                EvenDay.rules().with(prices, defined),
                RandomGoals.timing(List.of(Timing.values()).get((int) (seed % 3))));

        Plan plan = planner.plan(RandomDay.of(seed, 8), Search.none().paranoid(true));

        assertThat(plan.cost().terms().get(prices.name()))
                .isCloseTo(
                        plan.cost().terms().get("tested"),
                        within(1e-9 * (1 + plan.cost().total())));
    }

    /** The given plan's times come from another timing, and so are often ones that the planner's own would not find. */
    @Property(tries = 400, seed = "1995", shrinking = ShrinkingMode.OFF)
    void improvingAPlanNeverEndsWorseThanItsStatedTimes(@ForAll @LongRange(max = 1_000_000_000) long seed) {
        Day day = RandomDay.of(seed, 8);
        RandomGoals goals = new RandomGoals(seed);
        List<Planner> planners = List.of(seed % 4, seed / 4 % 4).stream()
                .map(timing -> Planner.of(
                        goals.plugins().with(new RandomPrices(seed)),
                        RandomGoals.timing(List.of(Timing.values()).get(timing.intValue()))))
                .toList();
        Plan given = planners.get(0).plan(day, Search.none());
        Planner planner = planners.get(1);

        Plan improved = planner.improve(
                day, given, Search.standard().iterations(20).threads(1).paranoid(true));

        assertThat(planner.check(day, improved).broken()).isEmpty();
        if (improved.unserved().stream()
                .map(left -> left.job())
                .toList()
                .equals(given.unserved().stream().map(left -> left.job()).toList())) {
            assertThat(improved.cost().total()).isLessThanOrEqualTo(given.cost().total() * (1 + 1e-9));
        }
    }

    @Test
    void aNegativeRateNamesThePluginAndTheRequest() {
        CostTerm rebate = term(context ->
                context.requestPrices((request, prices) -> prices.ride().perMinute(-1)));

        assertThatThrownBy(() -> plan(rebate))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("tested", "not negative", "-1", "ann");
    }

    @Test
    void aParanoidRunCatchesPricesThatChange() {
        AtomicInteger calls = new AtomicInteger();
        CostTerm fickle = term(context ->
                context.routePrices((vehicle, prices) -> prices.length().perMinute(calls.incrementAndGet())));

        assertThatThrownBy(() -> plan(fickle))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("tested", "two answers", "route prices", "van");
    }

    @Test
    void aPriceFromALengthThatNothingReachesIsNeverPaid() {
        CostTerm never = term(context ->
                context.routePrices((vehicle, prices) -> prices.length().beyond(Duration.ofDays(100_000), 5)));

        assertThat(plan(never).cost().total()).isZero();
    }

    private static Plan plan(CostTerm term) {
        return Planner.of(EvenDay.rules().with(term), RandomGoals.timing(Timing.CHEAPEST))
                .plan(ONE_RIDER, Search.none().paranoid(true));
    }

    private static CostTerm term(Consumer<CostContext> shapes) {
        final class Term extends DeclaredPlugin implements CostTerm {
            Term() {
                super("tested", "A term.");
            }

            @Override
            public void bind(CostContext context) {
                shapes.accept(context);
            }
        }
        return new Term();
    }
}
