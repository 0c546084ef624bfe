package rebus.studies.running;

import java.util.List;
import java.util.function.Consumer;
import rebus.studies.design.Run;

/** Carries out runs somewhere: on this machine's cores, or on a cluster. */
@FunctionalInterface
public interface Runner {
    /** Reports each result as soon as it has it, one at a time. It returns when all are in, or it is interrupted. */
    void run(List<Run> runs, Consumer<Result> done);
}
