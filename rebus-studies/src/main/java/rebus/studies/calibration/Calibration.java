package rebus.studies.calibration;

import static rebus.studies.calibration.LegModel.ALIGHTING;
import static rebus.studies.calibration.LegModel.BOARDING;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What some {@link Evidence} says, and the settings that follow from it. It is immutable. */
public final class Calibration {
    /** With fewer direct legs, those after a window's opening are used without being held against them. */
    private static final int FEWEST_TO_COMPARE = 100;

    private static final int FEWEST_FOR_HANDLING = 50;
    private static final int FEWEST_FOR_A_SPREAD = 100;

    /** The greatest standard errors of figures that are written. */
    private static final double HANDLING_ERROR = 0.15;

    private static final double DRIVE_SPREAD_ERROR = 0.04;
    private static final double HANDLING_SPREAD_ERROR = 0.08;

    /** By how many standard errors handling must differ from what is planned, before every stop's time is changed. */
    private static final double SIGNIFICANT = 3;

    private final Beliefs prior;
    private final Map<Omission, Integer> omitted = new EnumMap<>(Omission.class);
    private final Map<String, Finding> figures = new LinkedHashMap<>();
    private final List<Profile> profiles = new ArrayList<>();
    private final Weekdays weekdays;
    private final int legs;

    /**
     * Learns what it can.
     *
     * @param settings those in force, as a plan records them. They stay where there is too little evidence.
     */
    public Calibration(Evidence evidence, Map<String, String> settings) {
        prior = new Beliefs(settings);
        omitted.putAll(evidence.omitted());
        List<Leg> used = new ArrayList<>(ofKind(evidence, Leg.Kind.DIRECT));
        if (used.size() < FEWEST_TO_COMPARE) {
            used.addAll(ofKind(evidence, Leg.Kind.AFTER_OPENING));
        }
        admitDoubtful(evidence, used);
        weekdays = Weekdays.of(used, prior);
        Fit free = new Fit(used, prior, weekdays::profileOf, weekdays.count(), Set.of());
        Set<Integer> held = new HashSet<>();
        for (int index : new int[] {BOARDING, ALIGHTING}) {
            Finding found =
                    handling(free.factor(index), index == BOARDING ? prior.boardingFactor() : prior.alightingFactor());
            figures.put(index == BOARDING ? Beliefs.BOARDING_FACTOR : Beliefs.ALIGHTING_FACTOR, found);
            if (found.verdict() != Finding.Verdict.LEARNT) {
                held.add(index);
            }
        }
        // The profile has to fit the handling that will be planned with.
        Fit fit = held.isEmpty() ? free : new Fit(used, prior, weekdays::profileOf, weekdays.count(), held);
        figures.put(Beliefs.DRIVE_SPREAD, spread(fit.driveSpread(), DRIVE_SPREAD_ERROR, prior.driveSpread()));
        figures.put(
                Beliefs.HANDLING_SPREAD, spread(fit.handlingSpread(), HANDLING_SPREAD_ERROR, prior.handlingSpread()));
        profiles.add(Profile.of(Set.of(), fit.hours(0), prior.traffic(Beliefs.EVERY_DAY)));
        for (int index = 1; index < weekdays.count(); index++) {
            profiles.add(Profile.of(
                    weekdays.with(index), fit.hours(index), profiles.get(0).traffic()));
        }
        omitted.put(Omission.STANDING_BY, evidence.legs().size() - used.size());
        omitted.put(Omission.IMPLAUSIBLE, fit.implausible());
        omitted.values().removeIf(count -> count == 0);
        legs = used.size() - fit.implausible();
    }

    /** Adds each kind of leg that agrees with those that there are. Weekdays are kept apart, lest they hide a difference. */
    private void admitDoubtful(Evidence evidence, List<Leg> used) {
        Weekdays apart = Weekdays.of(used, prior);
        Fit sure = new Fit(List.copyOf(used), prior, apart::profileOf, apart.count(), Set.of());
        Set<Leg.Kind> present = used.stream().map(Leg::kind).collect(Collectors.toSet());
        for (Leg.Kind kind : Leg.Kind.values()) {
            if (!present.contains(kind) && sure.agreesWith(ofKind(evidence, kind))) {
                used.addAll(ofKind(evidence, kind));
            }
        }
    }

    private static List<Leg> ofKind(Evidence evidence, Leg.Kind kind) {
        return evidence.legs().stream().filter(leg -> leg.kind() == kind).toList();
    }

    private static Finding handling(Estimate estimate, double inForce) {
        boolean differs = Math.abs(estimate.value() - inForce) > Math.max(0.02, SIGNIFICANT * estimate.error());
        if (estimate.legs() < FEWEST_FOR_HANDLING
                || estimate.error() > HANDLING_ERROR * Math.max(inForce, estimate.value())) {
            return Finding.kept(estimate, inForce);
        }
        return differs ? Finding.learnt(estimate, 0.1, 10) : new Finding(estimate, Finding.Verdict.CONFIRMED, inForce);
    }

    private static Finding spread(Estimate estimate, double greatestError, double inForce) {
        return estimate.legs() >= FEWEST_FOR_A_SPREAD && estimate.error() <= greatestError
                ? Finding.learnt(estimate, 0, 2)
                : Finding.kept(estimate, inForce);
    }

    /** That of every day, and then those of the weekdays that differ from it. */
    public List<Profile> profiles() {
        return Collections.unmodifiableList(profiles);
    }

    /** The two handling factors and the two spreads, by the keys of their settings. */
    public Map<String, Finding> figures() {
        return Collections.unmodifiableMap(figures);
    }

    /** How many legs it rests on. */
    public int legs() {
        return legs;
    }

    /** How many other legs were driven, by why they are no evidence. */
    public Map<Omission, Integer> omitted() {
        return Collections.unmodifiableMap(omitted);
    }

    /** Whether a weekday without a profile of its own was driven often enough to tell that it needs none. */
    boolean isLikeEveryDay(DayOfWeek weekday) {
        return weekdays.wasCompared(weekday) && profiles.get(0).isLearnt();
    }

    Beliefs prior() {
        return prior;
    }
}
