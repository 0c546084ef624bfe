package rebus.io.json;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.SlowHours;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Cost;
import rebus.api.plan.Plan;
import rebus.api.plan.PluginFigure;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Run;
import rebus.api.plan.Statistic;
import rebus.api.plan.Statistics;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;

/**
 * Reads a plan and its pieces, within {@link Json#read}. It checks their form alone: whether they fit a day is for the
 * planner to say. Figures that it does not know are passed over, since all figures can be worked out anew.
 */
public final class PlanReader {
    static final List<String> PLAN_FIELDS = List.of(
            "$schema", "format", "routes", "unserved", "cost", "statistics", "legend", "slowHours", "settings", "run");
    static final List<String> STOP_FIELDS = List.of(
            "kind", "job", "place", "arrive", "begin", "depart", "done", "estimated", "onTimeChance", "rideChance");

    private static final Map<String, StopKind> KINDS = words(StopKind.values());
    private static final Map<String, Unserved.Status> STATUSES = words(Unserved.Status.values());

    private PlanReader() {}

    /** Constants by the words that files have for them, for {@link Field#choice}. */
    public static <E extends Enum<E>> Map<String, E> words(E[] constants) {
        Map<String, E> words = new LinkedHashMap<>();
        for (E constant : constants) {
            words.put(PlanWriter.word(constant), constant);
        }
        return Collections.unmodifiableMap(words);
    }

    /** A whole plan file. */
    public static Plan plan(Field root) {
        Header.PLAN.check(root);
        root.object(PLAN_FIELDS);
        return Plan.builder()
                .routes(root.need("routes").list(PlanReader::route))
                .unserved(root.get("unserved").list(PlanReader::unserved))
                .cost(cost(root.get("cost")))
                .statistics(statistics(root.get("statistics"))
                        .with(root.get("legend").list(entry -> figure(entry, root.get("statistics")))))
                .slowHours(root.get("slowHours").list(PlanReader::slowHours))
                .settings(settings(root.get("settings")))
                .run(run(root.get("run")))
                .build();
    }

    /** A route. */
    public static Route route(Field field) {
        field.object("vehicle", "shift", "taxi", "stops");
        int shift = field.get("shift").integer().orElse(0);
        if (shift < 0) {
            field.get("shift").fault(shift + " is below zero; a vehicle's first shift is 0");
        }
        return Route.builder(field.need("vehicle").id().orElse(""))
                .shift(shift)
                .taxi(field.get("taxi").id().orElse(null))
                .stops(field.need("stops").list(PlanReader::stop))
                .build();
    }

    private static Stop stop(Field field) {
        StopKind kind = field.object(STOP_FIELDS).need("kind").choice(KINDS).orElse(StopKind.START);
        Field job = kind == StopKind.START || kind == StopKind.END ? field.get("job") : field.need("job");
        return Stop.builder(kind)
                .job(job.id().orElse(null))
                .place(field.get("place").id().orElse(null))
                .arrive(field.get("arrive").time().orElse(null))
                .begin(field.get("begin").time().orElse(null))
                .depart(field.get("depart").time().orElse(null))
                .done(field.get("done").flag().orElse(false))
                .estimated(field.get("estimated").flag().orElse(false))
                .onTimeChance(chance(field.get("onTimeChance")))
                .rideChance(chance(field.get("rideChance")))
                .build();
    }

    private static @Nullable Double chance(Field field) {
        Double chance = field.number().orElse(null);
        if (chance != null && (chance < 0 || chance > 1)) {
            field.fault(chance + " is not a chance from 0 to 1; leave it out, and it is worked out anew");
        }
        return chance;
    }

    private static Unserved unserved(Field field) {
        field.object("job", "status", "reasons");
        return Unserved.builder(field.need("job").id().orElse(""))
                .status(field.get("status").choice(STATUSES).orElse(Unserved.Status.UNSERVED))
                .reasons(field.get("reasons").list(PlanReader::reason))
                .build();
    }

    /** A reason. */
    public static Reason reason(Field field) {
        field.object("vehicle", "rule", "message", "job", "missSeconds");
        return Reason.builder(
                        field.get("rule").text().orElse(""),
                        field.get("message").text().orElse(""))
                .vehicle(field.get("vehicle").id().orElse(null))
                .job(field.get("job").id().orElse(null))
                .miss(field.get("missSeconds")
                        .number()
                        .map(seconds -> Duration.ofMillis(Math.round(seconds * 1000)))
                        .orElse(null))
                .build();
    }

    /** A cost. Its total is the sum of its terms, whatever is stated. */
    private static Cost cost(Field field) {
        Map<String, Double> terms = new LinkedHashMap<>();
        field.object("total", "terms")
                .get("terms")
                .entries()
                .forEach((term, amount) -> amount.number().ifPresent(number -> terms.put(term, number)));
        return Cost.of(terms);
    }

    private static Statistics statistics(Field field) {
        Map<String, Map<Statistic, Double>> vehicles = new LinkedHashMap<>();
        field.get("vehicles").entries().forEach((vehicle, own) -> vehicles.put(vehicle, figures(own)));
        return Statistics.of(figures(field), vehicles);
    }

    private static PluginFigure figure(Field entry, Field statistics) {
        String key = entry.object("key", "label", "unit").need("key").id().orElse("");
        Map<String, Double> vehicles = new LinkedHashMap<>();
        statistics
                .get("vehicles")
                .entries()
                .forEach((vehicle, own) -> own.get(key).number().ifPresent(value -> vehicles.put(vehicle, value)));
        if (key.equals("vehicles")) {
            entry.get("key").fault("\"vehicles\" cannot be the key of a statistic; leave this entry out");
        }
        return new PluginFigure(
                key,
                entry.get("label").text().orElse(key),
                entry.get("unit").text().orElse(""),
                statistics.get(key).number().map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                vehicles);
    }

    private static SlowHours slowHours(Field field) {
        ClockTime from =
                field.object("from", "until", "factor").need("from").time().orElse(ClockTime.FIRST);
        ClockTime until = field.need("until").time().orElse(ClockTime.LAST);
        return new SlowHours(
                field.attempt(() -> new Window(from, until)).orElse(new Window(from, from)),
                field.need("factor").number().orElse(1.0));
    }

    private static Map<Statistic, Double> figures(Field field) {
        Map<Statistic, Double> figures = new EnumMap<>(Statistic.class);
        for (Statistic statistic : Statistic.values()) {
            field.get(statistic.key()).number().ifPresent(value -> figures.put(statistic, value));
        }
        return figures;
    }

    /** Settings by their keys. Numbers and flags stand for their text. */
    public static Map<String, String> settings(Field field) {
        Map<String, String> settings = new LinkedHashMap<>();
        field.entries().forEach((key, value) -> {
            if (value.node().isNumber() || value.node().isBoolean()) {
                settings.put(key, value.node().asText());
            } else {
                value.text().ifPresent(text -> settings.put(key, text));
            }
        });
        return settings;
    }

    private static Run run(Field field) {
        return Run.builder()
                .constructionMillis(field.get("constructionMillis").number().orElse(0.0))
                .searchMillis(field.get("searchMillis").number().orElse(0.0))
                .iterations(field.get("iterations").number().orElse(0.0).longValue())
                .build();
    }
}
