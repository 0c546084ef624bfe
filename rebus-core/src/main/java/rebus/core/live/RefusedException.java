package rebus.core.live;

import java.util.List;
import rebus.api.plan.Reason;

/** A command is well formed, but the day cannot take it as things stand. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The grounds for refusing. */
    public enum Kind {
        /** The day has no such request, break, vehicle, place or stop. */
        NOT_FOUND,
        /** The id is that of something else. */
        CLASH,
        /** It is at odds with what has happened, or with what is under way. */
        NOT_NOW,
        /** It would break the rules in {@link #reasons()}. */
        BROKEN_RULE
    }

    private final Kind kind;
    private final transient List<Reason> reasons;

    /** With a message in a dispatcher's words. */
    public RefusedException(Kind kind, String message, List<Reason> reasons) {
        super(message);
        this.kind = kind;
        this.reasons = List.copyOf(reasons);
    }

    /** On what grounds. */
    public Kind kind() {
        return kind;
    }

    /** The rules concerned, if any. */
    public List<Reason> reasons() {
        return reasons;
    }
}
