package rebus.core.binding;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plugin.TimeLimits;

/** Asks one constraint for its limits on one request, and adds them to a list. */
record LimitQuestion(String rule, Request request, List<Limit> answers) implements TimeLimits {
    /** Returns a digest of the answers, by which a probe can tell whether they are the same each time. */
    double putTo(BiConsumer<Request, TimeLimits> source) {
        int before = answers.size();
        source.accept(request, this);
        double digest = 0;
        for (int index = before; index < answers.size(); index++) {
            digest += 31.0 * answers.get(index).least() + answers.get(index).most();
        }
        return digest;
    }

    @Override
    public void pickupWithin(Window window) {
        within(StopKind.PICKUP, window);
    }

    @Override
    public void dropoffWithin(Window window) {
        within(StopKind.DROPOFF, window);
    }

    @Override
    public void rideAtMost(Duration longest) {
        if (longest.isNegative()) {
            throw new IllegalArgumentException("a ride cannot be limited to " + longest);
        }
        if (longest.toSeconds() <= ClockTime.LAST.millis() / 1000) {
            answers.add(new Limit(rule, null, 0, longest.toMillis()));
        }
    }

    private void within(StopKind stop, Window window) {
        answers.add(
                new Limit(rule, stop, window.opens().millis(), window.closes().millis()));
    }

    @Override
    public String toString() {
        return request.id();
    }
}
