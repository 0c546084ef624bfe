package rebus.core.oracle;

import java.util.Arrays;

/** The least and greatest times of a route in traffic: each broken limit moves one time by just what it lacks, until none is broken. */
final class CreepingTimes {
    interface Drives {
        /** The arrival at a stop, if service at the one before starts at a time. */
        long arrival(int stop, long before);
    }

    private final long[][] most;
    private final int size;
    private final Drives drives;

    /** The least solution; null if there is none. */
    final long[] least;

    /** From the limits other than the drives, as {@link PlainRoute} holds them. */
    CreepingTimes(long[][] most, Drives drives) {
        this.most = most;
        this.drives = drives;
        size = most.length - 1;
        long[] times = new long[size + 1];
        boolean moved = true;
        while (moved && times[size] == 0) {
            long[] before = times.clone();
            for (int k = 0; k <= size; k++) {
                times[k] = k == 0 || k == size ? times[k] : Math.max(times[k], drives.arrival(k, times[k - 1]));
                for (int other = 0; other <= size; other++) {
                    times[k] = Math.max(times[k], times[other] - most[k][other]);
                }
            }
            moved = !Arrays.equals(before, times);
        }
        least = times[size] == 0 ? times : null;
    }

    long[] greatest() {
        long[] times = most[size].clone();
        for (boolean moved = true; moved; ) {
            long[] before = times.clone();
            for (int k = size - 1; k >= 0; k--) {
                times[k] = k == size - 1 ? times[k] : Math.min(times[k], lastStartBefore(k + 1, times[k + 1]));
                for (int other = 0; other < size; other++) {
                    times[k] = Math.min(times[k], times[other] + most[other][k]);
                }
            }
            moved = !Arrays.equals(before, times);
        }
        return times;
    }

    long lastStartBefore(int stop, long arrive) {
        long early = 0;
        for (long late = arrive + 1; late - early > 1; ) {
            long middle = (early + late) / 2;
            if (drives.arrival(stop, middle) <= arrive) {
                early = middle;
            } else {
                late = middle;
            }
        }
        return early;
    }
}
