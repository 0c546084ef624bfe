package rebus.studies.paper;

import java.util.List;
import java.util.stream.IntStream;
import rebus.api.plan.Statistic;
import rebus.studies.design.Measure;
import rebus.studies.findings.Estimate;
import rebus.studies.findings.Findings;

/** The paper's Table 1, and whether its stars hold on other days. A star says that a case has its column's least. */
public final class TableOne {
    /** For each case, the eight statistics as Madsen, Ravn and Rygaard (1995) print them. */
    public static final List<List<String>> PUBLISHED = List.of(
            List.of("27", "24.59*", "23.63", "5.56", "41.6", "9.56", "6.69", "2.48"),
            List.of("27", "28.15", "23.70", "3.44*", "33.63", "10.85", "6.41", "2.09"),
            List.of("26", "28.27", "23.63", "4.27", "41.37", "10.92", "3.88*", "2.22"),
            List.of("26", "27.04", "25.77", "5.15", "43.10", "9.42*", "5.46", "2.22"));

    private static final List<Statistic> STARRED =
            List.of(Statistic.DRIVING, Statistic.WAITING, Statistic.DEVIATION, Statistic.EMPTY);

    private TableOne() {}

    /** What the days say of a star. */
    public enum Verdict {
        /** The case is below each other case, by more than the paired interval. */
        HOLDS("holds"),
        /** Another case is below it, by more than the paired interval. */
        FAILS("does not hold"),
        /** Neither. */
        UNDECIDED("undecided");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /**
     * One star, tested.
     *
     * @param variant the index of its case
     * @param measure its column
     * @param rival the index of the lowest of the other cases
     * @param lead the case less that rival, day by day
     * @param shareOfDays on which the case is the lowest, from 0 to 1
     * @param verdict whether it holds
     */
    public record Star(int variant, Measure measure, int rival, Estimate lead, double shareOfDays, Verdict verdict) {}

    /** Tests each star against the findings of the paper's study. */
    public static List<Star> stars(Findings findings) {
        return IntStream.range(0, STARRED.size())
                .mapToObj(variant -> star(findings, variant, Measure.of(STARRED.get(variant))))
                .toList();
    }

    private static Star star(Findings findings, int variant, Measure measure) {
        int rival = -1;
        Estimate least = Estimate.UNKNOWN;
        boolean belowAll = true;
        boolean aboveAny = false;
        for (int other = 0; other < STARRED.size(); other++) {
            if (other != variant) {
                Estimate lead = findings.difference(variant, other, measure);
                belowAll &= lead.isBelow(0);
                aboveAny |= lead.isAbove(0);
                if (rival < 0 || lead.mean() > least.mean()) {
                    rival = other;
                    least = lead;
                }
            }
        }
        Verdict otherwise = aboveAny ? Verdict.FAILS : Verdict.UNDECIDED;
        double share = findings.shareLowest(variant, measure).mean();
        return new Star(variant, measure, rival, least, share, belowAll ? Verdict.HOLDS : otherwise);
    }
}
