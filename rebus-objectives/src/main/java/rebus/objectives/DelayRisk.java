package rebus.objectives;

import rebus.api.plugin.CostContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DelayModel;
import rebus.api.plugin.LaterAddition;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.Spreads;

/** The misses to expect when the plan is driven. The term's weight is what one is worth avoiding. */
public final class DelayRisk extends DeclaredPlugin implements DelayModel, LaterAddition {
    private static final Parameter<Double> DRIVE_SPREAD = Parameter.number(
                    "driveSpread", Spreads.USUAL.drive(), "The standard deviation of a drive, as a share of its time")
            .between(0, Spreads.MOST);
    private static final Parameter<Double> HANDLING_SPREAD = Parameter.number(
                    "handlingSpread",
                    Spreads.USUAL.handling(),
                    "The standard deviation of a boarding or alighting, as a share of its time")
            .between(0, Spreads.MOST);
    private static final Parameter<Double> PER_PICKUP = Parameter.number("perPickup", 1, "For a late pickup");
    private static final Parameter<Double> PER_APPOINTMENT =
            Parameter.number("perAppointment", 3, "For a late drop-off");
    private static final Parameter<Double> PER_RIDE = Parameter.number("perRide", 0.5, "For a ride beyond its limit");

    /** For the service loader. */
    public DelayRisk() {
        super(
                "delay-risk",
                "The windows, promises and ride limits that ordinary delays are expected to break.",
                DRIVE_SPREAD,
                HANDLING_SPREAD,
                PER_PICKUP,
                PER_APPOINTMENT,
                PER_RIDE);
    }

    @Override
    public Spreads spreads(ParameterValues values) {
        return new Spreads(values.get(DRIVE_SPREAD), values.get(HANDLING_SPREAD));
    }

    @Override
    public void bind(CostContext context) {
        double perPickup = context.get(PER_PICKUP);
        double perAppointment = context.get(PER_APPOINTMENT);
        double perRide = context.get(PER_RIDE);
        context.missCost((request, miss) -> switch (miss) {
            case PICKUP -> perPickup;
            case APPOINTMENT -> perAppointment;
            case RIDE -> perRide;
        });
    }
}
