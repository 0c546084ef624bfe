package rebus.io.report;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rebus.api.Product;
import rebus.api.day.Day;
import rebus.api.day.RoadPaths;
import rebus.api.day.StopKind;
import rebus.api.plan.Reason;
import rebus.api.plan.Statistic;
import rebus.api.plan.Unserved;
import rebus.api.text.Quantities;
import rebus.io.page.Html;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;

/** The head of the report, and the order of its sections: what needs a dispatcher's attention comes first. */
public final class ReportPage {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

    /** Contracts commonly set penalties below this percentage on time. */
    private static final double POOR_SHARE = 90;

    private ReportPage() {}

    /** The whole page. */
    public static String of(Schedule schedule, String title, RoadPaths roads, List<Reason> broken, Product product) {
        Html html = Html.page(title, Html.style(ReportPage.class.getResourceAsStream("report.css")));
        heading(html, schedule.day(), title, product);
        tiles(html, schedule);
        Lists.broken(html, broken);
        if (schedule.duties().isEmpty()) {
            html.add("p", "No vehicle drives on this day.");
            Lists.unserved(html, schedule);
        } else {
            html.open("nav");
            for (String section : List.of("Timeline", "Map", "Cost", "Statistics", "Stops")) {
                html.add("a", section, "href", "#" + section.toLowerCase(Locale.ROOT));
            }
            html.close();
            Lists.unserved(html, schedule);
            new Timeline(html, schedule).draw();
            Lists.shaky(html, schedule);
            RouteMaps.draw(html, schedule, roads);
            Figures.cost(html, schedule.plan().cost());
            Figures.statistics(html, schedule.plan().statistics());
            Lists.stops(html, schedule);
        }
        Lists.settings(html, schedule.plan().settings());
        return html.finish();
    }

    private static void heading(Html html, Day day, String title, Product product) {
        String date = day.date().map(own -> DATE.format(own) + " · ").orElse("");
        html.add("h1", title)
                .add(
                        "p",
                        date + Quantities.count(day.requests().size(), "request") + " · "
                                + Quantities.count(day.vehicles().size(), "vehicle") + " · planned by " + product,
                        "class",
                        "muted");
    }

    private static void tiles(Html html, Schedule schedule) {
        List<Duty> own =
                schedule.duties().stream().filter(duty -> !duty.isHire()).toList();
        long byFleet = own.stream().mapToLong(Duty::trips).sum();
        long byTaxi = schedule.duties().stream().mapToLong(Duty::trips).sum() - byFleet;
        long unserved = schedule.plan().unserved().stream()
                .filter(request -> request.status() == Unserved.Status.UNSERVED)
                .count();
        html.open("div", "class", "tiles");
        html.tile(Quantities.fixed((double) byFleet, 0), "carried by the fleet", false);
        html.tile(Quantities.fixed((double) byTaxi, 0), "sent by taxi", false);
        html.tile(Quantities.fixed((double) unserved, 0), "unserved", unserved > 0);
        html.tile(Quantities.fixed(own.size(), 0), own.size() == 1 ? "vehicle used" : "vehicles used", false);
        Map<Statistic, Double> fleet = schedule.plan().statistics().fleet();
        if (fleet.containsKey(Statistic.KM)) {
            html.tile(Quantities.fixed(fleet.get(Statistic.KM), 0), "km driven", false);
        }
        if (fleet.containsKey(Statistic.PRODUCTIVITY)) {
            html.tile(Quantities.fixed(fleet.get(Statistic.PRODUCTIVITY), 1), "trips a revenue hour", false);
        }
        expected(html, fleet, Statistic.EXPECTED_ON_TIME_PICKUPS, own, StopKind.PICKUP);
        expected(html, fleet, Statistic.EXPECTED_ON_TIME_APPOINTMENTS, own, StopKind.DROPOFF);
        html.close();
    }

    /** Only where some stop of the kind has a window. */
    private static void expected(
            Html html, Map<Statistic, Double> fleet, Statistic share, List<Duty> own, StopKind kind) {
        Double percentage = fleet.get(share);
        if (percentage != null
                && own.stream()
                        .flatMap(duty -> duty.visits().stream())
                        .anyMatch(
                                visit -> visit.kind() == kind && visit.window().isPresent())) {
            html.tile(
                    Quantities.fixed(percentage, 1) + "%",
                    share.label().toLowerCase(Locale.ROOT),
                    percentage < POOR_SHARE);
        }
    }
}
