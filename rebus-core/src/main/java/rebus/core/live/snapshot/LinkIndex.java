package rebus.core.live.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import rebus.api.day.Request;
import rebus.core.binding.Link;
import rebus.core.binding.Rules;
import rebus.core.live.state.Booking;
import rebus.core.live.state.IdMap;

/** The links between a day's requests, by both of their ends. It is immutable. */
public final class LinkIndex {
    static final LinkIndex NONE = new LinkIndex(List.of(), IdMap.of(Map.of()), 0);

    /** A link with the request that states it. For a stay, that is the later leg. */
    public record Tie(String owner, Link link) {
        public String other(String one) {
            return one.equals(owner) ? link.other() : owner;
        }

        public boolean hasStay() {
            return link.kind() == Link.Kind.AFTER;
        }
    }

    private final List<Request> requests;
    private final IdMap<List<Tie>> ties;
    private final int count;

    private LinkIndex(List<Request> requests, IdMap<List<Tie>> ties, int count) {
        this.requests = requests;
        this.ties = ties;
        this.count = count;
    }

    /** For other requests. Only those that differ are asked about, unless a constraint goes by the whole day. */
    @SuppressWarnings("ReferenceEquality") // What has not been replaced has not changed.
    LinkIndex updated(List<Request> others, Supplier<Rules> bound) {
        if (others == requests) {
            return this;
        }
        Rules rules = bound.get();
        Map<String, List<Tie>> changed = new HashMap<>();
        Function<String, List<Tie>> copy = id -> changed.computeIfAbsent(id, unseen -> new ArrayList<>(of(id)));
        int total = count;
        List<Tie> added = new ArrayList<>();
        for (int index = 0; index < Math.max(requests.size(), others.size()); index++) {
            Request old = index < requests.size() ? requests.get(index) : null;
            Request request = index < others.size() ? others.get(index) : null;
            for (Tie tie : old == request || old == null ? List.<Tie>of() : of(old.id())) {
                if (tie.owner.equals(Objects.requireNonNull(old).id())) {
                    copy.apply(tie.owner).remove(tie);
                    copy.apply(tie.link.other()).remove(tie);
                    total--;
                }
            }
            if (request != old && request != null) {
                rules.linksOf(request).forEach(link -> added.add(new Tie(request.id(), link)));
            }
        }
        if (this != NONE && rules.areLinksOfTheDay()) {
            return NONE.updated(others, bound);
        }
        for (Tie tie : added) {
            copy.apply(tie.owner).add(tie);
            copy.apply(tie.link.other()).add(tie);
        }
        IdMap<List<Tie>> next = ties;
        for (Map.Entry<String, List<Tie>> entry : changed.entrySet()) {
            // The order is not to depend on the day's history.
            entry.getValue().sort(Comparator.comparing(tie -> tie.other(entry.getKey())));
            next = next.with(entry.getKey(), entry.getValue().isEmpty() ? null : entry.getValue());
        }
        return new LinkIndex(others, next, total + added.size());
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** The others that a refused request is served with or not at all. There are none once any of them has been accepted. */
    public List<String> refusedWith(String request, RunningDay live) {
        List<String> group = new ArrayList<>(List.of(request));
        for (int next = 0; next < group.size(); next++) {
            String id = group.get(next);
            if (live.booking(id).status() != Booking.Status.REFUSED) {
                return List.of();
            }
            of(id).stream()
                    .map(tie -> tie.other(id))
                    .filter(other -> !group.contains(other)
                            && live.findRequest(other).isPresent()
                            && !live.booking(other).isCalledOff())
                    .distinct()
                    .toList()
                    .forEach(group::add);
        }
        return group.subList(1, group.size());
    }

    /** Their other ends may have been called off, or be unknown to the day. */
    public List<Tie> of(String request) {
        return Objects.requireNonNullElse(ties.get(request), List.of());
    }
}
