package rebus.cli.commands;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rebus.api.plan.Check;
import rebus.cli.summary.CheckSummary;
import rebus.cli.summary.PlanSummary;

@Command(
        name = "check",
        description = "Time, price and check a plan, and list each broken rule.",
        footer = "%nThe settings that the plan records apply, unless options say otherwise.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    @Mixin
    OutputOptions output;

    @Mixin
    DayOptions input;

    @Parameters(index = "1", paramLabel = "PLAN.json", description = "The plan. Its times may be missing or stale.")
    Path planFile;

    @Override
    public Integer call() {
        output.requireWritable(input);
        SavedPlan saved = SavedPlan.read(planFile);
        try (OpenDay open = input.open(saved)) {
            Check check = saved.handTo(plan -> open.planner.check(open.day, plan));
            output.write(check.plan(), check.broken(), open, input.file);
            new PlanSummary(open.day, check.plan(), output.terminal()).print(input.file);
            open.sayTravelSource(output.terminal());
            CheckSummary.print(check, output.terminal());
            output.sayWritten();
            return check.broken().isEmpty() ? ExitStatus.DONE : ExitStatus.BROKEN_RULE;
        }
    }
}
