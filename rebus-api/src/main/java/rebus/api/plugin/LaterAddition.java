package rebus.api.plugin;

/**
 * Marks a plugin that joins a jar which sites already use, as every built-in since 1.0.0 has. It then disturbs nothing
 * that was made without it:
 *
 * <ul>
 *   <li>Another plugin of the same name takes its place, with a warning. That plugin gets none of the keys which were
 *       meant for this one: those that a plan recorded, and those from {@link Presets} in this one's package or above it.
 *   <li>It is off for a plan or a stored day that did not record it.
 *   <li>An installed or dropped cost term has the weight 0 until a preset or a setting gives it one.
 * </ul>
 */
public interface LaterAddition extends Plugin {
    /** False if it acts only on what earlier days cannot have, such as a new field. It is then on for those too, as they may be given that field. */
    default boolean changesEarlierDays() {
        return true;
    }
}
