package rebus.api.plugin;

/** A rule that no planned route may break. Its settings are under {@code constraints.<name>}. */
public interface Constraint extends Plugin {
    /** Gives the rule's shapes for one day. A live day binds anew at each change, so this should be quick. */
    void bind(RuleContext context);
}
