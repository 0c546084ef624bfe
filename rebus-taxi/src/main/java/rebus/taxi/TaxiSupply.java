package rebus.taxi;

import java.util.List;
import rebus.api.day.Taxi;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.VehicleSupply;

/** Offers the tariffs that the day lists. */
public final class TaxiSupply implements VehicleSupply {

    @Override
    public String name() {
        return "taxis";
    }

    @Override
    public String description() {
        return "Hires taxis at the day's tariffs.";
    }

    @Override
    public List<Taxi> offer(DayContext context) {
        return context.day().taxis();
    }
}
