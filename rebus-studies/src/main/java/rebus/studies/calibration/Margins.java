package rebus.studies.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Statistic;
import rebus.api.text.ParameterText;
import rebus.api.text.Quantities;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;

/**
 * The price of a miss at which plans in the learnt traffic keep a share on time, found by planning sample days.
 *
 * <p>True times alone do not give that share. Slow traffic fills the fleet, and a planner for which a taxi is a last resort
 * then takes any risk that saves one.
 *
 * @param target the percentage of pickups, and of appointments, that is wanted
 * @param trials in the order tried; the first has the settings in force
 * @param chosen the first that is enough, or else the first that is nearly as good as any
 */
public record Margins(double target, List<Trial> trials, Trial chosen) {
    static final String WEIGHT = "objectives.delay-risk.weight";
    static final String SURCHARGE = "objectives.taxi-fare.perRequest";

    private static final List<Integer> WITH_THE_FLEET = List.of(1, 2, 4);
    private static final List<Integer> WITH_TAXIS = List.of(4, 8, 16, 32);

    /** Other days differ from the samples, so these may have only this part of the misses that the target allows. */
    private static final double PART_OF_MISSES = 0.7;

    /** With more than this many times too many misses, the fleet is too full for a weight alone to be worth trying. */
    private static final double MOST_GAIN = 2.5;

    /** In points of per cent. A smaller gain is not worth a dearer plan. */
    private static final double NEARLY = 0.5;

    private static final int STEPS = 1000;

    /** The shares of a small day vary by points with the search's luck, so it is planned with several seeds. */
    private static final int REQUESTS_OF_A_TRIAL = 600;

    private static final int MOST_PLANS = 6;

    /**
     * What some settings gave, as means over the sample days.
     *
     * @param taxisCompete whether the surcharge on taxis was taken away
     * @param byTaxi requests a day
     */
    public record Trial(double weight, boolean taxisCompete, double pickups, double appointments, double byTaxi) {
        double onTime() {
            return Math.min(pickups, appointments);
        }

        Map<String, String> settings() {
            Map<String, String> settings = new TreeMap<>(Map.of(WEIGHT, ParameterText.format(weight)));
            if (taxisCompete) {
                settings.put(SURCHARGE, "0");
            }
            return settings;
        }

        /** Such as {@code weight 12: 91.7% of pickups, 87.4% of appointments, 21 by taxi}. */
        public String inWords() {
            return "weight " + ParameterText.format(weight) + (taxisCompete ? ", taxis at their fare" : "") + ": "
                    + Quantities.fixed(pickups, 1) + "% of pickups, " + Quantities.fixed(appointments, 1)
                    + "% of appointments, " + Quantities.fixed(byTaxi, 0) + " by taxi";
        }
    }

    /**
     * Tries ever dearer settings until one is enough. Empty if there is no day, or the settings do not price misses.
     *
     * @param settings those in force, with what was learnt
     * @param listener hears of each trial
     */
    public static Optional<Margins> find(
            SampleDays samples, Plugins plugins, Settings settings, double target, Consumer<Trial> listener) {
        Map<String, String> inForce = settings.fittedTo(plugins).asMap();
        double weight = Double.parseDouble(inForce.getOrDefault(WEIGHT, "0"));
        List<Day> days = samples.asBooked();
        if (days.isEmpty() || weight == 0 || "false".equals(inForce.get("objectives.delay-risk.enabled"))) {
            return Optional.empty();
        }
        boolean hasTaxis = days.stream().anyMatch(day -> !day.taxis().isEmpty())
                && plugins.list().stream().anyMatch(plugin -> SURCHARGE.startsWith(plugin.keyPrefix() + "."));
        List<Trial> steps = new ArrayList<>();
        WITH_THE_FLEET.forEach(times -> steps.add(new Trial(times * weight, false, 0, 0, 0)));
        WITH_TAXIS.forEach(times -> steps.add(new Trial(times * weight, hasTaxis, 0, 0, 0)));
        List<Trial> trials = new ArrayList<>();
        double allowed = PART_OF_MISSES * (100 - target);
        for (Trial step : steps.stream().distinct().toList()) {
            if (hasTaxis
                    && !step.taxisCompete()
                    && !trials.isEmpty()
                    && 100 - trials.get(0).onTime() > MOST_GAIN * allowed) {
                continue;
            }
            Trial trial = tried(step, days, Planner.of(plugins, settings.with(step.settings())));
            trials.add(trial);
            listener.accept(trial);
            if (100 - trial.onTime() <= allowed) {
                return Optional.of(new Margins(target, trials, trial));
            }
        }
        double best = trials.stream().mapToDouble(Trial::onTime).max().orElseThrow();
        return trials.stream()
                .filter(trial -> trial.onTime() >= best - NEARLY)
                .findFirst()
                .map(trial -> new Margins(target, trials, trial));
    }

    /** Whether the chosen settings are expected to keep the target. */
    public boolean isReached() {
        return chosen.onTime() >= target;
    }

    /** The settings that differ from those in force. */
    public Map<String, String> changes() {
        return chosen.equals(trials.get(0)) ? Map.of() : chosen.settings();
    }

    private static Trial tried(Trial step, List<Day> days, Planner planner) {
        int size = Math.max(1, days.get(0).requests().size());
        int count = Math.max(days.size(), Math.min(MOST_PLANS, REQUESTS_OF_A_TRIAL / size));
        Search search = Search.standard().iterations(STEPS).threads(1);
        List<Plan> plans = IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> planner.plan(days.get(index % days.size()), search.seed(1L + index / days.size())))
                .toList();
        return new Trial(
                step.weight(),
                step.taxisCompete(),
                mean(plans, plan -> share(plan, Statistic.EXPECTED_ON_TIME_PICKUPS)),
                mean(plans, plan -> share(plan, Statistic.EXPECTED_ON_TIME_APPOINTMENTS)),
                mean(
                        plans,
                        plan -> plan.routes().stream()
                                .filter(route -> route.taxi().isPresent())
                                .mapToInt(route -> route.stops().size() / 2)
                                .sum()));
    }

    private static double share(Plan plan, Statistic statistic) {
        return plan.statistics().fleet().getOrDefault(statistic, 100.0);
    }

    private static double mean(List<Plan> plans, ToDoubleFunction<Plan> figure) {
        return plans.stream().mapToDouble(figure).average().orElseThrow();
    }
}
