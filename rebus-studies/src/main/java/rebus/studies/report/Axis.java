package rebus.studies.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import rebus.api.text.Quantities;
import rebus.studies.design.Measure;
import rebus.studies.findings.Findings;

/** One measure's means laid along a scale with round ticks. */
final class Axis {
    private static final int ROUGH_TICKS = 6;
    private static final double MARGIN = 0.06;
    private static final double SMALLEST_SPAN = 1e-9;

    final Measure measure;
    private final double[] means;
    private final double least;
    private final double span;

    Axis(Findings findings, Measure measure) {
        this.measure = measure;
        means = IntStream.range(0, findings.study().variants().size())
                .mapToDouble(variant -> findings.mean(variant, measure).mean())
                .toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(means).filter(Double::isFinite).summaryStatistics();
        double width = range.getMax() - range.getMin();
        double margin = width > SMALLEST_SPAN ? MARGIN * width : 1;
        least = range.getCount() == 0 ? 0 : range.getMin() - margin;
        span = range.getCount() == 0 ? 1 : width + 2 * margin;
    }

    /** The means, turned so that less is better. */
    double[] losses() {
        return Arrays.stream(means)
                .map(mean -> measure.higherIsBetter() ? -mean : mean)
                .toArray();
    }

    /** How far along a variant lies, from 0 to 1; NaN if it has no mean. */
    double position(int variant) {
        return positionOf(means[variant]);
    }

    double positionOf(double value) {
        return (value - least) / span;
    }

    List<Double> ticks() {
        double step = step();
        return LongStream.rangeClosed((long) Math.ceil(least / step), (long) Math.floor((least + span) / step))
                .mapToObj(multiple -> multiple * step)
                .toList();
    }

    String label(double tick) {
        return Quantities.fixed(tick, (int) Math.max(0, Math.ceil(-Math.log10(step()) - SMALLEST_SPAN)));
    }

    String title() {
        return measure.heading() + (measure.higherIsBetter() ? ", more is better" : ", less is better");
    }

    private double step() {
        double power = Math.pow(10, Math.floor(Math.log10(span / ROUGH_TICKS)));
        double rough = span / ROUGH_TICKS / power;
        return power * (rough < 1.5 ? 1 : rough < 3.5 ? 2 : rough < 7.5 ? 5 : 10);
    }
}
