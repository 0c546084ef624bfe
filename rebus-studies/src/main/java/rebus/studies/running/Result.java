package rebus.studies.running;

import java.io.Serializable;
import java.util.Map;
import rebus.studies.design.Run;

/**
 * What came of a run.
 *
 * @param run which
 * @param figures by the keys of their measures; none if it failed
 * @param error why it failed, in the words that a command would have used; empty if it did not
 * @param isBadInput whether it failed in a way that the user can mend
 */
public record Result(Run run, Map<String, Double> figures, String error, boolean isBadInput) implements Serializable {
    /** A run that gave its figures. */
    public static Result of(Run run, Map<String, Double> figures) {
        return new Result(run, figures, "", false);
    }

    /** Whether it gave none. */
    public boolean failed() {
        return !error.isEmpty();
    }
}
