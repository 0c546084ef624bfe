package rebus.server.days;

import rebus.core.live.LiveDay;

/** A day after so many stored commands. */
public record DayVersion(long revision, LiveDay live) {}
