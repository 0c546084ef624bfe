package rebus.api.plugin;

/**
 * Takes what one route adds to a total. The engine implements it, and it is valid only during the call.
 *
 * @param <K> what the total is kept for, such as a driver. Keys have {@code equals}, and do not change.
 */
public interface Amounts<K> {
    /** Adds to the total of a key. The amount is from 0 to 1e9, and counts to a millionth. Calls add up. */
    void add(K key, double amount);
}
