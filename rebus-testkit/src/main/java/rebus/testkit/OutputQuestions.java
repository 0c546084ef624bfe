package rebus.testkit;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.api.day.Attributes;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.api.plan.Run;
import rebus.api.plan.Unserved;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.TimedRoute;
import rebus.core.Exporter;
import rebus.core.Search;

/** The questions for the kinds of plugin that read a finished plan. */
final class OutputQuestions {
    private static final Product PRODUCT = new Product("Test kit", "1");

    /** Text that an export has to survive. */
    private static final String ODD_NAME = "\u00c5se \"Mor\" O'Neil, <b>;\t=1\n\uD83D\uDE42";

    /** Not a {@code Double}, which would be held to the rules for a cost. */
    private record Measured(double value) {}

    /** A character for each byte. */
    private record Written(String bytes) {
        @Override
        public String toString() {
            return bytes.length() + " bytes with the hash " + Integer.toHexString(bytes.hashCode());
        }
    }

    private OutputQuestions() {}

    static List<Question> of(PlanStatistic statistic, Sample sample, DayContext context) {
        List<List<RandomRoute.Driven>> plans = new ArrayList<>(List.of(List.of(), sample.routes()));
        sample.routes().forEach(route -> plans.add(List.of(route)));
        return plans.stream()
                .map(routes -> new Question(
                        sample,
                        "measure",
                        routes.size() == 1 ? routes.get(0).toString() : routes.size() + " routes",
                        views -> {
                            double value = statistic.measure(
                                    routes.stream()
                                            .map(route -> views.of(TimedRoute.class, route))
                                            .toList(),
                                    context);
                            if (Double.isInfinite(value)) {
                                throw new IllegalStateException(
                                        "it gave " + value + ", but a statistic is finite, or else NaN");
                            }
                            return new Measured(value);
                        }))
                .toList();
    }

    /** A format may refuse a day without a date, but must write one that has it. */
    static List<Question> ofExport(Sample sample) {
        Day dated = sample.day().toBuilder()
                .date(LocalDate.of(2027, 3, 28))
                .zone(ZoneId.of("Europe/Copenhagen"))
                .requests(sample.day().requests().stream()
                        .map(OutputQuestions::named)
                        .toList())
                .build();
        Plan plan = Companions.plannerOf(sample.subject(), "desired").plan(dated, Search.none());
        Plan made = plan.toBuilder().run(Run.builder().build()).build();
        Plan empty = Plan.builder()
                .unserved(dated.requests().stream()
                        .map(request -> Unserved.builder(request.id()).build())
                        .toList())
                .build();
        Exporter exporter = exporterOf(sample.subject());
        return List.of(
                new Question(sample, "file", "a plan", views -> written(exporter, dated, made)),
                new Question(sample, "file", "a plan with no route", views -> written(exporter, dated, empty)),
                new Question(sample, "file", "a day without a date", views -> {
                    try {
                        return written(exporter, sample.day(), made);
                    } catch (BadInputException refused) {
                        return String.valueOf(refused.getMessage());
                    }
                }));
    }

    static byte[] export(Subject subject, Day day, Plan plan) {
        return exporterOf(subject).bytes(day, plan, PRODUCT);
    }

    private static Exporter exporterOf(Subject subject) {
        return Exporter.all(subject.plugins(), subject.settings()).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(subject.plugin().name() + " is not an export format"));
    }

    private static Written written(Exporter exporter, Day day, Plan plan) {
        return new Written(new String(exporter.bytes(day, plan, PRODUCT), StandardCharsets.ISO_8859_1));
    }

    private static Request named(Request request) {
        Map<String, Object> attributes = new TreeMap<>(request.attributes().asMap());
        attributes.putIfAbsent("name", ODD_NAME);
        return request.toBuilder().attributes(Attributes.of(attributes)).build();
    }
}
