package rebus.core.live.state;

import java.util.ServiceLoader;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;

/** Opens live days. It is found as a service, so that the public interface needs nothing of the code behind it. */
public interface Opener<T> {
    T open(Day day, Plugins plugins, Settings settings, ClockTime now, Search search);

    /**
     * The same day again, with no search and no call into a plugin. A plugin or setting that cannot be used is an alert.
     *
     * @param settings the operator's, which serve the plugins that the day has no keys for
     */
    T restore(DayState state, Plugins plugins, Settings settings);

    DayState stateOf(T live);

    /** The one that there is. */
    @SuppressWarnings("unchecked") // It opens what the caller asks for.
    static <T> Opener<T> find() {
        return ServiceLoader.load(Opener.class, Opener.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}
