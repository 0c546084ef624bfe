package rebus.core.insertion;

import java.util.Arrays;
import rebus.core.route.Tour;

/** The tours that an insertion may choose from, with their slots. It is reused. */
public final class Choices {
    private Tour[] tours = new Tour[32];
    private int[] slots = new int[32];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(Tour tour, int slot) {
        if (size == tours.length) {
            tours = Arrays.copyOf(tours, 2 * size);
            slots = Arrays.copyOf(slots, 2 * size);
        }
        tours[size] = tour;
        slots[size++] = slot;
    }

    public int size() {
        return size;
    }

    public Tour tour(int index) {
        return tours[index];
    }

    public int slot(int index) {
        return slots[index];
    }
}
