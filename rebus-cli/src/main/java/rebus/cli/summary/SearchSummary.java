package rebus.cli.summary;

import static rebus.api.text.Quantities.count;
import static rebus.api.text.Quantities.fixed;
import static rebus.cli.terminal.ProgressBar.bar;

import java.time.Duration;
import rebus.api.plan.Run;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;
import rebus.core.Profile;
import rebus.core.Progress;

/** How the search is going, and how it went. */
public final class SearchSummary {
    private SearchSummary() {}

    /** The status line of a running search. */
    public static String line(Progress progress) {
        String unserved = progress.unserved() == 0 ? "" : ", " + progress.unserved() + " unserved";
        return bar(progress.fraction()) + "  best cost " + fixed(progress.cost(), 2) + unserved + ", "
                + count(progress.iterations(), "step");
    }

    /** Prints where the time went, of which the search was allowed this much, or zero if it went by steps. */
    public static void printRun(Run run, Duration allowed, boolean interrupted, Terminal terminal) {
        String improved = run.iterations() == 0
                ? "not improved"
                : "improved for " + fixed(run.searchMillis() / 1000, 1) + " s in " + count(run.iterations(), "step");
        terminal.say("First plan in " + fixed(run.constructionMillis(), 0) + " ms, " + improved + ".");
        if (interrupted) {
            terminal.say("Interrupted: this is the best plan so far.");
        } else if (run.iterations() == 0 && !allowed.isZero() && run.constructionMillis() >= allowed.toMillis()) {
            long enough = (long) Math.ceil(3 * run.constructionMillis() / 1000);
            terminal.say(
                    "The first plan took all the time. To improve it, allow more, such as --time " + enough + "s.");
        }
    }

    /** Prints the time in each plugin. */
    public static void printProfile(Profile profile, Terminal terminal) {
        Table table = new Table("llrr").row("Plugin", "Shape", "Calls", "Time (ms)");
        for (Profile.Entry entry : profile.entries()) {
            table.row(
                    entry.plugin(),
                    entry.shape(),
                    fixed((double) entry.calls(), 0),
                    fixed(entry.time().toNanos() / 1e6, 1));
        }
        terminal.say("");
        terminal.say(table);
        terminal.say("");
    }
}
