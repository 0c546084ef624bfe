package rebus.core.binding;

import org.jspecify.annotations.Nullable;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DelayModel;
import rebus.api.plugin.Spreads;
import rebus.core.settings.Configuration;
import rebus.core.settings.Configured;
import rebus.core.settings.Values;

/**
 * What the delay models say of one vehicle.
 *
 * @param arePlannedFor whether a model has any weight. If none has, chances are only shown.
 */
public record Delays(Spreads spreads, boolean arePlannedFor) {
    public static Delays of(Configuration configuration, String vehicle) {
        Spreads widest = null;
        boolean weighs = false;
        for (Configured<CostTerm> term : configuration.terms()) {
            Values values = term.valuesFor(vehicle);
            if (term.plugin() instanceof DelayModel model && values.enabled()) {
                widest = wider(widest, new Caller(term).get("spreads", () -> model.spreads(values)));
                weighs |= values.weight() > 0;
            }
        }
        return new Delays(widest == null ? Spreads.USUAL : widest, weighs);
    }

    private static Spreads wider(@Nullable Spreads one, Spreads other) {
        return one == null
                ? other
                : new Spreads(Math.max(one.drive(), other.drive()), Math.max(one.handling(), other.handling()));
    }
}
