package rebus.core.live;

import java.util.List;
import rebus.api.plan.Reason;

/** What came of taking a command back. */
public interface Undo {
    /** The day to go on with. It is the same as before if nothing was left to take back. */
    LiveDay day();

    /** What could not be put back as it was: a rider who is now late, with another vehicle, or without one. */
    List<Reason> misfits();
}
