package rebus.cli.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rebus.api.plan.Plan;
import rebus.cli.summary.PlanSummary;
import rebus.cli.summary.SearchSummary;
import rebus.cli.terminal.Terminal;
import rebus.core.Profile;
import rebus.core.Search;

@Command(
        name = "plan",
        description = "Plan a day, and print a summary.",
        footer = "%nCtrl-C ends the search early, and writes the best plan so far.",
        sortOptions = false)
final class PlanCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    OutputOptions output;

    @Mixin
    DayOptions input;

    @Mixin
    SearchOptions effort;

    @Option(
            names = "--from",
            paramLabel = "PLAN.json",
            description = "Improve this plan, under the settings that it records. The day may have changed since.")
    @Nullable
    Path from;

    @Option(names = "--profile", description = "Count the calls and the time in each plugin.")
    boolean profiled;

    @Option(
            names = "--paranoid",
            description = "Recompute everything after each step, to catch a faulty plugin. It is very slow.")
    boolean paranoid;

    PlanCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        output.requireWritable(input);
        Search search = effort.search().paranoid(paranoid);
        Profile profile = new Profile();
        SavedPlan earlier = from == null ? null : SavedPlan.read(from);
        try (OpenDay open = earlier == null ? input.open() : input.open(earlier)) {
            BooleanSupplier interrupted = invocation.interruption().watch();
            Plan plan = plan(open, earlier, (profiled ? search.profile(profile) : search).cancelWhen(interrupted));
            output.write(plan, open, input.file);

            Terminal terminal = output.terminal();
            new PlanSummary(open.day, plan, terminal).print(input.file);
            open.sayTravelSource(terminal);
            Duration allowed = search.iterations().isPresent()
                    ? Duration.ZERO
                    : search.time().orElse(open.planner.searchTime(open.day));
            SearchSummary.printRun(plan.run(), allowed, interrupted.getAsBoolean(), terminal);
            if (profiled) {
                SearchSummary.printProfile(profile, terminal);
            }
            if (output.files().isEmpty()) {
                terminal.say("To keep the plan, add --out PLAN.json; to see it, --report R.html.");
            }
            output.sayWritten();
        }
    }

    private Plan plan(OpenDay open, @Nullable SavedPlan earlier, Search search) {
        Terminal terminal = invocation.terminal();
        terminal.status("Making the first plan...");
        Search watched = search.listener(progress -> terminal.status(SearchSummary.line(progress)));
        Plan plan = earlier == null
                ? open.planner.plan(open.day, watched)
                : earlier.handTo(start -> open.planner.improve(open.day, start, watched));
        terminal.clearStatus();
        return plan;
    }
}
