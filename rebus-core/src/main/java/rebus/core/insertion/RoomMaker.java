package rebus.core.insertion;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rebus.core.route.Router;
import rebus.core.route.Tour;

/**
 * Inserts a request where it fits only if linked stops in other routes move: a trip home that must be put off, or a next shift
 * that must leave later. Those routes keep their stops, and are timed again. For one thread.
 */
public final class RoomMaker {
    private final Router router;
    private final Schedule schedule;
    private final ObjIntConsumer<Tour> putter;
    private final IntPredicate mayChange;

    /**
     * For a router that looks at the schedule.
     *
     * @param putter puts a tour in a slot of the schedule
     * @param mayChange by slot
     */
    public RoomMaker(Router router, Schedule schedule, ObjIntConsumer<Tour> putter, IntPredicate mayChange) {
        this.router = router;
        this.schedule = schedule;
        this.putter = putter;
        this.mayChange = mayChange;
    }

    /** Puts in the tour that is found while the others give way, and times those again. If that fails, all is as it was. */
    public boolean put(Supplier<@Nullable Insertion> find) {
        Insertion found = router.withPartnersGivingWay(find);
        if (found == null) {
            return false;
        }
        int slot = schedule.slotFor(found.slot());
        Map<Integer, Tour> before = new LinkedHashMap<>();
        change(slot, found.tour(), before);
        for (Tour other = schedule.others().inTheWayOf(found.tour());
                other != null;
                other = schedule.others().inTheWayOf(found.tour())) {
            int otherSlot = schedule.slotHolding(other);
            router.draft.set(other);
            Tour moved = mayChange.test(otherSlot) && !before.containsKey(otherSlot) ? router.build() : null;
            if (moved == null) {
                before.forEach((changed, tour) -> putter.accept(tour, changed));
                return false;
            }
            change(otherSlot, moved, before);
        }
        return true;
    }

    private void change(int slot, Tour tour, Map<Integer, Tour> before) {
        before.put(slot, schedule.tour(slot));
        putter.accept(tour, slot);
    }
}
