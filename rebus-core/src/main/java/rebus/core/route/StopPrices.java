package rebus.core.route;

import java.util.ArrayList;
import java.util.List;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;

/** The prices on the times of one stop, for vehicles that are charged alike. */
final class StopPrices {
    static final StopPrices NONE = new StopPrices(List.of(), Subject.PICKUP, Guide.NONE, MissPrices.NONE);

    /** A millisecond outside the times that a route rule allows is to outweigh any price, without drowning it in rounding. */
    private static final double OUTSIDE_RULE = 0.2;

    /** On the start of service. */
    final Curve begin;

    /** On the ride that ends here. */
    final Curve ride;

    final Guide guide;
    final MissPrices misses;

    /** {@link #begin} with the costs of the guide. */
    private final Curve guessed;

    /** {@link #guessed} with the margin against a miss. */
    final Curve expected;

    /** {@link #expected} with the limits of the guide. */
    final Curve guided;

    /** Where {@link #expected} is least. */
    final int ideal;

    StopPrices(List<Hinge> hinges, Subject stop, Guide guide, MissPrices misses) {
        this.guide = guide;
        this.misses = misses;
        begin = Curve.of(hinges, stop);
        ride = stop == Subject.DROPOFF ? Curve.of(hinges, Subject.RIDE) : Curve.ZERO;
        List<Hinge> all = new ArrayList<>(hinges);
        guessed = all.addAll(guide.costs()) ? Curve.of(all, stop) : begin;
        expected = all.addAll(misses.margin()) ? Curve.of(all, stop) : guessed;
        int unlimited = all.size();
        if (guide.from() > Guide.NONE.from()) {
            all.add(new Hinge(0, stop, guide.from(), -1, OUTSIDE_RULE, 0));
        }
        if (guide.until() < Guide.NONE.until()) {
            all.add(new Hinge(0, stop, guide.until(), 1, OUTSIDE_RULE, 0));
        }
        guided = all.size() > unlimited ? Curve.of(all, stop) : expected;
        ideal = expected.cheapest();
    }

    /** What the guide says that stop and route costs charge for starting at this time. */
    double guess(int time) {
        return guide.base() + (guessed == begin ? 0 : guessed.at(time) - begin.at(time));
    }
}
