package rebus.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;

/** Each promise is broken in turn, and the contract has to notice. */
class PluginContractTest {
    private static PluginContract contractOf(Plugin plugin) {
        return new PluginContract() {
            @Override
            protected Plugin plugin() {
                return plugin;
            }

            @Override
            protected Map<String, List<?>> attributes() {
                return Map.of("rebate", List.of(0, 5));
            }
        };
    }

    private static void assertCaught(Plugin plugin, Consumer<PluginContract> test, String... words) {
        assertThatThrownBy(() -> test.accept(contractOf(plugin)))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("tested ")
                .hasMessageContainingAll(words);
    }

    @Nested
    class ASoundTermOfEveryShape extends PluginContract {
        @Override
        protected Plugin plugin() {
            return Inline.term(context -> {
                context.legCost(Vehicle::id, (id, leg) -> id.length() * leg.km());
                context.assignmentCost((vehicle, request) -> request.needs().total());
                context.useCost(Vehicle::speedFactor);
                context.requestPrices((request, prices) -> prices.pickup().after(request.targetTime(), 2));
                context.routePrices((vehicle, prices) -> prices.standing(vehicle.speedFactor()));
                context.stopCost(TimedStop::waitMinutes);
                context.routeCost(this::guardedByALock);
            });
        }

        private synchronized double guardedByALock(TimedRoute route) {
            return route.minutes();
        }
    }

    @Nested
    class AStatisticThatIsNegativeOrAbsent extends PluginContract {
        @Override
        protected Plugin plugin() {
            return Inline.statistic(routes ->
                    -routes.stream().mapToDouble(TimedRoute::km).average().orElse(Double.NaN));
        }
    }

    @Test
    void aStatisticThatCountsOnDividesByZeroOrNeedsARoute() {
        AtomicInteger total = new AtomicInteger();

        assertCaught(
                Inline.statistic(routes -> total.addAndGet(routes.size())), PluginContract::isDeterministic, "measure");
        assertCaught(
                Inline.statistic(routes -> 1.0 / routes.size()),
                PluginContract::costsAreFiniteAndNotNegative,
                "Infinity");
        assertCaught(
                Inline.statistic(routes -> routes.get(0).km()),
                PluginContract::costsAreFiniteAndNotNegative,
                "0 routes");
    }

    @Test
    void aFormatThatStampsItsFileNeedsARouteOrMisnamesIt() {
        Plugin stamping = Inline.format("txt", context -> "made at " + System.nanoTime());
        Plugin needy =
                Inline.format("txt", context -> context.plan().routes().get(0).vehicle());

        assertCaught(stamping, PluginContract::isDeterministic, "file", "bytes");
        assertCaught(needy, PluginContract::costsAreFiniteAndNotNegative, "a plan with no route");
        assertCaught(Inline.format("../x", context -> ""), PluginContract::isWellDeclared, "extension");
    }

    @Test
    void extraTimeThatIsNegativeOrAbsent() {
        Plugin gain =
                Inline.rule(context -> context.extraAlighting(Vehicle::id, (id, request) -> Duration.ofMinutes(-1)));
        Plugin blank = Inline.rule(
                context -> context.extraSetup(place -> Map.<Place, Duration>of().get(place)));

        assertCaught(gain, PluginContract::costsAreFiniteAndNotNegative, "extra alighting", "-1.0");
        assertCaught(blank, PluginContract::costsAreFiniteAndNotNegative, "extra setup");
    }

    @Nested
    class ASoundTermAcrossRoutes extends PluginContract {
        @Override
        protected Plugin plugin() {
            return Inline.term(context -> {
                context.<Boolean>totalCost(
                        (route, amounts) -> amounts.add(route.vehicle() instanceof Taxi, route.km()),
                        (isTaxi, km) -> km * km / 100);
                context.declineCost(
                        request -> request.needs().total() > 1 ? OptionalDouble.of(20) : OptionalDouble.empty());
            });
        }
    }

    @Nested
    class ASoundRuleAcrossRoutes extends PluginContract {
        @Override
        protected Plugin plugin() {
            return Inline.rule(context -> {
                context.<String>totalLimit(
                        (route, amounts) -> amounts.add("all", route.km()), all -> 70, all -> "the kilometres");
                context.links((request, links) ->
                        request.follows().ifPresent(link -> links.after(link.request(), link.stay())));
            });
        }
    }

    @Test
    void aTotalOutOfRangeWithoutEqualKeysOrWithAFallingCost() {
        Plugin negative = Inline.rule(context ->
                context.<String>totalLimit((route, amounts) -> amounts.add("all", -1), all -> 1, all -> all));
        Plugin unequal = Inline.term(context ->
                context.<Object>totalCost((route, amounts) -> amounts.add(new Object(), 1), (key, total) -> total));
        Plugin discount = Inline.term(context -> context.<String>totalCost(
                (route, amounts) -> amounts.add("all", 1), (key, total) -> total < 8 ? total : total / 2 - 3));

        assertCaught(negative, PluginContract::costsAreFiniteAndNotNegative, "total limit", "from 0 to 1e9");
        assertCaught(unequal, PluginContract::isDeterministic, "total cost");
        assertCaught(discount, PluginContract::costsAreFiniteAndNotNegative, "never falls");
    }

