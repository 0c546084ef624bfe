package rebus.core.route;

import rebus.api.plan.Reason;

/** A broken rule, at a position of a draft. */
public record Breach(int position, Reason reason) {}
