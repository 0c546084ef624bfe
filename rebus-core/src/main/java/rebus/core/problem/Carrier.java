package rebus.core.problem;

import com.google.common.collect.ImmutableList;
import java.util.List;
import rebus.api.day.Taxi;
import rebus.api.day.Vehicle;
import rebus.core.binding.Binding;
import rebus.core.binding.Charge;
import rebus.core.binding.Charges;
import rebus.core.binding.ExtraTimes;
import rebus.core.binding.Total;

/** A vehicle or tariff with what it is charged. Its shifts, or its hires, share this. */
public final class Carrier {
    public final int index;
    public final Vehicle vehicle;
    public final Charges charges;
    public final Legs legs;
    public final double useCost;
    public final boolean isTaxi;

    /** The most routes at once: a tariff's count. */
    public final int mostRoutes;

    /** The totals that its routes may add to. */
    public final List<Total> totals;

    final List<ExtraTimes.Handling> extras;

    Carrier(int index, Vehicle vehicle, Binding binding, LegTables tables) {
        this.index = index;
        this.vehicle = vehicle;

        charges = binding.chargesOf(vehicle);
        legs = tables.legsFor(vehicle.speedFactor(), charges.legs());
        useCost = Charge.sum(charges.uses(), vehicle);
        extras = binding.rules().extraTimes().handlingsOf(vehicle);
        totals = ImmutableList.<Total>builder()
                .addAll(binding.rules().totals())
                .addAll(charges.totals())
                .build();
        isTaxi = vehicle instanceof Taxi;
        mostRoutes = vehicle instanceof Taxi taxi ? taxi.count().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
    }
}
