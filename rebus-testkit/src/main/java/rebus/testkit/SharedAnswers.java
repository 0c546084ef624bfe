package rebus.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Request;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.Links;
import rebus.api.plugin.TimedRoute;

/** Asks the shapes that span routes, and gives answers that can be compared. A broken promise is thrown. */
final class SharedAnswers {
    private static final double MOST_AMOUNT = 1e9;

    /** Multiples of one route's amount, which stand for the totals of many. */
    private static final double[] MULTIPLES = {0.25, 0.5, 1, 1.5, 2, 3, 5, 10, 30, 100};

    private SharedAnswers() {}

    static <K> Object limited(
            TimedRoute route,
            BiConsumer<TimedRoute, Amounts<K>> amounts,
            ToDoubleFunction<K> most,
            Function<K, String> words) {
        Map<K, List<Object>> answer = new LinkedHashMap<>();
        amountsOf(route, amounts).forEach((key, amount) -> {
            double limit = most.applyAsDouble(key);
            require(limit >= 0, "it limits " + key + " to " + limit + ", but a limit is not negative");
            String name = words.apply(key);
            require(name != null && !name.isBlank(), "it has no words for " + key);
            answer.put(key, List.of(amount, limit, name));
        });
        return answer;
    }

    static <K> Object charged(
            TimedRoute route, BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleBiFunction<K, Double> cost) {
        Map<K, List<Double>> answer = new LinkedHashMap<>();
        amountsOf(route, amounts).forEach((key, amount) -> {
            List<Double> figures = new ArrayList<>(List.of(amount));
            double before = 0;
            for (int index = 0; amount > 0 && index < MULTIPLES.length; index++) {
                double total = MULTIPLES[index] * amount;
                double charge = cost.applyAsDouble(key, total);
                String deed = "it charges " + charge + " for a total of " + total + " for " + key;
                require(charge >= 0 && Double.isFinite(charge), deed + ", but a cost is finite and not negative");
                require(
                        charge >= before * (1 - 1e-9),
                        deed + ", and " + before + " for less, but the cost never falls as the total grows");
                figures.add(charge);
                before = charge;
            }
            answer.put(key, figures);
        });
        return answer;
    }

    private static <K> Map<K, Double> amountsOf(TimedRoute route, BiConsumer<TimedRoute, Amounts<K>> amounts) {
        Map<K, Double> sums = new LinkedHashMap<>();
        amounts.accept(route, (key, amount) -> {
            require(key != null, "it adds to the key null");
            require(
                    amount >= 0 && amount <= MOST_AMOUNT,
                    "it adds " + amount + " to " + key + ", but an amount is from 0 to 1e9");
            sums.merge(key, amount, Double::sum);
        });
        return sums;
    }

    /** A cost is a {@code Double}, and so is held to the rules for one. */
    static Object declined(OptionalDouble cost) {
        return cost.isPresent() ? (Object) cost.getAsDouble() : "must be served";
    }

    static Object links(Request request, BiConsumer<Request, Links> links) {
        Set<String> stated = new TreeSet<>();
        links.accept(request, new Links() {
            @Override
            public void servedWith(String other) {
                add("served with", other);
            }

            @Override
            public void sameVehicleAs(String other) {
                add("in the vehicle of", other);
            }

            @Override
            public void sameRouteAs(String other) {
                add("in the route of", other);
            }

            @Override
            public void after(String other, Duration stay) {
                require(!stay.isNegative(), "it gives a stay of " + stay + ", but a stay is not negative");
                add(stay + " after", other);
            }

            private void add(String link, String other) {
                stated.add(link + " " + Objects.requireNonNull(other, "it links to null"));
            }
        });
        return stated;
    }

    private static void require(boolean isKept, String breach) {
        if (!isKept) {
            throw new IllegalStateException(breach);
        }
    }
}
