package rebus.core.live.commands;

import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.snapshot.Goals;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.DayState;
import rebus.core.live.state.Opener;

/** The way in to a live day, for its public interface and for a server that stores it. */
public final class DayOpener implements Opener<LiveDay> {
    @Override
    public LiveDay open(Day day, Plugins plugins, Settings settings, ClockTime now, Search search) {
        return new CommandedDay(Opening.open(day, plugins, settings, now, search));
    }

    @Override
    public LiveDay restore(DayState state, Plugins plugins, Settings settings) {
        return new CommandedDay(RunningDay.of(state, Goals.salvaged(plugins, settings, state.settings())));
    }

    @Override
    public DayState stateOf(LiveDay live) {
        return CommandedDay.of(live).state;
    }
}
