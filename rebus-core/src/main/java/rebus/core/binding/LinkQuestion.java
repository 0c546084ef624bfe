package rebus.core.binding;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plugin.Links;

/** Asks one constraint for the links of one request, and adds them to a list. */
record LinkQuestion(String rule, Request request, List<Link> answers) implements Links {
    private static final Duration LONGEST = Duration.ofMillis(ClockTime.LAST.millis());

    /** Returns a digest of the answers, by which a probe can tell whether they are the same each time. */
    double putTo(BiConsumer<Request, Links> source) {
        int before = answers.size();
        source.accept(request, this);
        return answers.subList(before, answers.size()).hashCode();
    }

    @Override
    public void servedWith(String other) {
        add(Link.Kind.SERVED_WITH, other, 0);
    }

    @Override
    public void sameVehicleAs(String other) {
        add(Link.Kind.SAME_VEHICLE, other, 0);
    }

    @Override
    public void sameRouteAs(String other) {
        add(Link.Kind.SAME_ROUTE, other, 0);
    }

    @Override
    public void after(String other, Duration stay) {
        if (stay.isNegative() || stay.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("a stay cannot be " + stay);
        }
        if (other.equals(request.id())) {
            throw new IllegalArgumentException(other + " cannot come after itself");
        }
        add(Link.Kind.AFTER, other, (int) stay.toMillis());
    }

    private void add(Link.Kind kind, String other, int stay) {
        if (!other.equals(request.id())) {
            answers.add(new Link(rule, kind, other, stay));
        }
    }

    @Override
    public String toString() {
        return request.id();
    }
}
