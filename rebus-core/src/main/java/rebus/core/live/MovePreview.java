package rebus.core.live;

import java.util.List;
import rebus.api.plan.Cost;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;

/** What a move would do. */
public interface MovePreview {
    /** The rules that it would break, or miss by more than now. Unless there are none, it has to be forced. */
    List<Reason> broken();

    /** The change in the plan's cost. */
    Cost change();

    /** The trip after the move. */
    Trip trip();

    /** The routes that would change, as they would be. One that would no longer be driven is left out. */
    List<Route> routes();
}
