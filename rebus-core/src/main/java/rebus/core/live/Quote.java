package rebus.core.live;

import java.util.List;
import rebus.api.plan.Reason;

/** What could be promised to a caller. */
public interface Quote {
    /** The nearest to the time asked for first; among equally near ones the own fleet, and then the cheaper. */
    List<Offer> offers();

    /** Why each vehicle cannot keep the time asked for; empty if one can. */
    List<Reason> reasons();
}
