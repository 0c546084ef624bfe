package rebus.studies.running;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import rebus.api.day.Day;
import rebus.api.day.StopKind;
import rebus.api.plan.Plan;
import rebus.api.plan.PluginFigure;
import rebus.api.plan.Statistic;
import rebus.api.plan.Unserved;
import rebus.api.plugin.PlanStatistic;
import rebus.api.text.Durations;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.studies.design.Measure;
import rebus.studies.design.Variant;
import rebus.studies.simulation.Outcome;
import rebus.studies.simulation.Simulation;

/**
 * A variant, ready to run.
 *
 * @param variant what the study says of it
 * @param plugins those installed and those of its folder
 * @param settings its preset, file and keys together
 * @param planner with those plugins and settings
 */
public record Setup(Variant variant, Plugins plugins, Settings settings, Planner planner) {
    private static final int USUAL_ITERATIONS = 2000;

    /** The search is counted in steps, since a time could not be repeated. A preset without search keeps to that. */
    public int iterations() {
        String time = settings.asMap().get("search.time");
        return variant.iterations().orElse(time != null && Durations.parse(time).isZero() ? 0 : USUAL_ITERATIONS);
    }

    /** What its plugins can add to the figures of a run. */
    Stream<Measure> pluginMeasures() {
        return plugins.list().stream().flatMap(loaded -> switch (loaded.kind()) {
            case STATISTIC -> Stream.of(Measure.of((PlanStatistic) loaded.plugin()));
            case COST_TERM -> Stream.of(Measure.ofTerm(loaded.name()));
            default -> Stream.empty();
        });
    }

    Map<String, Double> measure(Day day, String dayName, long seed) {
        // Events are drawn by id, and days reuse ids: with one seed, the same riders would cancel every day.
        long seedOfEvents = seed ^ ((long) dayName.hashCode() << Integer.SIZE);
        Search search = Search.standard().iterations(iterations()).threads(1).seed(seed);
        return variant.isSimulated()
                ? figures(day, Simulation.of(day, settings, seedOfEvents).run(plugins, search))
                : figures(day, planner.plan(day, search));
    }

    /** The simulator counts each rider once, though a rescued one is two requests of the plan. */
    private static Map<String, Double> figures(Day day, Outcome outcome) {
        Map<String, Double> figures = figures(day, outcome.driven());
        figures.put(Statistic.SERVED.key(), outcome.figure("byFleet"));
        figures.put(Measure.TAXI.key(), outcome.figure("byTaxi"));
        figures.put(Measure.UNSERVED.key(), outcome.figure("denied") + outcome.figure("dropped"));
        Measure.SIMULATED.forEach(measure -> figures.put(measure.key(), outcome.figure(measure.key())));
        return figures;
    }

    private static Map<String, Double> figures(Day day, Plan plan) {
        Map<String, Double> figures = new LinkedHashMap<>();
        plan.statistics().fleet().forEach((statistic, value) -> figures.put(statistic.key(), value));
        long byTaxi = plan.routes().stream()
                .filter(route -> route.taxi().isPresent())
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.kind() == StopKind.PICKUP)
                .count();
        figures.put(Measure.REQUESTS.key(), (double) day.requests().size());
        figures.put(Measure.TAXI.key(), (double) byTaxi);
        long declined = plan.unserved().stream()
                .filter(left -> left.status() == Unserved.Status.DECLINED)
                .count();
        figures.put(Measure.UNSERVED.key(), (double) (plan.unserved().size() - declined));
        figures.put(Measure.DECLINED.key(), (double) declined);
        figures.put(Measure.COST.key(), plan.cost().total());
        plan.cost()
                .terms()
                .forEach((term, amount) -> figures.put(Measure.ofTerm(term).key(), amount));
        for (PluginFigure figure : plan.statistics().ofPlugins()) {
            figure.value().ifPresent(value -> figures.put(Measure.keyOfStatistic(figure.key()), value));
        }
        return figures;
    }
}
