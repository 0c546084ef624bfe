package rebus.core.live.routing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Reason;
import rebus.core.live.snapshot.RunningDay;

/**
 * The answer to a caller. Before it is a refusal or a taxi, room is made in the fleet if it can be. Once the plan has been given
 * out, that is done only to avoid a refusal.
 */
public final class Call {
    private Call() {}

    /**
     * For a request that is in no route; empty if there is no room.
     *
     * @param refused is then given the reason of each vehicle; null to save the work of finding those
     */
    public static Optional<Placed> answer(RunningDay live, String request, @Nullable Consumer<List<Reason>> refused) {
        Placing plain = BestPlace.ifItFits(live, request).orElse(null);
        if (plain != null && (!plain.isByTaxi() || live.marks().handout().isPublished())) {
            return Optional.of(plain.placed(request));
        }
        Optional<Placed> made = new RoomMaking(plain == null).of(live, request);
        if (plain != null) {
            return made.filter(fleet -> plain.isLastResort(request)
                            || fleet.cost() < plain.cost().orElseThrow())
                    .or(() -> Optional.of(plain.placed(request)));
        }
        if (made.isPresent() || refused == null) {
            return made;
        }
        Placing last = BestPlace.likelyRefused(live, request);
        if (last.cost().isEmpty()) {
            refused.accept(last.reasons(request));
        }
        return last.cost().isEmpty() ? Optional.empty() : Optional.of(last.placed(request));
    }
}
