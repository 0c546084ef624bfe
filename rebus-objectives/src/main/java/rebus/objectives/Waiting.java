package rebus.objectives;

import java.time.Duration;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;

/** The paper's waiting time, which may count for less in an empty vehicle. */
public final class Waiting extends DeclaredPlugin implements CostTerm {
    private static final Parameter<Double> QUADRATIC =
            Parameter.number("quadratic", 0, "For the square of a wait in minutes");
    private static final Parameter<Double> LINEAR = Parameter.number("linear", 1, "For a minute of waiting");
    private static final Parameter<Double> WHEN_EMPTY =
            Parameter.number("whenEmpty", 1, "Multiplies the cost of a wait with nobody aboard");

    /** For the service loader. */
    public Waiting() {
        super("waiting", "Standing at a stop until its service may start.", QUADRATIC, LINEAR, WHEN_EMPTY);
    }

    @Override
    public void bind(CostContext context) {
        double quadratic = context.get(QUADRATIC);
        double linear = context.get(LINEAR);
        double whenEmpty = context.get(WHEN_EMPTY);
        if (quadratic > 0 || linear > 0) {
            context.routePrices((vehicle, prices) -> {
                prices.waitAboard().perMinute(linear).squaredBeyond(Duration.ZERO, quadratic);
                prices.waitEmpty().perMinute(whenEmpty * linear).squaredBeyond(Duration.ZERO, whenEmpty * quadratic);
            });
        }
    }
}
