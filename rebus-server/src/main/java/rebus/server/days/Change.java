package rebus.server.days;

import rebus.core.live.LiveDay;

/**
 * A command that is durable: the day just before it and after it.
 *
 * @param isNew false if it had nothing to do, so that nothing was stored
 */
public record Change(long revision, boolean isNew, LiveDay before, LiveDay after) {}
