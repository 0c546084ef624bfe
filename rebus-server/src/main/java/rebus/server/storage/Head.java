package rebus.server.storage;

import java.time.Instant;

/**
 * Where a stored day stands.
 *
 * @param key tells it from every other day that ever had its name
 * @param revision the number of its entries
 */
public record Head(long key, String name, Instant created, long revision) {}
