package rebus.cli.summary;

import static rebus.api.text.Quantities.count;

import java.util.List;
import rebus.api.plan.Check;
import rebus.cli.terminal.Table;
import rebus.cli.terminal.Terminal;

/** The verdict on a plan, with every broken rule. */
public final class CheckSummary {
    private static final int MOST_NAMED = 6;

    private CheckSummary() {}

    /** Prints it. */
    public static void print(Check check, Terminal terminal) {
        List<String> retimed = check.retimed();
        if (!retimed.isEmpty()) {
            String named = String.join(", ", retimed.subList(0, Math.min(retimed.size(), MOST_NAMED)));
            String others = retimed.size() > MOST_NAMED ? " and " + (retimed.size() - MOST_NAMED) + " more" : "";
            terminal.say("Timed anew, since times were missing or did not hold: " + named + others + ".");
        }
        if (check.broken().isEmpty()) {
            terminal.say("The plan is valid: no rule is broken.");
            return;
        }
        terminal.say(count(check.broken().size(), "broken rule") + ":");
        Table table = new Table("ll");
        check.broken().forEach(reason -> table.row(reason.rule(), reason.message()));
        terminal.say(table);
    }
}
