package rebus.server.agency.report;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.io.page.Html;

/** A report as a page to read and print. */
final class PeriodPage {
    /** Contracts commonly have penalties below this share of pickups on time. */
    private static final double POOR_PERCENT = 90;

    private static final int OPEN_DAYS_NAMED = 10;
    private static final DateTimeFormatter LONG = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter SHORT = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
    private static final String STYLE = """
            .groups { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr)); gap: 0 40px; }
            .groups section { break-inside: avoid; }
            .tiles { grid-template-columns: repeat(auto-fit, minmax(140px, 1fr)); }
            .open { margin-top: 16px; padding: 8px 12px; border-radius: 6px; background: #fdf3d9; }
            #days .scroll .scroll { overflow: visible; }
            #days td:first-child { white-space: nowrap; }
            """;

    private PeriodPage() {}

    static String of(PeriodReport report) {
        String period =
                LONG.format(report.from) + (report.to.equals(report.from) ? "" : " to " + LONG.format(report.to));
        String title = report.settings.stated().path("name").asText("Service report");
        Html html = Html.page(title + ", " + period, STYLE).add("h1", title).add("p", period, "class", "muted");
        if (!report.openDays.isEmpty()) {
            int more = report.openDays.size() - OPEN_DAYS_NAMED;
            html.add(
                    "p",
                    "Not closed yet, and so not counted: "
                            + report.openDays.stream().limit(OPEN_DAYS_NAMED).collect(Collectors.joining(", "))
                            + (more > 0 ? " and " + more + " more." : "."),
                    "class",
                    "open");
        }
        if (report.days.isEmpty()) {
            return html.add("p", "No day of this period is closed.").finish();
        }
        tiles(html, report.totals);
        groups(html, report);
        days(html, report);
        return html.section("definitions", "How it is counted")
                .add(
                        "p",
                        "A pickup is on time if boarding begins inside the promised window, and an appointment if"
                                + " alighting begins by its time. Only times that were reported count.")
                .add(
                        "p",
                        "Vehicle hours run from leaving the depot to returning, and revenue hours from the first pickup"
                                + " to the last drop-off, less breaks. Deadhead is the driving before and after those. They and"
                                + " the vehicles' distances leave taxis out.")
                .add(
                        "p",
                        "Distances are those between the stops, by the day's roads or straight lines. They are not"
                                + " read from an odometer.")
                .finish();
    }

    private static void tiles(Html html, Figures totals) {
        html.open("div", "class", "tiles").tile(text(totals, Figure.COMPLETED), "trips completed", false);
        for (Figure share : List.of(Figure.ON_TIME_PICKUPS, Figure.ON_TIME_APPOINTMENTS)) {
            html.tile(
                    text(totals, share) + (totals.get(share).isPresent() ? "%" : ""),
                    share == Figure.ON_TIME_PICKUPS ? "pickups on time" : "appointments on time",
                    totals.get(share).orElse(POOR_PERCENT) < POOR_PERCENT);
        }
        html.tile(text(totals, Figure.PRODUCTIVITY), "passengers per revenue hour", false)
                .tile(
                        text(totals, Figure.MISSED),
                        "missed",
                        totals.get(Figure.MISSED).orElseThrow() > 0)
                .tile(text(totals, Figure.DENIED), "denied", false)
                .close();
    }

    private static void groups(Html html, PeriodReport report) {
        html.open("div", "class", "groups");
        for (Figure.Group group : Figure.Group.values()) {
            html.section(group.name().toLowerCase(Locale.ROOT), group.title)
                    .table(
                            List.of("Figure", "Value"),
                            Figure.shown(report.settings.usesMiles()).stream()
                                    .filter(figure -> figure.group == group)
                                    .map(figure -> List.of(figure.label, text(report.totals, figure)))
                                    .toList(),
                            1)
                    .close();
        }
        html.close();
    }

    private static void days(Html html, PeriodReport report) {
        List<Figure> columns = List.of(
                Figure.REQUESTED,
                Figure.COMPLETED,
                Figure.CANCELLED,
                Figure.NO_SHOWS,
                Figure.MISSED,
                Figure.DENIED,
                Figure.ON_TIME_PICKUPS,
                Figure.ON_TIME_APPOINTMENTS,
                Figure.REVENUE_HOURS,
                report.settings.usesMiles() ? Figure.VEHICLE_MILES : Figure.VEHICLE_KM);
        List<List<String>> rows = new ArrayList<>();
        report.days.forEach((day, figures) -> rows.add(Stream.concat(
                        Stream.of(SHORT.format(day.date())
                                + (day.name().equals(day.date().toString()) ? "" : " (" + day.name() + ")")),
                        columns.stream().map(figure -> text(figures, figure)))
                .toList()));
        html.open("section", "id", "days")
                .add("h2", "Day by day")
                .open("div", "class", "scroll", "tabindex", 0, "role", "group", "aria-label", "Day by day")
                .table(
                        Stream.concat(Stream.of("Date"), columns.stream().map(figure -> figure.label))
                                .toList(),
                        rows,
                        1)
                .close()
                .close();
    }

    private static String text(Figures figures, Figure figure) {
        return figures.get(figure)
                .map(value -> String.format(Locale.ENGLISH, "%,." + figure.decimals + "f", value))
                .orElse("–");
    }
}
