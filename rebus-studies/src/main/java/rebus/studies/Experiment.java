package rebus.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import rebus.api.Product;
import rebus.io.json.Json;
import rebus.io.output.AtomicFile;
import rebus.studies.design.Run;
import rebus.studies.design.Study;
import rebus.studies.findings.Findings;
import rebus.studies.paper.Growth;
import rebus.studies.report.CsvFiles;
import rebus.studies.report.StudyPage;
import rebus.studies.running.Journal;
import rebus.studies.running.Laboratory;
import rebus.studies.running.Provenance;
import rebus.studies.running.Result;
import rebus.studies.running.Runner;

/**
 * A study that has been carried out, as far as it got.
 *
 * @param findings what its runs gave
 * @param resumed how many of them an earlier start had done
 * @param growth how the time of insertion grows, if it is the paper's study and whole
 */
public record Experiment(Findings findings, int resumed, Optional<Growth> growth) {
    /** The page in a study's folder. */
    public static final String REPORT = "report.html";

    private static final int MOST_FAILURES_TOLD = 5;

    /**
     * How far a study has come.
     *
     * @param resumed the runs that an earlier start had done
     * @param done those and the ones since
     * @param total all runs
     */
    public record Progress(int resumed, int done, int total) {}

    /** Does the runs that the folder does not have yet, and writes every file anew. */
    public static Experiment conduct(
            Laboratory laboratory, Runner runner, Path folder, Product product, Consumer<Progress> listener) {
        AtomicFile.requireWritable(folder.resolve(REPORT));
        Provenance provenance = new Provenance(laboratory, product);
        try (Journal journal = new Journal(folder, provenance)) {
            List<Run> all = laboratory.study().runs();
            List<Result> results = new ArrayList<>();
            List<Run> pending = new ArrayList<>();
            all.forEach(run -> journal.find(run).ifPresentOrElse(results::add, () -> pending.add(run)));
            int resumed = results.size();
            listener.accept(new Progress(resumed, resumed, all.size()));
            runner.run(pending, result -> {
                journal.add(result);
                results.add(result);
                listener.accept(new Progress(resumed, results.size(), all.size()));
            });
            Findings findings = new Findings(laboratory.study(), laboratory.measures(), results);
            Experiment experiment = new Experiment(findings, resumed, growth(laboratory, findings));
            experiment.write(folder, provenance);
            return experiment;
        }
    }

    /** Lines on the runs that failed or were not reached; none if all went well. */
    public List<String> troubles() {
        List<String> lines = new ArrayList<>();
        Study study = findings.study();
        List<Result> failed = findings.failed();
        if (!failed.isEmpty()) {
            lines.add(failed.size() + " of " + findings.results().size() + " runs failed, as runs.csv lists:");
        }
        failed.stream()
                .limit(MOST_FAILURES_TOLD)
                .forEach(result -> lines.add("  " + study.variantOf(result.run()) + " on " + study.dayOf(result.run())
                        + ": " + result.error()));
        if (findings.missing() > 0) {
            lines.add("Interrupted with " + findings.missing() + " runs to go. The same command resumes the study.");
        }
        return lines;
    }

    /** 0 if it is whole; 2 if runs failed on bad input alone, 3 on anything else; 130, as for Ctrl-C, if it was cut short. */
    public int exitStatus() {
        if (findings.missing() > 0) {
            return 130;
        }
        return findings.failed().stream()
                .mapToInt(result -> result.isBadInput() ? 2 : 3)
                .max()
                .orElse(0);
    }

    private static Optional<Growth> growth(Laboratory laboratory, Findings findings) {
        return laboratory.study().brief().isPaper() && findings.missing() == 0
                ? Optional.of(Growth.measure(laboratory.setups().get(0).planner()))
                : Optional.empty();
    }

    private void write(Path folder, Provenance provenance) {
        AtomicFile.write(folder.resolve("summary.csv"), CsvFiles.summary(findings));
        AtomicFile.write(folder.resolve("runs.csv"), CsvFiles.runs(findings));
        AtomicFile.write(folder.resolve("differences.csv"), CsvFiles.differences(findings));
        AtomicFile.write(folder.resolve("timings.csv"), CsvFiles.timings(findings));
        AtomicFile.write(folder.resolve("provenance.json"), Json.bytes(provenance.json()));
        AtomicFile.write(
                folder.resolve(REPORT),
                StudyPage.of(findings, growth, provenance.json()).getBytes(UTF_8));
    }
}
