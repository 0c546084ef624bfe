package rebus.taxi;

import java.util.List;
import rebus.api.day.Taxi;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.VehicleSupply;

/** Offers the tariffs that the day lists. */
public final class TaxiSupply extends DeclaredPlugin implements VehicleSupply {

    /** For the service loader. */
    public TaxiSupply() {
        super("taxis", "Hires taxis at the day's tariffs.");
    }

    @Override
    public List<Taxi> offer(DayContext context) {
        return context.day().taxis();
    }
}
