package rebus.core.live.snapshot;

import java.util.List;
import java.util.stream.Stream;
import rebus.api.plan.Reason;
import rebus.api.text.Spelling;
import rebus.core.live.RefusedException;

/** The refusals, in words. */
public final class Refuse {
    private Refuse() {}

    public static RefusedException unknown(String kind, String id, Stream<String> known) {
        return unknown("the day has no " + kind + " \"" + id + "\"" + Spelling.suggestion(id, known.toList()));
    }

    public static RefusedException unknown(String message) {
        return new RefusedException(RefusedException.Kind.NOT_FOUND, message, List.of());
    }

    public static RefusedException clash(String id, String kind) {
        return new RefusedException(
                RefusedException.Kind.CLASH,
                "\"" + id + "\" is already the id of another " + kind + "; give this one its own",
                List.of());
    }

    public static RefusedException notNow(String message) {
        return new RefusedException(RefusedException.Kind.NOT_NOW, message, List.of());
    }

    public static RefusedException breaksRule(String what, List<Reason> reasons) {
        return new RefusedException(
                RefusedException.Kind.BROKEN_RULE,
                what + (reasons.isEmpty() ? "" : ": " + reasons.get(0).message()),
                reasons);
    }
}
