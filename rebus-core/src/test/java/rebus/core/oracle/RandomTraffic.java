package rebus.core.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Traffic;
import rebus.api.day.TrafficPeriod;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;

/** Periods that are short and long, fast and slow, with factors and with matrices that close some ways. */
public final class RandomTraffic {
    private static final int MINUTE = 60_000;
    private static final double[] FACTORS = {0.5, 1, 1.25, 2, 3};

    private RandomTraffic() {}

    /** A {@link RandomDay} in traffic. */
    public static Day day(long seed, int mostRequests) {
        Day day = RandomDay.of(seed, mostRequests);
        SplittableRandom random = new SplittableRandom(seed * 17 + 3);
        boolean isRound = random.nextBoolean();
        boolean hasMatrices = random.nextInt(3) == 0;
        List<TrafficPeriod> periods = new ArrayList<>();
        for (long from = random.nextInt(3) * 30L * MINUTE; from < 420 * MINUTE; ) {
            ClockTime time = new ClockTime(from);
            double factor = isRound ? FACTORS[random.nextInt(FACTORS.length)] : random.nextDouble(0.4, 2.5);
            periods.add(
                    hasMatrices && random.nextBoolean()
                            ? TrafficPeriod.of(time, matrix(day, random))
                            : TrafficPeriod.of(time, factor));
            from += isRound ? 5L * MINUTE * random.nextInt(1, 20) : random.nextInt(MINUTE, 100 * MINUTE);
        }
        return day.toBuilder().traffic(Traffic.of(periods)).build();
    }

    private static TravelMatrix matrix(Day day, SplittableRandom random) {
        int size = day.places().size();
        double[][] seconds = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                seconds[from][to] =
                        from == to ? 0 : random.nextInt(25) == 0 ? TravelTimes.NO_WAY : random.nextInt(60, 1800);
            }
        }
        return TravelMatrix.ofSeconds(seconds, 30);
    }
}
