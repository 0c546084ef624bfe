package rebus.server.days;

import java.util.function.Supplier;
import rebus.server.monitoring.PluginWatchdog;
import rebus.server.storage.DayStore;

/** What every day of a server shares. */
record DayServices(DayStore store, SteadyClock clock, PluginWatchdog watchdog, Supplier<PluginSetup> pluginSetup) {}
