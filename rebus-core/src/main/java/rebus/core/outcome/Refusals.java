package rebus.core.outcome;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rebus.api.plan.Reason;
import rebus.core.insertion.Choices;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Assignments;
import rebus.core.problem.Carrier;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;
import rebus.core.route.Audit;
import rebus.core.route.Router;
import rebus.core.route.SharedAudit;
import rebus.core.route.Tense;
import rebus.core.route.Tour;
import rebus.core.route.Variant;

/** Says why vehicles cannot take a request. It is made for one state of a schedule. */
public final class Refusals {
    private static final long NEVER = Long.MAX_VALUE;

    /** The unserved requests share this many, so that a plan can still be held, written and read back. */
    private static final int MOST_REASONS = 100_000;

    /** A reason, and how far the vehicle is from being able. */
    record Refusal(Reason reason, long distance) {}

    private final Router router;
    private final Problem problem;
    private final Schedule schedule;
    private final Audit audit;
    private final SharedAudit sharedAudit;
    private final List<Choices> choicesByCarrier = new ArrayList<>();

    public Refusals(Router router, Schedule schedule) {
        this.router = router;
        this.problem = router.problem;
        this.schedule = schedule;
        audit = new Audit(router);
        sharedAudit = new SharedAudit(router);
        problem.carriers.forEach(carrier -> choicesByCarrier.add(new Choices()));
        Choices all = new Choices();
        schedule.listChoices(all);
        for (int index = 0; index < all.size(); index++) {
            choicesOf(all.tour(index).shift.carrier).add(all.tour(index), all.slot(index));
        }
    }

    /** The tours of one vehicle or tariff that are open to an insertion. */
    public Choices choicesOf(Carrier carrier) {
        return choicesByCarrier.get(carrier.index);
    }

    /** For a request that fits nowhere, not with its group, or not for what it is worth. */
    public List<Reason> of(int request) {
        List<Reason> beyondItself = beyondItself(request);
        return beyondItself.isEmpty() ? byVehicle(request) : beyondItself;
    }

    /** Why a request is left out though it would fit by itself; empty if it would not. */
    List<Reason> beyondItself(int request) {
        return problem.links.groupOf(request).length > 0 || problem.declines.isOptional(request)
                ? new GroupRefusals(router, schedule, this).of(request)
                : List.of();
    }

    /** A reason for each vehicle, the nearest miss first; or only the request's share of the nearest. */
    List<Reason> byVehicle(int request) {
        int share = Math.max(1, MOST_REASONS / Math.max(1, schedule.unservedCount()));
        if (problem.carriers.size() <= share) {
            return of(request, problem.carriers);
        }
        long[] misses = problem.carriers.stream()
                .mapToLong(carrier -> estimatedMiss(request, carrier))
                .toArray();
        return of(
                request,
                problem.carriers.stream()
                        .collect(Comparators.least(
                                share,
                                Comparator.<Carrier>comparingLong(carrier -> misses[carrier.index])
                                        .thenComparingInt(carrier -> carrier.index))));
    }

    private long estimatedMiss(int request, Carrier carrier) {
        boolean holdsIt = problem.loads.fits(carrier.index, problem.loads.after(Loads.EMPTY, Nodes.pickup(request)));
        return holdsIt ? nearestMiss(request, carrier).miss() : NEVER;
    }

    private NearMiss nearestMiss(int request, Carrier carrier) {
        Choices choices = choicesOf(carrier);
        NearMiss nearest = new NearMiss(problem, request);
        for (int index = choices.size() - 1; index >= 0; index--) {
            if (problem.assignments.cost(choices.tour(index).shift, request) != Assignments.REFUSED
                    && schedule.others().keepsOut(request, choices.tour(index)) == null) {
                nearest.consider(choices.tour(index));
            }
        }
        return nearest;
    }

