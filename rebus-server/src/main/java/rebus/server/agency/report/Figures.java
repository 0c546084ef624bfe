package rebus.server.agency.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import rebus.io.json.Json;
import rebus.server.record.Compact;

/** The figures of any number of days. Only sums are kept, so a share is always that of the whole, and never a mean of shares. */
final class Figures {
    private static final double KM_PER_MILE = 1.609344;

    private final Map<Figure, Double> sums = new EnumMap<>(Figure.class);

    /** By date, when each own vehicle left and came back. */
    private final Map<LocalDate, List<Span>> outings = new TreeMap<>();

    private record Span(long from, long to) {}

    void add(Figure figure, double amount) {
        sums.merge(figure, amount, Double::sum);
    }

    void addOperated(LocalDate date) {
        outings.putIfAbsent(date, new ArrayList<>());
    }

    void addOuting(LocalDate date, long from, long to) {
        outings.computeIfAbsent(date, first -> new ArrayList<>()).add(new Span(from, to));
    }

    void add(Figures other) {
        other.sums.forEach(this::add);
        other.outings.forEach((date, spans) ->
                outings.computeIfAbsent(date, first -> new ArrayList<>()).addAll(spans));
    }

    /** Empty for a share of nothing. */
    Optional<Double> get(Figure figure) {
        return switch (figure) {
            case DAYS_OPERATED -> Optional.of((double) outings.size());
            case PEAK_VEHICLES ->
                Optional.of(outings.values().stream()
                        .mapToDouble(Figures::peak)
                        .max()
                        .orElse(0));
            case PRODUCTIVITY -> ratio(1, Figure.FLEET_PASSENGER_TRIPS, Figure.REVENUE_HOURS);
            case ON_TIME_PICKUPS -> ratio(100, Figure.PICKUPS_ON_TIME, Figure.PICKUPS_MEASURED);
            case ON_TIME_APPOINTMENTS -> ratio(100, Figure.APPOINTMENTS_ON_TIME, Figure.APPOINTMENTS_MEASURED);
            case VEHICLE_MILES -> miles(Figure.VEHICLE_KM);
            case REVENUE_MILES -> miles(Figure.REVENUE_KM);
            case DEADHEAD_MILES -> miles(Figure.DEADHEAD_KM);
            case PASSENGER_MILES -> miles(Figure.PASSENGER_KM);
            default -> Optional.of(sum(figure));
        };
    }

    private double sum(Figure figure) {
        return sums.getOrDefault(figure, 0.0);
    }

    private Optional<Double> ratio(double scale, Figure part, Figure whole) {
        return sum(whole) > 0 ? Optional.of(scale * sum(part) / sum(whole)) : Optional.empty();
    }

    private Optional<Double> miles(Figure km) {
        return Optional.of(sum(km) / KM_PER_MILE);
    }

    /** One that comes back as another leaves is not out at the same time. */
    private static int peak(List<Span> spans) {
        Map<Long, Integer> changes = new TreeMap<>();
        for (Span span : spans) {
            changes.merge(span.from, 1, Integer::sum);
            changes.merge(span.to, -1, Integer::sum);
        }
        int out = 0;
        int most = 0;
        for (int change : changes.values()) {
            out += change;
            most = Math.max(most, out);
        }
        return most;
    }

    /** As the API shows them. */
    ObjectNode shown() {
        ObjectNode node = Json.object();
        for (Figure figure : Figure.values()) {
            node.set(
                    figure.key,
                    get(figure).map(value -> Json.number(rounded(value, 4))).orElse(null));
        }
        return node;
    }

    static double rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    String stored() {
        ObjectNode node = Json.object();
        sums.forEach((figure, sum) -> node.put(figure.key, sum));
        outings.forEach((date, spans) -> node.withObjectProperty("outings")
                .set(
                        date.toString(),
                        Json.array(
                                spans, span -> node.arrayNode().add(span.from).add(span.to))));
        return Compact.text(node);
    }

    static Figures read(String stored) {
        JsonNode node = Compact.tree(stored);
        Figures figures = new Figures();
        Stream.of(Figure.values())
                .filter(figure -> node.has(figure.key))
                .forEach(figure -> figures.add(figure, node.get(figure.key).doubleValue()));
        node.path("outings").forEachEntry((text, spans) -> {
            LocalDate date = LocalDate.parse(text);
            figures.addOperated(date);
            spans.forEach(span ->
                    figures.addOuting(date, span.get(0).longValue(), span.get(1).longValue()));
        });
        return figures;
    }
}
