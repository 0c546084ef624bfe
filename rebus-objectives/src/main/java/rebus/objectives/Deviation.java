package rebus.objectives;

import rebus.api.day.Request;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.TimedStop;

/** The paper's deviation from the desired time. The term's weight is its c_dev. */
public final class Deviation implements CostTerm {

    @Override
    public String name() {
        return "deviation";
    }

    @Override
    public String description() {
        return "The square of the minutes between the planned time and the one desired or promised.";
    }

    @Override
    public void bind(CostContext context) {
        context.stopCost(Deviation::squaredMinutes);
    }

    private static double squaredMinutes(TimedStop stop) {
        Request request = stop.request().orElse(null);
        if (request == null || stop.kind() != request.targetStop()) {
            return 0;
        }
        double minutes = (stop.beginMillis() - request.targetTime().millis()) / 60_000.0;
        return minutes * minutes;
    }
}
