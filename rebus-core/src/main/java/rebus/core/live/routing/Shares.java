package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rebus.core.binding.Binding;
import rebus.core.live.snapshot.EngineCache;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.route.RouteAmounts;

/** What each route adds to the plugins' totals, at the times that it states. */
final class Shares {
    private Shares() {}

    /** By route, the amounts in millionths for each pair of a total's id and a key. Those that are not kept are worked out together. */
    @SuppressWarnings("ReferenceEquality") // What has not been replaced has not changed.
    static Map<Itinerary, Map<List<Object>, Long>> of(RunningDay live, Binding binding, List<Itinerary> routes) {
        IdentityHashMap<Itinerary, Map<List<Object>, Long>> found = new IdentityHashMap<>();
        List<Itinerary> unknown = new ArrayList<>();
        for (Itinerary route : routes) {
            EngineCache.Share kept = live.cache.shares().get(route);
            if (kept != null && kept.day() == live.day()) {
                found.put(route, kept.amounts());
            } else {
                unknown.add(route);
            }
        }
        Subproblem part = Subproblem.asStated(live, binding, unknown);
        for (RouteDraft draft : part.drafts()) {
            part.state(draft);
            RouteAmounts amounts = part.router.amounts();
            Map<List<Object>, Long> byName = new LinkedHashMap<>();
            for (int index = 0; index < amounts.size(); index++) {
                byName.put(List.of(amounts.key(index).total.id(), amounts.key(index).name), amounts.parts(index));
            }
            live.cache.shares().put(draft.route(), new EngineCache.Share(live.day(), byName));
            found.put(draft.route(), byName);
        }
        return found;
    }
}
