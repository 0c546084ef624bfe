package rebus.server.agency.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import rebus.api.Product;
import rebus.io.export.PrintedWorkbook;
import rebus.io.export.Table;
import rebus.io.json.Json;
import rebus.server.agency.days.DayDirectory;
import rebus.server.agency.records.AgencySettings;
import rebus.server.days.StoredDayReader;
import rebus.server.record.StoredDay;
import rebus.server.storage.Database;

/** The figures of a period's closed days. Each day is counted once, and its figures are then kept. */
public final class PeriodReport {
    final LocalDate from;
    final LocalDate to;
    final AgencySettings settings;
    final Figures totals = new Figures();
    final Map<DayDirectory.Dated, Figures> days = new LinkedHashMap<>();
    final List<String> openDays = new ArrayList<>();

    public PeriodReport(Database database, AgencySettings settings, LocalDate from, LocalDate to) {
        this.from = from;
        this.to = to;
        this.settings = settings;
        for (DayDirectory.Dated day : new DayDirectory(database.daySources()).between(from, to)) {
            if (day.isClosed()) {
                figuresOf(database, day).ifPresent(figures -> days.put(day, figures));
            } else {
                openDays.add(day.name());
            }
        }
        days.values().forEach(totals::add);
    }

    /** Keeps the figures of a closed day as it now is, unless they are kept already. */
    public static void keep(Database database, String name, StoredDay day) {
        day.day()
                .date()
                .filter(date -> day.isClosed())
                .ifPresent(date -> database.store()
                        .head(name)
                        .ifPresent(head -> database.daySources()
                                .keepFigures(head.key(), DayCount.of(date, day).stored())));
    }

    /** Empty if it has just been deleted. */
    private static Optional<Figures> figuresOf(Database database, DayDirectory.Dated day) {
        return day.figures()
                .map(Figures::read)
                .or(() -> StoredDayReader.read(database.store(), day.name()).map(stored -> {
                    Figures figures = DayCount.of(day.date(), stored);
                    database.daySources().keepFigures(day.key(), figures.stored());
                    return figures;
                }));
    }

    /** As the API shows it. */
    public ObjectNode json() {
        ObjectNode node = Json.object()
                .put("from", from.toString())
                .put("to", to.toString())
                .put("units", settings.usesMiles() ? "miles" : "km");
        node.set(
                "legend",
                Json.array(
                        Figure.shown(settings.usesMiles()),
                        figure -> Json.object()
                                .put("key", figure.key)
                                .put("group", figure.group.title)
                                .put("label", figure.label)
                                .put("decimals", figure.decimals)));
        node.set("totals", totals.shown());
        node.set(
                "days",
                Json.array(
                        days.entrySet(),
                        day -> Json.object()
                                .put("name", day.getKey().name())
                                .put("date", day.getKey().date().toString())
                                .setAll(day.getValue().shown())));
        return node.set("openDays", Json.array(openDays, TextNode::valueOf));
    }

    /** One file that loads nothing and runs no script. */
    public String page() {
        return PeriodPage.of(this);
    }

    /** A workbook with the totals, and a row for each day. */
    public byte[] workbook(Product product) {
        List<Figure> figures = Figure.shown(settings.usesMiles());
        List<List<Object>> summary = new ArrayList<>();
        summary.add(List.of("Period", "From", from.toString()));
        summary.add(List.of("Period", "To", to.toString()));
        summary.add(List.of("Period", "Days that are not closed, and not counted", openDays.size()));
        figures.forEach(figure -> summary.add(List.of(figure.group.title, figure.label, cell(totals, figure))));
        List<List<Object>> rows = new ArrayList<>();
        days.forEach((day, own) -> rows.add(Stream.concat(
                        Stream.of(day.date().toString(), day.name()),
                        figures.stream().map(figure -> cell(own, figure)))
                .toList()));
        List<String> headings = Stream.concat(
                        Stream.of("Date", "Day"), figures.stream().map(figure -> figure.label))
                .toList();
        return new PrintedWorkbook()
                .addList("Totals", new Table(List.of("Section", "Figure", "Value"), summary))
                .addList("Days", new Table(headings, rows))
                .bytes(product);
    }

    private static Object cell(Figures figures, Figure figure) {
        return figures.get(figure)
                .<Object>map(value -> Figures.rounded(value, 2))
                .orElse("");
    }
}
