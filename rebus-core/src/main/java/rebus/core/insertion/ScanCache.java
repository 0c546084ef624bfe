package rebus.core.insertion;

/**
 * Remembers, for a request and a tour, a tabulated cost below which a quick scan found nothing. Most tours outlast many
 * steps of a search, so most scans can then be left out. An entry is forgotten when another needs its room.
 */
final class ScanCache {
    private static final int SLOT_BITS = 5;

    private final long[] editions;
    private final double[] floors;

    ScanCache(int requests) {
        editions = new long[requests << SLOT_BITS];
        floors = new double[editions.length];
    }

    double of(int request, int slot, long edition) {
        int entry = entry(request, slot);
        return editions[entry] == edition ? floors[entry] : Double.NEGATIVE_INFINITY;
    }

    void remember(int request, int slot, long edition, double floor) {
        int entry = entry(request, slot);
        editions[entry] = edition;
        floors[entry] = floor;
    }

    private static int entry(int request, int slot) {
        return (request << SLOT_BITS) + (slot & ((1 << SLOT_BITS) - 1));
    }
}
