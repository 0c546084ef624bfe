package rebus.core.route;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Job;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.api.plugin.TimedRoute;
import rebus.core.binding.Assignment;
import rebus.core.binding.Limit;
import rebus.core.binding.Loading;
import rebus.core.binding.Rule;
import rebus.core.binding.Rules;
import rebus.core.problem.Legs;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/** Holds the timed draft against the rules as the day and the plugins state them, and puts each breach in words. */
public final class Audit {
    /** The names of the engine's own rules. */
    public static final String SHIFT = LinkTable.SHIFT;

    public static final String BREAK = "break";
    public static final String PAIRING = "pairing";
    public static final String ORDER = "order";
    public static final String PLACE = "place";
    public static final String GROUP = "group";
    public static final String NO_WAY = "no-way";
    public static final String HIRE = "hire";

    private final Router router;
    private final Problem problem;
    private final Draft draft;
    private final Timetable times;
    private final Rules rules;
    private List<Breach> found = new ArrayList<>();
    private String name = "";
    private Tense tense = Tense.IS;

    public Audit(Router router) {
        this.router = router;
        problem = router.problem;
        draft = router.draft;
        times = router.times;
        rules = problem.binding.rules();
    }

    /** Every breach in the draft, which has its times and loads, for a vehicle of this name. */
    public List<Breach> breaches(String vehicle, Tense told) {
        checkStops(vehicle, told);
        checkAbsentBreaks();
        return found;
    }

    /** The reasons but those for absent breaks, which a caller who knows the vehicle's other routes can judge better. */
    public List<Reason> reasonsAtStops(String vehicle, Tense told) {
        checkStops(vehicle, told);
        return found.stream().map(Breach::reason).toList();
    }

    private void checkStops(String vehicle, Tense told) {
        found = new ArrayList<>();
        name = vehicle;
        tense = told;
        for (int k = 1; k < draft.size(); k++) {
            checkLeg(k);
            Job job = problem.nodes.job[draft.node[k]];
            if (job instanceof Request request) {
                checkRider(k, request);
            }
            if (job instanceof Break pause) {
                checkBreak(k, pause);
            }
        }
        if (draft.shift().carrier.vehicle instanceof FleetVehicle own) {
            checkShift(own);
        }
        for (Rule<TimedRoute> rule : rules.routes()) {
            if (!router.hasNoRequest() && !rule.allows(router.view)) {
                add(draft.size() - 1, rule.name(), rule.refusal(router.view), 0);
            }
        }
    }

    /** The breaches without their positions. */
    public List<Reason> reasons(String vehicle, Tense told) {
        return breaches(vehicle, told).stream().map(Breach::reason).toList();
    }

    /** Why a shift could not carry a request even with nothing else to do, by group, admission or load. */
    public Optional<Reason> neverCarries(Shift shift, int request) {
        Request rider = problem.request(request);
        Vehicle vehicle = shift.carrier.vehicle;
        List<Reason> reasons = exclusions(shift, vehicle.id(), request);
        Loading alone = new Loading(vehicle, rider.needs());
        for (Rule<Loading> rule : rules.loads()) {
            if (rider.needs().total() > 0 && !rule.allows(alone)) {
                reasons.add(reason(vehicle.id(), rule.name(), rule.refusal(alone), rider));
            }
        }
        return reasons.stream().findFirst();
    }

    private List<Reason> exclusions(Shift shift, String vehicle, int request) {
        Request rider = problem.request(request);
        List<Reason> reasons = new ArrayList<>(0);
        if (shift.group != problem.groupOf(request)) {
            reasons.add(reason(vehicle, GROUP, "is in another group than " + rider.id(), rider));
        }
        Assignment pair = new Assignment(shift.carrier.vehicle, rider);
        for (Rule<Assignment> rule : rules.admissions()) {
            if (!rule.allows(pair)) {
                reasons.add(reason(vehicle, rule.name(), rule.refusal(pair), rider));
            }
        }
        return reasons;
    }

    private void checkLeg(int k) {
        if (times.drive(k) == Legs.NO_WAY) {
            add(
                    k,
                    NO_WAY,
                    "has no way from "
                            + draft.placeAt(k - 1).id() + " to "
                            + draft.placeAt(k).id(),
                    0);
        }
    }

