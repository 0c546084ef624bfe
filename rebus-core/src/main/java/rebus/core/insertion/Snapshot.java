package rebus.core.insertion;

import java.util.List;
import rebus.core.route.Tour;

/** The tours of a schedule at one moment, by slot. */
public record Snapshot(List<Tour> tours, Score score) {
    /** The other if it is better, else this. */
    public Snapshot orBetter(Snapshot other) {
        return other.isBetterThan(this) ? other : this;
    }

    public boolean isBetterThan(Snapshot other) {
        return score.isBetterThan(other.score);
    }
}
