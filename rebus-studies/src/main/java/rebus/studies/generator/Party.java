package rebus.studies.generator;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import rebus.api.day.Load;

/**
 * A kind of party that books trips.
 *
 * @param needs the space that it takes
 * @param handling how long it takes to board, and to alight
 * @param share how common it is, in percent
 */
record Party(Load needs, Duration handling, int share) {
    /** The five kinds of space of the paper's section 2. */
    static final List<Party> ALL_KINDS = List.of(
            of(Map.of("seat", 1), 2, 57),
            of(Map.of("seat", 2), 3, 12),
            of(Map.of("seat", 1, "child-seat", 1), 3, 4),
            of(Map.of("wheelchair", 1), 4, 16),
            of(Map.of("wheelchair", 1, "seat", 1), 4, 6),
            of(Map.of("lying", 1), 6, 3),
            of(Map.of("bed", 1), 8, 2));

    /** Those who can ride in a car, as in the paper's section 3.3. */
    static final List<Party> SEATED = List.of(
            of(Map.of("seat", 1), 2, 55), of(Map.of("seat", 2), 3, 25), of(Map.of("seat", 1, "child-seat", 1), 3, 20));

    private static Party of(Map<String, Integer> needs, int handlingMinutes, int share) {
        return new Party(Load.of(needs), Duration.ofMinutes(handlingMinutes), share);
    }
}