    @Test
    void linksThatDependOnWhoWasAskedBeforeAndANegativeFare() {
        Plugin pairing = Inline.rule(context -> {
            AtomicReference<String> last = new AtomicReference<>("r1");
            context.links((request, links) -> links.sameRouteAs(last.getAndSet(request.id())));
        });
        Plugin paying = Inline.term(context -> context.declineCost(request -> OptionalDouble.of(-5)));

        assertCaught(pairing, PluginContract::isDeterministic, "links", "in the route of");
        assertCaught(paying, PluginContract::costsAreFiniteAndNotNegative, "decline cost", "-5");
    }

    @Test
    void pricesThatChangeOrAreNegative() {
        Plugin counting = Inline.term(context -> {
            AtomicInteger calls = new AtomicInteger();
            context.routePrices((vehicle, prices) -> prices.length().perMinute(calls.incrementAndGet()));
        });
        Plugin rebate = Inline.term(context ->
                context.requestPrices((request, prices) -> prices.ride().perMinute(-1)));

        assertCaught(counting, PluginContract::isDeterministic, "route prices", "in another order");
        assertCaught(rebate, PluginContract::costsAreFiniteAndNotNegative, "request prices", "not negative");
    }

    @Test
    void anAnswerThatDependsOnEarlierOnes() {
        Plugin counting = Inline.term(context -> {
            AtomicInteger calls = new AtomicInteger();
            context.stopCost(stop -> calls.incrementAndGet());
        });

        assertCaught(counting, PluginContract::isDeterministic, "stop cost", "in another order");
    }

    @Test
    void aDayKeptInAField() {
        int[] field = new int[1];
        Plugin forgetful = Inline.term(context -> {
            field[0] = context.day().requests().size();
            context.useCost(vehicle -> field[0]);
        });

        assertCaught(forgetful, PluginContract::isDeterministic, "after it was bound to another day");
    }

    @Test
    void aViewThatIsKept() {
        List<Leg> seen = new ArrayList<>();
        Plugin hoarding = Inline.term(context -> context.legCost(leg -> {
            seen.add(leg);
            return seen.get(0).km();
        }));

        assertCaught(hoarding, PluginContract::isDeterministic, "it kept a Leg");
    }

    @Test
    void aCostThatIsNotANumber() {
        assertCaught(
                Inline.term(context -> context.legCost(leg -> leg.km() / leg.minutes())),
                PluginContract::costsAreFiniteAndNotNegative,
                "gave NaN for its leg cost");
    }

    @Test
    void aCostThatIsNegativeOnlyWithAnAttribute() {
        Plugin rebate = Inline.term(context -> context.assignmentCost(
                (vehicle, request) -> 1 - request.attributes().number("rebate").orElse(0)));

        assertCaught(rebate, PluginContract::costsAreFiniteAndNotNegative, "gave -4.0");
    }

    @Test
    void aCostThatIsNegativeOnlyAwayFromItsDefault() {
        Parameter<Double> free = Parameter.number("free", 0, "Kilometres that are not charged");
        Plugin allowance = Inline.term(context -> context.legCost(leg -> leg.km() - context.get(free)), free);

        assertCaught(allowance, PluginContract::costsAreFiniteAndNotNegative, "with {free=");
    }

    @Test
    void aScratchValueThatThreadsShare() {
        double[] sum = new double[1];
        Plugin shared = Inline.term(context -> context.routeCost(route -> {
            sum[0] = 0;
            route.stops().forEach(stop -> sum[0] += stop.serviceMinutes());
            return sum[0];
        }));

        contractOf(shared).isDeterministic();
        assertCaught(shared, PluginContract::isSafeForThreads, "while another thread was asking too");
    }

    @Test
    void aLoadRuleThatWantsPairs() {
        Plugin pairs = Inline.rule(context ->
                context.loadRule((vehicle, load) -> load.total() % 2 == 0, (vehicle, load) -> "is lopsided"));

        assertCaught(pairs, PluginContract::lessLoadNeverFitsWorse, "less load must never fit worse");
    }

    @Test
    void aRuleThatTheEngineCannotTabulate() {
        AtomicInteger calls = new AtomicInteger();
        Plugin moody = Inline.rule(context -> context.admission(
                (vehicle, request) -> calls.incrementAndGet() % 5 > 0, (vehicle, request) -> "is not in the mood"));

        assertCaught(moody, PluginContract::agreesWithBruteForce, "random day");
    }

    @Test
    void aRefusalWithoutWords() {
        assertCaught(
                Inline.rule(context -> context.routeRule(route -> false, route -> "")),
                PluginContract::isDeterministic,
                "refused without saying why");
    }

    @Test
    void aPluginThatTakesEveryVehicleForOneOfTheFleet() {
        assertCaught(
                Inline.term(context -> context.useCost(vehicle -> ((FleetVehicle) vehicle).fixedCost())),
                PluginContract::costsAreFiniteAndNotNegative,
                "use cost of taxi",
                "ClassCastException");
    }

    @Test
    void aPluginThatGivesNothingToTest() {
        assertCaught(Inline.term(context -> {}), PluginContract::isWellDeclared, "nothing is tested");
    }

    @Test
    void aParameterThatIsNotDeclared() {
        Parameter<Double> rate = Parameter.number("rate", 1, "Forgotten");

        assertCaught(
                Inline.term(context -> context.get(rate)), PluginContract::isWellDeclared, "read but not declared");
    }
}
