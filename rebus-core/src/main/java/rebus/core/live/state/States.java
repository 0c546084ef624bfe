package rebus.core.live.state;

import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.live.dispatch.Dispatcher;

/** Between a live day and its plain data. */
public final class States {
    private States() {}

    /** What to store. */
    public static DayState of(LiveDay day) {
        return ((Dispatcher) day).state();
    }

    /**
     * The same day again, with no search and no call into a plugin. A plugin or setting that cannot be used is an alert.
     *
     * @param settings the operator's, which serve the plugins that the day has no keys for
     */
    public static LiveDay restore(DayState state, Plugins plugins, Settings settings) {
        return Dispatcher.restore(state, plugins, settings);
    }
}
