package rebus.core.search;

import java.util.SplittableRandom;

/** How often to try a dear move that most days have no use for: less and less while it fails, and more again when it succeeds. */
final class Backoff {
    private static final double HIGHEST_CHANCE = 0.05;
    private static final double LOWEST_CHANCE = 0.0005;

    /** After so many failures the chance is halved. */
    private static final double PATIENCE = 10;

    private final SplittableRandom random;
    private final double lowestChance;
    private double failures;

    /** On a tiny day the ordinary steps have soon been through all that they can reach, so there is nothing to save them for. */
    Backoff(SplittableRandom random, int requests) {
        lowestChance = Math.max(LOWEST_CHANCE, Math.min(0.5, 2.0 / requests / requests));
        this.random = random;
    }

    boolean isDue() {
        return random.nextDouble() < Math.max(lowestChance, HIGHEST_CHANCE * PATIENCE / (PATIENCE + failures));
    }

    void record(boolean succeeded) {
        failures = succeeded ? failures / 2 : failures + 1;
    }
}
