package rebus.studies.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static rebus.io.export.Table.guarded;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.studies.design.Measure;
import rebus.studies.design.Study;
import rebus.studies.findings.Estimate;
import rebus.studies.findings.Findings;
import rebus.studies.running.Result;

/** A study's tables. What the wall clock measured is kept apart, so that the others repeat to the byte. */
public final class CsvFiles {
    private static final int DECIMALS = 6;

    private CsvFiles() {}

    /** A row for each variant: its means, its numbers of runs, and the margins of the means. */
    public static byte[] summary(Findings findings) {
        return byVariant(findings, findings::mean);
    }

    /** The same, for each variant less the baseline. */
    public static byte[] differences(Findings findings) {
        int baseline = findings.study().baseline();
        return byVariant(findings, (variant, measure) -> findings.difference(variant, baseline, measure));
    }

    /** A row for each run. */
    public static byte[] runs(Findings findings) {
        return byRun(findings, measures(findings, false));
    }

    /** A row for each run, with how long it took. */
    public static byte[] timings(Findings findings) {
        return byRun(findings, measures(findings, true));
    }

    private static byte[] byVariant(Findings findings, BiFunction<Integer, Measure, Estimate> source) {
        List<Measure> measures = measures(findings, false);
        Stream<String> headings = join(
                Stream.of("setting"),
                measures.stream().map(Measure::key),
                Stream.of("runs", "failed"),
                measures.stream().map(measure -> measure.key() + "Ci95"));
        return csv(
                headings, IntStream.range(0, findings.study().variants().size()).mapToObj(variant -> {
                    List<Estimate> estimates = measures.stream()
                            .map(measure -> source.apply(variant, measure))
                            .toList();
                    return join(
                            Stream.of(guarded(
                                    findings.study().variants().get(variant).name())),
                            estimates.stream().map(estimate -> number(estimate.mean())),
                            Stream.of(count(findings.results(), variant), count(findings.failed(), variant)),
                            estimates.stream().map(estimate -> number(estimate.margin())));
                }));
    }

    private static byte[] byRun(Findings findings, List<Measure> measures) {
        Study study = findings.study();
        return csv(
                join(Stream.of("setting", "day", "seed"), measures.stream().map(Measure::key), Stream.of("error")),
                findings.results().stream()
                        .map(result -> join(
                                Stream.of(
                                        guarded(study.variantOf(result.run())),
                                        guarded(study.dayOf(result.run())),
                                        Long.toString(result.run().seed())),
                                measures.stream()
                                        .map(measure ->
                                                number(result.figures().getOrDefault(measure.key(), Double.NaN))),
                                Stream.of(guarded(result.error())))));
    }

    private static List<Measure> measures(Findings findings, boolean ofSpeed) {
        return findings.measures().stream()
                .filter(measure -> (measure.topic() == Measure.Topic.SPEED) == ofSpeed)
                .toList();
    }

    private static String count(List<Result> results, int variant) {
        return Long.toString(results.stream()
                .filter(result -> result.run().variant() == variant)
                .count());
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }

    @SafeVarargs
    private static Stream<String> join(Stream<String>... parts) {
        List<String> cells = new ArrayList<>();
        for (Stream<String> part : parts) {
            part.forEach(cells::add);
        }
        return cells.stream();
    }

    private static byte[] csv(Stream<String> headings, Stream<Stream<String>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(headings.toList());
            rows.forEach(row -> csv.writeRecord(row.toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(UTF_8);
    }
}
