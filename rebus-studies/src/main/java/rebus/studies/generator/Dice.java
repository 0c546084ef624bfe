package rebus.studies.generator;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;

/** Seeded draws. They use strict arithmetic on uniform numbers alone, so they are the same on every machine. */
final class Dice {
    private final SplittableRandom random;

    Dice(SplittableRandom random) {
        this.random = random;
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double normal(double mean, double deviation) {
        double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
        return mean + deviation * radius * StrictMath.cos(between(0, 2 * Math.PI));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get((int) between(0, choices.size()));
    }

    <T> T oneOf(List<T> choices, ToIntFunction<T> weight) {
        double left = between(0, choices.stream().mapToInt(weight).sum());
        for (T choice : choices) {
            left -= weight.applyAsInt(choice);
            if (left < 0) {
                return choice;
            }
        }
        return choices.get(choices.size() - 1);
    }
}
