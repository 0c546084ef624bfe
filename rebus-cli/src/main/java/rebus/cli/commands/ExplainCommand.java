package rebus.cli.commands;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rebus.api.plan.Explanation;
import rebus.cli.summary.ExplanationSummary;

@Command(
        name = "explain",
        description = "Say why a job is in its vehicle, or why no vehicle can take it.",
        footer = "%nThe settings that the plan records apply, unless options say otherwise.",
        sortOptions = false)
final class ExplainCommand implements Runnable {
    private final Invocation invocation;

    @Mixin
    DayOptions input;

    @Parameters(index = "1", paramLabel = "PLAN.json", description = "The plan.")
    Path planFile;

    @Parameters(index = "2", paramLabel = "JOB", description = "The id of a request or a break.")
    String job;

    @Option(names = "--all", description = "List every vehicle, also in a large fleet.")
    boolean all;

    ExplainCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        SavedPlan saved = SavedPlan.read(planFile);
        try (OpenDay open = input.open(saved)) {
            Explanation why = saved.handTo(plan -> open.planner.explain(open.day, plan, job));
            new ExplanationSummary(why, all, invocation.terminal()).print(open.day);
        }
    }
}
