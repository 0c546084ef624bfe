package rebus.api.plugin;

/**
 * A cost term that also says how much real times vary. {@linkplain CostContext#missCost Costs of misses}, a plan's chances
 * of being on time, live promises and alerts all follow from that. Since version 1.1 of the API.
 */
public interface DelayModel extends CostTerm {
    /**
     * The spreads for the vehicles that have these values. It is asked whenever the term is enabled, even at the weight 0.
     * Of several models, the widest spread of each kind holds.
     */
    Spreads spreads(ParameterValues values);
}
