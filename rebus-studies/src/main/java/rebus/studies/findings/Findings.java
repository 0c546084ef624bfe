package rebus.studies.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rebus.studies.design.Measure;
import rebus.studies.design.Run;
import rebus.studies.design.Study;
import rebus.studies.running.Result;

/**
 * The results of a study, and what follows from them.
 *
 * <p>Runs on the same day are alike, so a day counts as one sample: the mean over its seeds. Only in a study of a
 * single day is each seed a sample.
 */
public final class Findings {
    private static final Comparator<Run> IN_TABLES =
            Comparator.comparingInt(Run::variant).thenComparingInt(Run::day).thenComparingLong(Run::seed);

    private final Study study;
    private final List<Result> results;
    private final Map<Run, Result> byRun = new HashMap<>();
    private final List<Measure> measures;

    /** From results in any order, which may be fewer than the study's runs, and the measures that they can have. */
    public Findings(Study study, List<Measure> known, List<Result> results) {
        this.study = study;
        this.results = results.stream()
                .sorted(Comparator.comparing(Result::run, IN_TABLES))
                .toList();
        results.forEach(result -> byRun.put(result.run(), result));
        measures = known.stream()
                .filter(measure -> measure.topic() == Measure.Topic.TABLE_ONE
                        || results.stream().anyMatch(result -> result.figures().containsKey(measure.key())))
                .toList();
    }

    /** The study. */
    public Study study() {
        return study;
    }

    /** By variant, day and seed. */
    public List<Result> results() {
        return results;
    }

    /** The results of the runs that failed. */
    public List<Result> failed() {
        return results.stream().filter(Result::failed).toList();
    }

    /** How many runs have not been tried. */
    public int missing() {
        return study.variants().size() * study.days().size() * study.seeds().size() - results.size();
    }

    /** Table 1's measures, and the others that some run gave. */
    public List<Measure> measures() {
        return measures;
    }

    /** Over the runs of a variant that gave the measure. */
    public Estimate mean(int variant, Measure measure) {
        return Estimate.of(samples(variant, run -> figure(run, measure)));
    }

    /** By how much a variant exceeds another, over the days and seeds on which both gave the measure. */
    public Estimate difference(int variant, int other, Measure measure) {
        return Estimate.of(samples(variant, run -> {
            Double own = figure(run, measure);
            Double theirs = figure(new Run(other, run.day(), run.seed()), measure);
            return own == null || theirs == null ? null : own - theirs;
        }));
    }

    /** The share of the days on which no variant is lower than this one, from 0 to 1. */
    public Estimate shareLowest(int variant, Measure measure) {
        return Estimate.of(samples(variant, run -> {
            Double own = figure(run, measure);
            for (int other = 0; own != null && other < study.variants().size(); other++) {
                Double theirs = figure(new Run(other, run.day(), run.seed()), measure);
                if (theirs != null && theirs < own) {
                    return 0.0;
                }
            }
            return own == null ? null : 1.0;
        }));
    }

    private @Nullable Double figure(Run run, Measure measure) {
        Result result = byRun.get(run);
        return result == null ? null : result.figures().get(measure.key());
    }

    private interface Figure {
        @Nullable
        Double of(Run run);
    }

    private double[] samples(int variant, Figure figure) {
        Map<Long, List<Double>> bySample = new TreeMap<>();
        for (int day = 0; day < study.days().size(); day++) {
            for (long seed : study.seeds()) {
                Double value = figure.of(new Run(variant, day, seed));
                if (value != null) {
                    long sample = study.days().size() > 1 ? day : seed;
                    bySample.computeIfAbsent(sample, key -> new ArrayList<>()).add(value);
                }
            }
        }
        return bySample.values().stream()
                .mapToDouble(values -> values.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
