package rebus.cli.summary;

import static rebus.api.text.Quantities.count;
import static rebus.cli.terminal.ProgressBar.bar;

import java.nio.file.Path;
import java.time.Duration;
import rebus.api.text.Durations;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;
import rebus.studies.Experiment;
import rebus.studies.design.Study;
import rebus.studies.findings.Findings;
import rebus.studies.report.Tabulation;

/** How a study is going, and what it found. */
public final class StudySummary {
    private final Terminal terminal;
    private final long began = System.nanoTime();

    /** For a study that starts now. */
    public StudySummary(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Shows the runs that are done, and the time that the rest should take. */
    public void showProgress(Experiment.Progress progress) {
        int fresh = progress.done() - progress.resumed();
        double seconds = (System.nanoTime() - began) / 1e9;
        String left = fresh == 0 || progress.done() == progress.total()
                ? ""
                : ", about "
                        + Durations.format(Duration.ofSeconds(
                                (long) Math.ceil(seconds / fresh * (progress.total() - progress.done()))))
                        + " left";
        terminal.status(bar((double) progress.done() / progress.total()) + "  " + progress.done() + " of "
                + count(progress.total(), "run") + left);
    }

    /** Prints the chief findings, and what went wrong. */
    public void print(Experiment experiment, Path folder) {
        Findings findings = experiment.findings();
        Study study = findings.study();
        terminal.say(study.title());
        terminal.say(count(study.variants().size(), "setting") + " on "
                + count(study.days().size(), "day") + ", means with 95% intervals");
        if (study.brief().isPaper()) {
            print(Tabulation.besideTableOne(findings));
            print(Tabulation.stars(findings));
        } else {
            print(Tabulation.overview(findings));
            if (study.variants().size() > 1) {
                print(Tabulation.differences(findings));
            }
        }
        experiment.growth().map(Tabulation::exponents).ifPresent(this::print);
        terminal.say("");
        if (experiment.resumed() > 0) {
            terminal.say("Kept " + count(experiment.resumed(), "run") + " from an earlier start.");
        }
        terminal.say("Wrote " + folder.resolve(Experiment.REPORT) + ", with summary.csv and runs.csv beside it.");
        experiment.troubles().forEach(terminal::warn);
    }

    private void print(Tabulation tabulation) {
        int numeric = tabulation.headings().size() - tabulation.firstNumeric();
        Table table = new Table("l".repeat(tabulation.firstNumeric()) + "r".repeat(numeric)).row(tabulation.headings());
        tabulation.rows().forEach(table::row);
        terminal.say("");
        terminal.say(table);
    }
}
