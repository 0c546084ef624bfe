package rebus.studies.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Unserved;
import rebus.api.plugin.Parameter;
import rebus.core.AddedTimes;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;

/**
 * What will happen on one day: who calls when, who cancels or is not there, how long each drive takes and what breaks down.
 * It is immutable. Each event is drawn from the seed and the id of its request or vehicle, so that all settings and fleets
 * meet the same ones.
 *
 * <pre>{@code
 * Settings settings = Settings.preset("default")
 *         .declaring(Simulation.SECTION, Simulation.PARAMETERS)
 *         .with("simulation.bookedLive", "0.3");
 * Outcome outcome = Simulation.of(day, settings, 1).run(Plugins.installed(), Search.standard());
 * }</pre>
 */
public final class Simulation {
    /** The first part of the keys of its settings. */
    public static final String SECTION = "simulation";

    /** Its settings. By default nothing is disturbed. */
    public static final List<Parameter<?>> PARAMETERS = Script.PARAMETERS;

    /** It keeps riders with the fleet, but nobody pays it. One taxi more would drown all other costs. */
    private static final String SURCHARGE = "objectives.taxi-fare.perRequest";

    private final Day day;
    private final Settings settings;
    private final Script script;

    private Simulation(Day day, Settings settings, Script script) {
        this.day = day;
        this.settings = settings;
        this.script = script;
    }

    /**
     * Draws the events.
     *
     * @throws BadInputException if a setting of the section is wrong
     */
    public static Simulation of(Day day, Settings settings, long seed) {
        return new Simulation(day, settings.declaring(SECTION, PARAMETERS), new Script(day, settings, seed));
    }

    /** The day as it is known before it starts. Open the live day on this. */
    public Day bookedAhead() {
        return day.withOnly(request -> !script.isBookedLive(request.id()));
    }

    /**
     * Plays the callers and the drivers from the live day's clock up to a time. It keeps no state, so the live day may take
     * other commands between two calls. Replanning is left to the caller.
     */
    public LiveDay advance(LiveDay live, ClockTime to) {
        return new Playback(script, place -> Duration.ZERO).advance(live, to);
    }

    /**
     * Lives through the whole day, replanning as often as {@code live.replanEvery} says if anything has gone against the
     * plan. With a search by iterations, all but the wall-clock figures are repeatable.
     *
     * @param search for the first plan, and for the plan with hindsight
     */
    public Outcome run(Plugins plugins, Search search) {
        LiveDay live = LiveDay.open(bookedAhead(), plugins, settings, search);
        Plan first = live.plan();
        Playback playback = new Playback(script, AddedTimes.of(plugins, settings, live.day())::atPlace);
        Search replanning =
                search.iterations(script.replanIterations()).threads(1).listener(progress -> {});
        while (!playback.isOver(live)) {
            live = playback.advance(
                    live,
                    live.replanEvery().isZero() ? ClockTime.LAST : live.now().plus(live.replanEvery()));
            if (playback.takeNews() && !live.replanEvery().isZero()) {
                live = live.replan(replanning);
            }
        }
        Set<String> calledOff = live.plan().unserved().stream()
                .filter(left -> left.status() != Unserved.Status.UNSERVED)
                .map(Unserved::job)
                .filter(script::isUnwanted)
                .collect(Collectors.toSet());
        Day wanted = day.withOnly(request -> !calledOff.contains(request.id()));
        Plan hindsight = wanted.equals(bookedAhead())
                ? first
                : Planner.of(plugins, settings).plan(wanted, search);
        Settings fair = live.settings().containsKey(SURCHARGE) ? settings.with(SURCHARGE, "0") : settings;
        Scorecard.Costs costs = new Scorecard.Costs(
                live.configure(plugins, fair).plan().cost().total(),
                Planner.of(plugins, fair).check(wanted, hindsight).plan().cost().total());
        return new Outcome(
                live, hindsight, new Scorecard(day, script, live, hindsight, costs, playback.bookingNanos()).figures());
    }
}
