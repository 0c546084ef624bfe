package rebus.studies.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.text.Quantities;
import rebus.studies.design.Measure;
import rebus.studies.findings.Estimate;
import rebus.studies.findings.Findings;
import rebus.studies.paper.Growth;
import rebus.studies.paper.TableOne;

/**
 * Findings as rows of text, for a terminal or a page.
 *
 * @param headings one for each column
 * @param rows the cells
 * @param firstNumeric the first of the columns that hold numbers
 */
public record Tabulation(List<String> headings, List<List<String>> rows, int firstNumeric) {
    private static final List<String> CHIEF =
            List.of("served", "taxi", "unserved", "driving", "deviation", "vehicleHours");
    private static final List<Measure> OF_TABLE_ONE = Measure.ALL.stream()
            .filter(measure -> measure.topic() == Measure.Topic.TABLE_ONE)
            .toList();

    /** The chief means of each variant, and those that the study charts. */
    public static Tabulation overview(Findings findings) {
        return chief(findings, "setting", -1, (variant, measure) -> Numerals.mean(findings.mean(variant, measure)));
    }

    /** The same for each other variant less the baseline. Days differ more than variants do, so these say more. */
    public static Tabulation differences(Findings findings) {
        int baseline = findings.study().baseline();
        return chief(
                findings,
                "less " + name(findings, baseline),
                baseline,
                (variant, measure) -> Numerals.difference(findings.difference(variant, baseline, measure)));
    }

    private static Tabulation chief(
            Findings findings, String heading, int leftOut, BiFunction<Integer, Measure, String> cell) {
        Stream<String> charted = findings.study().tradeOffs().stream().flatMap(List::stream);
        List<Measure> measures = Stream.concat(CHIEF.stream(), charted)
                .distinct()
                .flatMap(key -> findings.measures().stream()
                        .filter(measure -> measure.key().equals(key)))
                .toList();
        return new Tabulation(
                row(heading, measures.stream().map(Measure::key)),
                IntStream.range(0, findings.study().variants().size())
                        .filter(variant -> variant != leftOut)
                        .mapToObj(variant -> row(
                                name(findings, variant),
                                measures.stream().map(measure -> cell.apply(variant, measure))))
                        .toList(),
                1);
    }

    /** Each case of the paper's study, above what the paper printed for it. */
    public static Tabulation besideTableOne(Findings findings) {
        List<List<String>> rows = new ArrayList<>();
        for (int variant = 0; variant < TableOne.PUBLISHED.size(); variant++) {
            rows.add(row(name(findings, variant), means(findings, variant)));
            rows.add(row("in 1995", TableOne.PUBLISHED.get(variant).stream()));
        }
        return new Tabulation(row("", OF_TABLE_ONE.stream().map(Measure::key)), rows, 1);
    }

    /** The verdict on each star of Table 1. */
    public static Tabulation stars(Findings findings) {
        return new Tabulation(
                List.of("Star", "Verdict", "Best rival", "Case less rival", "Days on which it is least"),
                TableOne.stars(findings).stream()
                        .map(star -> List.of(
                                name(findings, star.variant()) + ": least in "
                                        + star.measure().key(),
                                star.verdict().toString(),
                                name(findings, star.rival()),
                                Numerals.difference(star.lead()),
                                Quantities.fixed(100 * star.shareOfDays(), 0) + "%"))
                        .toList(),
                3);
    }

    /** The verdict on each exponent of section 6. */
    public static Tabulation exponents(Growth growth) {
        return new Tabulation(
                List.of("Time against", "Verdict", "Exponent here", "In 1995"),
                List.of(
                        exponent("jobs", growth.ofJobs(), Growth.CLAIMED_FOR_JOBS),
                        exponent("vehicles", growth.ofVehicles(), Growth.CLAIMED_FOR_VEHICLES)),
                2);
    }

    static Tabulation timings(Growth growth) {
        List<Integer> fleets = growth.timings().stream()
                .map(Growth.Timing::vehicles)
                .distinct()
                .toList();
        List<List<String>> rows = growth.timings().stream()
                .map(Growth.Timing::jobs)
                .distinct()
                .map(jobs -> row(
                        jobs + " jobs",
                        growth.timings().stream()
                                .filter(timing -> timing.jobs() == jobs)
                                .map(timing -> Quantities.fixed(timing.millis(), 1))))
                .toList();
        return new Tabulation(row("Milliseconds", fleets.stream().map(size -> size + " vehicles")), rows, 1);
    }

    private static List<String> exponent(String factor, Estimate exponent, int claimed) {
        return List.of(factor, Growth.verdict(exponent, claimed), Numerals.mean(exponent), Integer.toString(claimed));
    }

    private static Stream<String> means(Findings findings, int variant) {
        return OF_TABLE_ONE.stream().map(measure -> Numerals.mean(findings.mean(variant, measure)));
    }

    private static String name(Findings findings, int variant) {
        return findings.study().variants().get(variant).name();
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
