package rebus.api.plugin;

/** A goal. Plans are compared by the weighted sum of all terms. Its settings are under {@code objectives.<name>}. */
public interface CostTerm extends Plugin {
    /**
     * Gives the term's shapes for one day: any number, or none where there is nothing to charge.
     *
     * <p>It is called once for each set of parameter values in the fleet, and the shapes then apply to the vehicles with
     * those values. A live day binds anew at each change, so this should be quick.
     */
    void bind(CostContext context);
}
