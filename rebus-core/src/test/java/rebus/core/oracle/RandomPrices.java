package rebus.core.oracle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.plugin.ClockPrice;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DurationPrice;

/** Arbitrary prices on time, both as a plugin and as plain lists for the oracle. Half of the seeds have squares. */
public final class RandomPrices extends DeclaredPlugin implements CostTerm {
    private static final int MINUTE = 60_000;

    /** The rate for each minute, or its square, that lies on one side of a point in milliseconds. */
    record Addend(long point, int side, double rate, boolean squared) {}

    private final long seed;

    public RandomPrices(long seed) {
        super("random-prices", "Arbitrary prices on time.");
        this.seed = seed;
    }

    @Override
    public void bind(CostContext context) {
        context.requestPrices((request, prices) -> {
            give(begin(request, "pickup"), prices.pickup());
            give(begin(request, "dropoff"), prices.dropoff());
            give(ride(request), prices.ride());
        });
        context.routePrices((vehicle, prices) -> {
            give(length(vehicle), prices.length());
            give(standing(vehicle, "empty"), prices.waitEmpty());
            give(standing(vehicle, "aboard"), prices.waitAboard());
            give(standing(vehicle, "handling"), prices.handling());
            give(standing(vehicle, "break"), prices.breaks());
        });
    }

    List<Addend> begin(Request request, String stop) {
        return addends(request.id(), stop, Math.max(0, request.targetTime().millis() - 40 * MINUTE), 120, true);
    }

    List<Addend> ride(Request request) {
        return addends(request.id(), "ride", 0, 40, false);
    }

    List<Addend> length(Vehicle vehicle) {
        return addends(vehicle.id(), "length", 0, 240, false);
    }

    List<Addend> standing(Vehicle vehicle, String kind) {
        return addends(vehicle.id(), kind, 0, 20, false);
    }

    /** Whole rates and round points make ties, which are the hard case. */
    private List<Addend> addends(String owner, String kind, long from, int minutes, boolean bothSides) {
        List<Addend> addends = new ArrayList<>();
        if (new SplittableRandom(seed * 31 + kind.hashCode()).nextInt(4) == 0) {
            return addends;
        }
        SplittableRandom random = new SplittableRandom(seed * 31 + (owner + kind).hashCode());
        boolean round = seed % 3 == 0;
        for (int count = random.nextInt(4); count > 0; count--) {
            long offset = round ? 5L * MINUTE * random.nextInt(minutes / 5) : random.nextInt(minutes * MINUTE);
            boolean squared = seed % 2 == 0 && random.nextInt(3) == 0;
            Addend addend = new Addend(
                    from + (bothSides || random.nextBoolean() ? offset : 0),
                    bothSides && random.nextBoolean() ? -1 : 1,
                    (round ? 1 + random.nextInt(3) : 3 * random.nextDouble()) / (squared ? 20 : 1),
                    squared);
            addends.add(addend);
            if (squared && bothSides && random.nextBoolean()) {
                addends.add(new Addend(addend.point, -addend.side, addend.rate, true));
            }
        }
        return addends;
    }

    private static void give(List<Addend> addends, ClockPrice price) {
        for (Addend addend : addends) {
            ClockTime time = new ClockTime(addend.point);
            if (addend.squared) {
                price.squaredBefore(time, addend.side < 0 ? addend.rate : 0)
                        .squaredAfter(time, addend.side > 0 ? addend.rate : 0);
            } else {
                price.before(time, addend.side < 0 ? addend.rate : 0).after(time, addend.side > 0 ? addend.rate : 0);
            }
        }
    }

    private static void give(List<Addend> addends, DurationPrice price) {
        for (Addend addend : addends) {
            Duration length = Duration.ofMillis(addend.point);
            price.beyond(length, addend.squared ? 0 : addend.rate)
                    .squaredBeyond(length, addend.squared ? addend.rate : 0);
        }
    }
}
