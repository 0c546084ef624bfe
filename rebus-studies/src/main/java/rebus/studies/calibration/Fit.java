package rebus.studies.calibration;

import static rebus.studies.calibration.LegModel.ALIGHTING;
import static rebus.studies.calibration.LegModel.BOARDING;
import static rebus.studies.calibration.LegModel.HOURS;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The {@link LegModel} that fits some legs, of which an unknown share have wrong times. It is found by expectation and
 * maximisation: each round weighs every leg by the chance that it is true, takes one Gauss-Newton step for the factors,
 * and regresses the squared residuals for the spreads.
 */
final class Fit {
    private static final int MOST_ROUNDS = 80;
    private static final double CONVERGED = 5e-4;
    private static final double LONGEST_STEP = 0.3;

    /** Standard deviations of logarithms, before any evidence. They only settle what the evidence leaves open. */
    private static final double BETWEEN_HOURS = 0.4;

    private static final double OF_AN_HOUR = 5;
    private static final double OF_HANDLING = 0.7;
    private static final double OF_HELD_HANDLING = 1e-5;

    /** The spreads in force count as this many legs, so that a few legs that happen to agree do not pass for certainty. */
    private static final double PRIOR_LEGS = 10;

    private static final double OF_A_VARIANCE = 0.5;
    private static final double FIRST_SHARE_WRONG = 0.1;

    /** How much more often legs of a doubtful kind may be implausible, and how far off on average, in standard deviations. */
    private static final double MORE_WRONG = 0.08;

    private static final double HARMLESS_BIAS = 0.04;

    private final List<Leg> legs;
    private final Beliefs prior;
    private final ToIntFunction<Leg> profileOf;
    private final int profiles;
    private final Set<Integer> held;
    private final LegModel model;
    private final double[] trust;
    private double shareWrong = FIRST_SHARE_WRONG;

    /** By unknown, and by the drives' and the handling's spread: the legs that bear on it. */
    private final double[] support;

    private final double[] spreadSupport = new double[2];
    private final double[] spreadErrors = new double[2];
    private NormalEquations factors;

    /** With one profile for all legs. */
    Fit(List<Leg> legs, Beliefs prior) {
        this(legs, prior, leg -> 0, 1, Set.of());
    }