    /** The same for some vehicles, none of which can take the request. */
    public List<Reason> of(int request, List<Carrier> carriers) {
        router.lookAt(schedule.others());
        return carriers.stream()
                .map(carrier -> refusal(request, carrier))
                .sorted(Comparator.comparingLong(Refusal::distance))
                .map(Refusal::reason)
                .toList();
    }

    private Refusal refusal(int request, Carrier carrier) {
        String name = carrier.vehicle.id();
        Choices choices = choicesOf(carrier);
        Shift shift =
                carrier.isTaxi ? problem.hireOf(name, problem.groupOf(request)).orElseThrow() : choices.tour(0).shift;
        Optional<Reason> never = audit.neverCarries(shift, request);
        if (never.isPresent()) {
            return new Refusal(never.get(), NEVER);
        }
        if (!schedule.hasCarLeft(carrier)) {
            return new Refusal(
                    reason(name, Audit.HIRE, "has no car left: the day allows " + carrier.mostRoutes, request),
                    NearMiss.AS_BAD_AS_NO_ROOM);
        }
        NearMiss nearest = nearestMiss(request, carrier);
        Tour tour = nearest.tour();
        if (tour == null) {
            return new Refusal(
                    IntStream.range(0, choices.size())
                            .mapToObj(index -> sharedAudit.apart(request, choices.tour(index), name, Tense.WOULD))
                            .flatMap(Optional::stream)
                            .findFirst()
                            .orElseGet(() -> reason(name, Audit.SHIFT, "has finished for the day", request)),
                    NEVER);
        }
        nearest.draftInto(router.draft);
        Optional<Refusal> asItIs = worstNewBreach(tour, name);
        // If a break is in the way, what stands in the way once it is taken otherwise tells more.
        boolean forBreak =
                asItIs.map(found -> found.reason().rule().equals(Audit.BREAK)).orElse(true);
        return (forBreak
                        ? router.breaks.variants(tour, request).stream()
                                .flatMap(variant -> nearestBreach(request, variant, tour, name).stream())
                                .min(Comparator.comparingLong(Refusal::distance))
                        : asItIs)
                .orElseGet(() -> new Refusal(
                        reason(name, Audit.SHIFT, "cannot fit it in without making its route later", request),
                        NEVER - 1));
    }

    private Optional<Refusal> nearestBreach(int request, Variant variant, Tour tour, String name) {
        NearMiss nearest = new NearMiss(problem, request);
        nearest.consider(variant.tour());
        if (nearest.tour() == null) {
            return Optional.empty();
        }
        nearest.draftInto(router.draft);
        return worstNewBreach(tour, name);
    }

    /** Of the breaches in the draft, the worst that the tour did not have already. */
    private Optional<Refusal> worstNewBreach(Tour tour, String name) {
        List<Reason> after = breaches(name);
        router.draft.set(tour);
        List<Reason> before = after.size() > 1 && !tour.isIdle() ? breaches(name) : List.of();
        Optional<Reason> noWay = after.stream()
                .filter(reason -> reason.rule().equals(Audit.NO_WAY))
                .findFirst();
        return noWay.map(reason -> new Refusal(reason, NEVER - 1))
                .or(() -> after.stream()
                        .filter(reason -> !before.contains(reason))
                        .map(reason -> new Refusal(
                                reason, reason.miss().map(Duration::toMillis).orElse(NearMiss.AS_BAD_AS_NO_ROOM)))
                        .max(Comparator.comparingLong(Refusal::distance)));
    }

    private List<Reason> breaches(String name) {
        router.timeQuickly();
        // A draft that has no timing is run without its stays, which then seem broken whatever the cause.
        List<Reason> own = audit.reasons(name, Tense.WOULD);
        return own.isEmpty() ? sharedAudit.reasons(name, Tense.WOULD) : own;
    }

    private Reason reason(String vehicle, String rule, String words, int request) {
        return Reason.builder(rule, vehicle + " " + words)
                .vehicle(vehicle)
                .job(problem.request(request).id())
                .build();
    }
}
