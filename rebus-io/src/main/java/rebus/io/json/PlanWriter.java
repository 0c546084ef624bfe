package rebus.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import rebus.api.day.SlowHours;
import rebus.api.plan.Cost;
import rebus.api.plan.Explanation;
import rebus.api.plan.Placement;
import rebus.api.plan.Plan;
import rebus.api.plan.PluginFigure;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Run;
import rebus.api.plan.Statistic;
import rebus.api.plan.Statistics;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;

/** Writes a plan and its pieces as {@link PlanReader} reads them, and what is found out about a plan. */
public final class PlanWriter {
    private PlanWriter() {}

    /** A whole plan file. */
    public static ObjectNode plan(Plan plan) {
        ObjectNode node = Json.object().put("format", Json.FORMAT);
        node.set("routes", Json.array(plan.routes(), PlanWriter::route));
        node.set("unserved", Json.array(plan.unserved(), PlanWriter::unserved));
        node.set("cost", cost(plan.cost()));
        node.set("statistics", statistics(plan.statistics()));
        for (PluginFigure figure : plan.statistics().ofPlugins()) {
            node.withArray("legend").add(legend(figure.key(), figure.label(), figure.unit()));
        }
        if (!plan.slowHours().isEmpty()) {
            node.set("slowHours", Json.array(plan.slowHours(), PlanWriter::slowHours));
        }
        plan.settings().forEach(node.putObject("settings")::put);
        return node.set("run", run(plan.run()));
    }

    /** A route. */
    public static ObjectNode route(Route route) {
        ObjectNode node = Json.object().put("vehicle", route.vehicle());
        route.taxi().ifPresent(tariff -> node.put("taxi", tariff));
        node.put("shift", route.shift());
        return node.set("stops", Json.array(route.stops(), PlanWriter::stop));
    }

    /** A stop. */
    public static ObjectNode stop(Stop stop) {
        ObjectNode node = Json.object().put("kind", word(stop.kind()));
        stop.job().ifPresent(job -> node.put("job", job));
        stop.place().ifPresent(place -> node.put("place", place));
        stop.arrive().ifPresent(time -> node.put("arrive", time.toString()));
        stop.begin().ifPresent(time -> node.put("begin", time.toString()));
        stop.depart().ifPresent(time -> node.put("depart", time.toString()));
        stop.onTimeChance().ifPresent(chance -> node.put("onTimeChance", chance));
        stop.rideChance().ifPresent(chance -> node.put("rideChance", chance));
        if (stop.done()) {
            node.put("done", true);
        }
        return stop.estimated() ? node.put("estimated", true) : node;
    }

    private static ObjectNode unserved(Unserved unserved) {
        return Json.object()
                .put("job", unserved.job())
                .put("status", word(unserved.status()))
                .set("reasons", Json.array(unserved.reasons(), PlanWriter::reason));
    }

    /** A reason. */
    public static ObjectNode reason(Reason reason) {
        ObjectNode node = Json.object();
        reason.vehicle().ifPresent(vehicle -> node.put("vehicle", vehicle));
        node.put("rule", reason.rule()).put("message", reason.message());
        reason.job().ifPresent(job -> node.put("job", job));
        reason.miss().ifPresent(miss -> node.set("missSeconds", Json.number(miss.toMillis() / 1000.0)));
        return node;
    }

    /** A cost, with its total and its terms. */
    public static ObjectNode cost(Cost cost) {
        ObjectNode node = Json.object().set("total", Json.number(cost.total()));
        ObjectNode terms = node.putObject("terms");
        cost.terms().forEach((term, amount) -> terms.set(term, Json.number(amount)));
        return node;
    }

    /** The fleet's figures by their keys, and those of each vehicle under {@code vehicles}. */
    public static ObjectNode statistics(Statistics statistics) {
        ObjectNode node = figures(statistics.fleet());
        for (PluginFigure figure : statistics.ofPlugins()) {
            figure.value().ifPresent(value -> node.set(figure.key(), Json.number(value)));
        }
        ObjectNode vehicles = node.putObject("vehicles");
        statistics.vehicles().forEach((vehicle, own) -> vehicles.set(vehicle, figures(own)));
        for (PluginFigure figure : statistics.ofPlugins()) {
            figure.vehicles()
                    .forEach((vehicle, value) ->
                            vehicles.withObjectProperty(vehicle).set(figure.key(), Json.number(value)));
        }
        return node;
    }

    /** What people call the statistic with a key. */
    public static ObjectNode legend(String key, String label, String unit) {
        return Json.object().put("key", key).put("label", label).put("unit", unit);
    }

    /** A period of slow traffic. */
    public static ObjectNode slowHours(SlowHours slow) {
        return Json.object()
                .put("from", slow.window().opens().toString())
                .put("until", slow.window().closes().toString())
                .put("factor", slow.factor());
    }

    private static ObjectNode figures(Map<Statistic, Double> figures) {
        ObjectNode node = Json.object();
        figures.forEach((statistic, value) -> node.set(statistic.key(), Json.number(value)));
        return node;
    }

    private static ObjectNode run(Run run) {
        return Json.object()
                .put("constructionMillis", run.constructionMillis())
                .put("searchMillis", run.searchMillis())
                .put("iterations", run.iterations());
    }

    /** Why a job is where it is. */
    public static ObjectNode explanation(Explanation explanation) {
        ObjectNode node = Json.object().put("job", explanation.job());
        explanation.current().ifPresent(current -> node.set("current", placement(current)));
        node.set("alternatives", Json.array(explanation.alternatives(), PlanWriter::placement));
        return node.set("refusals", Json.array(explanation.refusals(), PlanWriter::reason));
    }

    private static ObjectNode placement(Placement placement) {
        ObjectNode node = Json.object().put("vehicle", placement.route().vehicle());
        node.set("cost", cost(placement.cost()));
        return node.set("route", route(placement.route()));
    }

    /** A constant as files spell it, such as {@code no-show}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