    /** @param held those of the two handling factors that stay as they are believed to be */
    Fit(List<Leg> legs, Beliefs prior, ToIntFunction<Leg> profileOf, int profiles, Set<Integer> held) {
        this.legs = legs;
        this.prior = prior;
        this.profileOf = profileOf;
        this.profiles = profiles;
        this.held = held;
        model = new LegModel(profiles);
        trust = new double[legs.size()];
        support = new double[model.unknowns.length];
        factors = new NormalEquations(support.length);
        startFromMedians();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (Math.max(improveFactors(), improveSpreads()) < CONVERGED) {
                break;
            }
        }
    }

    /** Wrong times cannot move a median far, and wide spreads keep the first round from distrusting true ones. */
    private void startFromMedians() {
        model.unknowns[BOARDING] = Math.log(prior.boardingFactor());
        model.unknowns[ALIGHTING] = Math.log(prior.alightingFactor());
        model.driveVariance = 0.1;
        model.handlingVariance = 0.5;
        List<List<Double>> paces = new ArrayList<>();
        Arrays.stream(support).forEach(unknown -> paces.add(new ArrayList<>()));
        List<Double> all = new ArrayList<>();
        for (Leg leg : legs) {
            double handling = leg.boarding() * prior.boardingFactor() + leg.alighting() * prior.alightingFactor();
            if (leg.usualDrive() > handling / 2 && leg.took() > handling) {
                double pace = Math.log((leg.took() - handling) / leg.usualDrive());
                int hour = LegModel.hourOf(leg.start() + leg.took() / 2);
                paces.get(LegModel.indexOf(profileOf.applyAsInt(leg), hour)).add(pace);
                all.add(pace);
            }
        }
        double overall = all.isEmpty() ? 0 : Quantiles.median().compute(all);
        for (int index = LegModel.indexOf(0, 0); index < support.length; index++) {
            model.unknowns[index] =
                    paces.get(index).size() < 7 ? overall : Quantiles.median().compute(paces.get(index));
        }
    }

    /** Gives the greatest change. */
    private double improveFactors() {
        factors = new NormalEquations(support.length);
        Arrays.fill(support, 0);
        for (int index = 0; index < legs.size(); index++) {
            Leg leg = legs.get(index);
            model.expect(leg, profileOf.applyAsInt(leg));
            trust[index] = model.trust(leg, shareWrong);
            factors.add(model.gradient, model.residual, trust[index] / model.variance);
            countSupport(trust[index]);
        }
        shareWrong = shareWrong(trust);
        addPriors();
        double[] step = factors.solve();
        double greatest = 0;
        for (int index = 0; index < step.length; index++) {
            model.unknowns[index] += Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[index]));
            greatest = Math.max(greatest, Math.abs(step[index]));
        }
        return greatest;
    }

    private void countSupport(double weight) {
        NormalEquations.Row gradient = model.gradient;
        support[gradient.index[0]] += model.handling > 0 ? weight : 0;
        double whole = Arrays.stream(gradient.value, 1, gradient.size).sum();
        for (int entry = 1; entry < gradient.size; entry++) {
            support[gradient.index[entry]] += weight * gradient.value[entry] / whole;
        }
    }

    /** It stays above zero so that a lone wrong time can still be found, and below the share at which wrong would be the rule. */
    private static double shareWrong(double[] trust) {
        return Math.max(0.002, Math.min(0.6, 1 - Arrays.stream(trust).average().orElse(1)));
    }

    private void addPriors() {
        NormalEquations.Row row = new NormalEquations.Row(2);
        double[] now = model.unknowns;
        for (int index : new int[] {BOARDING, ALIGHTING}) {
            double believed = Math.log(index == BOARDING ? prior.boardingFactor() : prior.alightingFactor());
            double deviation = held.contains(index) ? OF_HELD_HANDLING : OF_HANDLING;
            factors.add(row.cleared().with(index, 1), believed - now[index], precision(deviation));
        }
        for (int profile = 0; profile < profiles; profile++) {
            for (int hour = 0; hour < HOURS; hour++) {
                int index = LegModel.indexOf(profile, hour);
                factors.add(row.cleared().with(index, 1), -now[index], precision(OF_AN_HOUR));
                if (hour > 0) {
                    factors.add(
                            row.cleared().with(index, 1).with(index - 1, -1),
                            now[index - 1] - now[index],
                            precision(BETWEEN_HOURS));
                }
            }
        }
    }

    private static double precision(double deviation) {
        return 1 / (deviation * deviation);
    }

    /** Gives the greater change. */
    private double improveSpreads() {
        NormalEquations variances = new NormalEquations(2);
        NormalEquations.Row row = new NormalEquations.Row(2);
        Arrays.fill(spreadSupport, 0);
        double scatter = 0;
        double trusted = 0;
        for (int index = 0; index < legs.size(); index++) {
            Leg leg = legs.get(index);
            model.expect(leg, profileOf.applyAsInt(leg));
            double square = model.residual * model.residual;
            row.cleared().with(0, model.drive * model.drive).with(1, model.handling * model.handling);
            variances.add(row, square - model.leastVariance, trust[index] / (2 * model.variance * model.variance));
            scatter += trust[index] * Math.pow(square / model.variance - 1, 2) / 2;
            trusted += trust[index];
            spreadSupport[0] += model.drive > 0 ? trust[index] : 0;
            spreadSupport[1] += model.handling > 0 ? trust[index] : 0;
        }
        double[] believed = {Math.pow(prior.driveSpread(), 2), Math.pow(prior.handlingSpread(), 2)};
        for (int which = 0; which < 2; which++) {
            variances.add(row.cleared().with(which, 1), believed[which], precision(OF_A_VARIANCE));
        }
        double[] found = variances.solve();
        for (int which = 0; which < 2; which++) {
            found[which] = (Math.max(0, found[which]) * spreadSupport[which] + believed[which] * PRIOR_LEGS)
                    / (spreadSupport[which] + PRIOR_LEGS);
            // The weights are right for normal times. Skewed ones have squares that scatter more.
            double error = variances.standardError(which) * Math.sqrt(Math.max(1, scatter / Math.max(1, trusted)));
            spreadErrors[which] = Math.sqrt(found[which] + error) - Math.sqrt(found[which]);
        }
        double change = Math.max(
                Math.abs(Math.sqrt(found[0]) - Math.sqrt(model.driveVariance)),
                Math.abs(Math.sqrt(found[1]) - Math.sqrt(model.handlingVariance)));
        model.driveVariance = found[0];
        model.handlingVariance = found[1];
        return change;
    }

    /** Whether other legs are as often plausible as those of this fit, and on average take as long as it expects. */
    boolean agreesWith(List<Leg> others) {
        List<Leg> comparable = others.stream()
                .filter(leg -> support[LegModel.indexOf(profileOf.applyAsInt(leg), LegModel.hourOf(leg.start()))] >= 5)
                .toList();
        double[] theirTrust = new double[comparable.size()];
        double theirShare = FIRST_SHARE_WRONG;
        for (int round = 0; round < 10; round++) {
            for (int index = 0; index < theirTrust.length; index++) {
                Leg leg = comparable.get(index);
                model.expect(leg, profileOf.applyAsInt(leg));
                theirTrust[index] = model.trust(leg, theirShare);
            }
            theirShare = shareWrong(theirTrust);
        }
        return comparable.size() >= 20 && theirShare <= shareWrong + MORE_WRONG && isUnbiased(comparable, theirTrust);
    }

    /** The sum of their standardised residuals varies by their own noise, and by the error of this fit. */
    private boolean isUnbiased(List<Leg> others, double[] weights) {
        double sum = 0;
        double[] sensitivity = new double[support.length];
        for (int index = 0; index < weights.length; index++) {
            Leg leg = others.get(index);
            model.expect(leg, profileOf.applyAsInt(leg));
            double scale = weights[index] / Math.sqrt(model.variance);
            sum += scale * model.residual;
            for (int entry = 0; entry < model.gradient.size; entry++) {
                sensitivity[model.gradient.index[entry]] += scale * model.gradient.value[entry];
            }
        }
        double count = Arrays.stream(weights).sum();
        return Math.abs(sum) <= Math.max(HARMLESS_BIAS * count, 2.5 * Math.sqrt(count + factors.variance(sensitivity)));
    }

    /** The factor of one of the model's unknowns. */
    Estimate factor(int index) {
        double value = model.factor(index);
        return new Estimate(value, value * factors.standardError(index), (int) Math.round(support[index]));
    }

    List<Estimate> hours(int profile) {
        List<Estimate> hours = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            hours.add(factor(LegModel.indexOf(profile, hour)));
        }
        return hours;
    }

    Estimate driveSpread() {
        return new Estimate(Math.sqrt(model.driveVariance), spreadErrors[0], (int) Math.round(spreadSupport[0]));
    }

    Estimate handlingSpread() {
        return new Estimate(Math.sqrt(model.handlingVariance), spreadErrors[1], (int) Math.round(spreadSupport[1]));
    }

    /** How many legs are more likely wrong than true. */
    int implausible() {
        return (int) Arrays.stream(trust).filter(chance -> chance < 0.5).count();
    }
}
