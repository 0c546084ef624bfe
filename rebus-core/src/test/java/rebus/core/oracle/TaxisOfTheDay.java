package rebus.core.oracle;

import java.util.List;
import rebus.api.day.Taxi;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.VehicleSupply;

/** The core's tests cannot use the built-in supply. */
public final class TaxisOfTheDay extends DeclaredPlugin implements VehicleSupply {
    public TaxisOfTheDay() {
        super("taxis-of-the-day", "The day's taxis.");
    }

    @Override
    public List<Taxi> offer(DayContext context) {
        return context.day().taxis();
    }
}
