package rebus.studies.simulation;

import java.util.List;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.live.LiveDay;

/** How a simulated day went. */
public final class Outcome {
    private final LiveDay live;
    private final Plan hindsight;
    private final List<Figure> figures;

    Outcome(LiveDay live, Plan hindsight, List<Figure> figures) {
        this.live = live;
        this.hindsight = hindsight;
        this.figures = List.copyOf(figures);
    }

    /** What was driven. */
    public Plan driven() {
        return live.plan();
    }

    /** The day of {@link #driven()}: with the promises that were made, the breakdowns, and the requests of rescued riders. */
    public Day day() {
        return live.day();
    }

    /** The plan of one who knew every booking, cancellation and no-show ahead, and met no delay or breakdown. */
    public Plan hindsight() {
        return hindsight;
    }

    /** The same figures for every day, in the same order. */
    public List<Figure> figures() {
        return figures;
    }

    /** The value of the figure with a key. */
    public double figure(String key) {
        return figures.stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no figure " + key))
                .value();
    }
}
