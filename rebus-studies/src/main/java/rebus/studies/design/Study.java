package rebus.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Variants to compare, each on the same days with the same seeds.
 *
 * @param brief what it was read from
 * @param title the heading of its report
 * @param days at least one
 * @param seeds at least one
 * @param variants at least one
 * @param baseline the index of the variant that the others are held against
 * @param tradeOffs for each chart, the keys of the two measures that it shows first: across, and up
 */
public record Study(
        Brief brief,
        String title,
        List<StudyDay> days,
        List<Long> seeds,
        List<Variant> variants,
        int baseline,
        List<List<String>> tradeOffs) {

    /** Every run, day by day, so that a study that is cut short has whole pairs. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (int day = 0; day < days.size(); day++) {
            for (long seed : seeds) {
                for (int variant = 0; variant < variants.size(); variant++) {
                    runs.add(new Run(variant, day, seed));
                }
            }
        }
        return runs;
    }

    /** The name of a run's variant. */
    public String variantOf(Run run) {
        return variants.get(run.variant()).name();
    }

    /** The name of a run's day. */
    public String dayOf(Run run) {
        return days.get(run.day()).name();
    }

    /** The files and folders that it needs, as it names them. */
    public List<String> inputs() {
        Stream<String> dayFiles =
                days.stream().filter(StudyDay.FromFile.class::isInstance).map(StudyDay::name);
        Stream<String> others = variants.stream()
                .flatMap(variant -> Stream.concat(variant.config().stream(), variant.plugins().stream()));
        return Stream.concat(dayFiles, others).distinct().toList();
    }
}
