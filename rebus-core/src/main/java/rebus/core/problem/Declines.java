package rebus.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Request;
import rebus.core.binding.DeclinePrice;

/** Which requests may be left out, and at what cost. One that is promised may not, nor may one that is linked to one that may not. */
public final class Declines {
    private static final double MUST_BE_SERVED = -1;

    private final Problem problem;
    private final List<DeclinePrice> prices;

    /** By request; null if all must be served. */
    private final double @Nullable [] costs;

    Declines(Problem problem, LinkTable links) {
        this.problem = problem;
        prices = problem.binding.declinePrices();
        costs = prices.isEmpty() ? null : tabulate(problem, prices, links);
    }

    private static double @Nullable [] tabulate(Problem problem, List<DeclinePrice> prices, LinkTable links) {
        double[] own = new double[problem.requests()];
        Arrays.setAll(own, request -> ownCost(problem, prices, problem.request(request)));
        double[] costs = new double[own.length];
        Arrays.setAll(
                costs,
                request -> IntStream.of(links.groupOf(request)).anyMatch(other -> own[other] < 0)
                        ? MUST_BE_SERVED
                        : own[request]);
        return Arrays.stream(costs).anyMatch(cost -> cost >= 0) ? costs : null;
    }

    private static double ownCost(Problem problem, List<DeclinePrice> prices, Request request) {
        if (request.promise().isPresent()
                || request.continues().isPresent()
                || problem.situation.owed().contains(request.id())) {
            return MUST_BE_SERVED;
        }
        return prices.stream()
                .flatMapToDouble(price -> price.of(request).stream())
                .reduce(Double::sum)
                .orElse(MUST_BE_SERVED);
    }

    /** Whether all requests must be served. */
    public boolean isEmpty() {
        return costs == null;
    }

    public boolean isOptional(int request) {
        return costs != null && costs[request] >= 0;
    }

    /** What leaving a request out costs; 0 for one that must be served, whose absence ranks before any cost. */
    public double cost(int request) {
        return costs == null ? 0 : Math.max(0, costs[request]);
    }

    /** The same for a request with those that are linked to it. */
    public double costOfGroup(int request) {
        int[] group = problem.links.groupOf(request);
        return group.length == 0
                ? cost(request)
                : IntStream.of(group).mapToDouble(this::cost).sum();
    }

    /** The name of a term by which an optional request is one. */
    public String termOf(int request) {
        return prices.stream()
                .filter(price -> price.of(problem.request(request)).isPresent())
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Adds the cost of leaving an optional request out to its terms. */
    public void itemise(int request, double[] terms) {
        prices.forEach(price ->
                terms[price.term()] += price.of(problem.request(request)).orElse(0));
    }
}
