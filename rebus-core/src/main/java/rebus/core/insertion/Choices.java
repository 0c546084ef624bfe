package rebus.core.insertion;

import java.util.Arrays;
import rebus.core.route.Tour;

/** The tours that an insertion may choose from, with their slots. It is reused. */
public final class Choices {
    /** The edition of a tour that is not worth remembering anything about. */
    public static final long FLEETING = 0;

    private long[] editions = new long[32];
    private Tour[] tours = new Tour[32];
    private int[] slots = new int[32];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(Tour tour, int slot) {
        add(tour, slot, FLEETING);
    }

    /** Adds a tour with a number that no other tour has had or will have. */
    public void add(Tour tour, int slot, long edition) {
        if (size == tours.length) {
            tours = Arrays.copyOf(tours, 2 * size);
            slots = Arrays.copyOf(slots, 2 * size);
            editions = Arrays.copyOf(editions, 2 * size);
        }
        editions[size] = edition;
        tours[size] = tour;
        slots[size++] = slot;
    }

    public int size() {
        return size;
    }

    public Tour tour(int index) {
        return tours[index];
    }

    long edition(int index) {
        return editions[index];
    }

    public int slot(int index) {
        return slots[index];
    }
}
