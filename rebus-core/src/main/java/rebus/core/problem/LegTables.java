package rebus.core.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.Leg;
import rebus.core.binding.Charge;
import rebus.core.binding.PlaceIndex;
import rebus.core.binding.TravelPeriods;

/** Gives alike vehicles one {@link Legs}, and gives those tables while there is room. */
final class LegTables {
    /** Beyond this, a cell is so seldom in the processor's cache that working it out is as quick. */
    private static final long MOST_CELLS = 1_500_000;

    private static final int SHARE_OF_HEAP = 5;

    private record Kind(double speedFactor, List<Charge<Leg>> charges) {}

    private final PlaceIndex places;
    private final long cells;
    private final Map<Kind, Legs> byKind = new HashMap<>();
    private final Map<Double, int[]> timesBySpeed = new HashMap<>();
    private final Map<Double, int[]> periodTimesBySpeed = new HashMap<>();
    private long bytesLeft;

    LegTables(PlaceIndex places, boolean tabulate) {
        this.places = places;
        cells = (long) Legs.stride(places) * Legs.stride(places);
        bytesLeft = tabulate && cells <= MOST_CELLS ? Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP : 0;
    }

    Legs legsFor(double speedFactor, List<Charge<Leg>> charges) {
        TravelPeriods periods = places.periods();
        return byKind.computeIfAbsent(
                new Kind(speedFactor, charges),
                kind -> new Legs(
                        places,
                        speedFactor,
                        charges,
                        table(timesBySpeed, speedFactor, 1),
                        periods != null && periods.hasMatrices()
                                ? table(periodTimesBySpeed, speedFactor, 1 + periods.count())
                                : null,
                        reserve(Double.BYTES) ? new double[(int) cells] : null));
    }

    private int @Nullable [] table(Map<Double, int[]> bySpeed, double speedFactor, int layers) {
        if (!bySpeed.containsKey(speedFactor) && reserve(layers * Integer.BYTES)) {
            bySpeed.put(speedFactor, new int[layers * (int) cells]);
        }
        return bySpeed.get(speedFactor);
    }

    private boolean reserve(int bytesPerCell) {
        boolean fits = cells * bytesPerCell <= bytesLeft;
        bytesLeft -= fits ? cells * bytesPerCell : 0;
        return fits;
    }
}
