package rebus.cli.commands;

import java.nio.file.Path;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.plan.Plan;
import rebus.io.PlanFile;

/** A plan, and the file that it was read from. */
record SavedPlan(Plan plan, Path file) {
    static SavedPlan read(Path file) {
        return new SavedPlan(PlanFile.read(file), file);
    }

    /** Gives the plan to the planner, whose complaints about it then name the file. */
    <T> T handTo(Function<Plan, T> planner) {
        try {
            return planner.apply(plan);
        } catch (BadInputException bad) {
            throw new BadInputException(bad.faults().stream().map(this::placed).toList());
        }
    }

    private Fault placed(Fault fault) {
        boolean inPlan = fault.place().startsWith("routes") || fault.place().startsWith("unserved");
        return inPlan && fault.source().isEmpty() ? fault.in(file.toString()) : fault;
    }
}