    private void checkRider(int k, Request request) {
        int node = draft.node[k];
        StopKind kind = problem.nodes.kind[node];
        String stop = (kind == StopKind.PICKUP ? "the pickup of " : "the drop-off of ") + request.id();
        for (Limit limit : problem.limitsOf(Nodes.request(node))) {
            if (limit.stop() == kind) {
                checkWindow(k, limit.rule(), limit.least(), limit.most(), stop);
            }
            if (limit.stop() == null && kind == StopKind.DROPOFF) {
                long excess = times.begin[k] - times.depart[times.positionOf(node - 1)] - limit.most();
                if (excess > 0) {
                    add(
                            k,
                            limit.rule(),
                            tense.pick("keeps ", "would keep ") + request.id() + " aboard " + amount(excess)
                                    + " too long",
                            excess);
                }
            }
        }
        if (kind == StopKind.PICKUP) {
            exclusions(draft.shift(), name, Nodes.request(node)).forEach(reason -> found.add(new Breach(k, reason)));
            checkLoad(k, stop);
        } else if (draft.shift().carrier.isTaxi && draft.aboard[k] == 0 && k < draft.size() - 2) {
            add(k, HIRE, "is one hire, yet " + tense.pick("drives", "would drive") + " on empty after " + stop, 0);
        }
    }

    private void checkLoad(int k, String stop) {
        Loading loading = new Loading(draft.shift().carrier.vehicle, problem.loads.load(draft.load[k]));
        for (Rule<Loading> rule : rules.loads()) {
            if (draft.load[k] != Loads.EMPTY && !rule.allows(loading)) {
                add(k, rule.name(), rule.refusal(loading) + " at " + stop, 0);
            }
        }
    }

    private void checkBreak(int k, Break pause) {
        checkWindow(
                k,
                BREAK,
                pause.window().opens().millis(),
                pause.window().closes().millis(),
                "the break " + pause.id());
        if (draft.aboard[k] > 0) {
            add(k, BREAK, tense.pick("takes", "would take") + " the break " + pause.id() + " with a rider aboard", 0);
        }
    }

    private void checkWindow(int k, String rule, long opens, long closes, String stop) {
        long late = times.begin[k] - closes;
        long early = opens - times.begin[k];
        if (late > 0 || early > 0) {
            long miss = Math.max(late, early);
            add(
                    k,
                    rule,
                    tense.pick("is ", "would be ") + amount(miss) + (late > 0 ? " late for " : " early for ") + stop,
                    miss);
        }
    }

    private void checkShift(FleetVehicle vehicle) {
        int end = draft.size() - 1;
        Window hours = vehicle.shifts().get(draft.shift().number);
        long early = hours.opens().millis() - times.depart[0];
        if (early > 0) {
            add(0, SHIFT, tense.pick("leaves ", "would leave ") + amount(early) + " before its shift starts", early);
        }
        long late = times.arrive[end] - hours.closes().millis();
        if (late > 0) {
            add(end, SHIFT, tense.pick("is", "would be") + " back " + amount(late) + " after its shift ends", late);
        }
        long excess = vehicle.maxDuration()
                .map(longest -> times.arrive[end] - times.depart[0] - longest.toMillis())
                .orElse(0L);
        if (excess > 0) {
            add(end, SHIFT, tense.pick("is", "would be") + " out " + amount(excess) + " longer than it may be", excess);
        }
    }

    private void checkAbsentBreaks() {
        Nodes nodes = problem.nodes;
        for (int pause : draft.shift().breaks) {
            if (IntStream.range(0, draft.size()).anyMatch(k -> nodes.breakOf(draft.node[k]) == pause)) {
                continue;
            }
            Reason missed = reason(
                    name,
                    BREAK,
                    tense.pick("misses", "would miss") + " the break " + nodes.jobId(pause),
                    nodes.job[pause]);
            long miss = router.breaks.missOffRoad(pause);
            if (!nodes.mayBeOffRoad[pause]) {
                found.add(new Breach(draft.size() - 1, missed));
            } else if (miss > 0) {
                found.add(new Breach(
                        draft.size() - 1,
                        missed.toBuilder().miss(Duration.ofMillis(miss)).build()));
            }
        }
    }

    private void add(int position, String rule, String words, long missMillis) {
        Reason reason = reason(name, rule, words, problem.nodes.job[draft.node[position]]);
        found.add(new Breach(
                position,
                missMillis > 0
                        ? reason.toBuilder().miss(Duration.ofMillis(missMillis)).build()
                        : reason));
    }

    private static Reason reason(String vehicle, String rule, String words, @Nullable Job job) {
        return Reason.builder(rule, vehicle + " " + words)
                .vehicle(vehicle)
                .job(job == null ? null : job.id())
                .build();
    }

    public static String amount(long millis) {
        return millis <= 59_000 ? (millis + 999) / 1000 + " s" : (millis + 30_000) / 60_000 + " min";
    }
}
