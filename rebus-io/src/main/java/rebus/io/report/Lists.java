package rebus.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.api.plan.Unserved;
import rebus.api.text.Quantities;
import rebus.io.page.Html;
import rebus.io.schedule.DayClock;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;
import rebus.io.schedule.Visit;
import rebus.io.schedule.Words;

/** The report's lists: the unserved, each vehicle's stops, and the settings. What is folded is printed only if it is opened. */
final class Lists {
    private static final int MOST_FURTHER_REASONS = 10;
    private static final int MOST_SHAKY = 10;

    private Lists() {}

    /** The id of the stops of the duty with this index. Users' ids are kept out of the page's own. */
    static String anchor(int duty) {
        return "stops-" + duty;
    }

    static void broken(Html html, List<Reason> broken) {
        if (!broken.isEmpty()) {
            html.section("broken", "This plan breaks " + Quantities.count(broken.size(), "rule"))
                    .open("ul");
            broken.forEach(reason -> html.add("li", reason.message() + " (" + reason.rule() + ")"));
            html.close().close();
        }
    }

    static void unserved(Html html, Schedule schedule) {
        if (schedule.plan().unserved().isEmpty()) {
            return;
        }
        html.section("unserved", "Not served").open("div", "class", "scroll").open("table");
        html.open("thead").open("tr");
        List.of("Request", "Wanted", "From", "To", "Needs", "Nearest miss").forEach(heading -> html.add("th", heading));
        html.close().close().open("tbody");
        for (Unserved unserved : schedule.plan().unserved()) {
            Optional<Request> request = schedule.request(unserved.job());
            html.open("tr").open("td").add("b", unserved.job());
            html.text(" " + Words.attribute(request, "name")).close();
            html.add("td", request.map(own -> wanted(own, schedule.wall())).orElse(""), "class", "name");
            html.add("td", request.map(own -> Words.place(own.from())).orElse(""));
            html.add("td", request.map(own -> Words.place(own.to())).orElse(""));
            html.add("td", request.map(own -> own.needs().toString()).orElse(""));
            reasons(html.open("td"), unserved);
            html.close().close();
        }
        html.close().close().close().close();
    }

    private static String wanted(Request request, DayClock wall) {
        return Visit.pickupWindow(request).isPresent()
                ? "pickup " + wall.window(Visit.pickupWindow(request))
                : "drop-off " + wall.window(request.dropoff());
    }

    private static void reasons(Html html, Unserved unserved) {
        List<Reason> reasons = unserved.reasons();
        boolean declined = unserved.status() == Unserved.Status.DECLINED;
        if ((unserved.status() != Unserved.Status.UNSERVED && !declined) || reasons.isEmpty()) {
            html.text(Words.status(unserved));
            return;
        }
        html.text((declined ? "declined, as " : "") + reasons.get(0).message());
        int others = reasons.size() - 1;
        if (others > 0) {
            html.open("details")
                    .add("summary", Quantities.count(others, "other reason"))
                    .open("ul");
            reasons.stream().skip(1).limit(MOST_FURTHER_REASONS).forEach(reason -> html.add("li", reason.message()));
            if (others > MOST_FURTHER_REASONS) {
                html.add("li", "and " + (others - MOST_FURTHER_REASONS) + " more in the plan file");
            }
            html.close().close();
        }
    }

    static void stops(Html html, Schedule schedule) {
        html.open("section", "id", "stops", "class", "folded").add("h2", "Stops");
        List<Duty> duties = schedule.duties();
        for (int index = 0; index < duties.size(); index++) {
            Duty duty = duties.get(index);
            List<Visit> visits = duty.visits();
            String hours = schedule.wall().clock(visits.get(0).begin()) + "-"
                    + schedule.wall().clock(visits.get(visits.size() - 1).depart());
            html.open("details").open("summary").add("b", duty.vehicle());
            html.add("span", " " + hours + ", " + Quantities.count(duty.trips(), "trip"), "class", "muted");
            html.close().open("div", "id", anchor(index));
            List<String> headings = List.of("Time", "Stop", "Request", "Place", "Window", "Chance", "Then aboard");
            html.table(
                    headings,
                    visits.stream().map(visit -> cells(visit, schedule.wall())).toList(),
                    headings.size());
            html.close().close();
        }
        html.close();
    }

    private static List<String> cells(Visit visit, DayClock wall) {
        return List.of(
                wall.clock(visit.begin())
                        + (visit.isDone() ? " " + visit.certainty().word() : ""),
                visit.action(),
                rider(visit),
                Words.place(visit.place()),
                wall.window(visit.window()),
                chance(visit),
                visit.parties() == 0 ? "" : visit.aboard().toString());
    }

    private static String chance(Visit visit) {
        if (visit.stop().shaky()) {
            return "▼ " + visit.doubt();
        }
        OptionalDouble chance = visit.stop().onTimeChance();
        return visit.window().isPresent() && chance.isPresent() ? (int) (100 * chance.getAsDouble()) + "%" : "";
    }

    /** The shakiest first. */
    static void shaky(Html html, Schedule schedule) {
        List<Map.Entry<String, Visit>> shaky = schedule.duties().stream()
                .flatMap(duty -> duty.visits().stream().map(visit -> Map.entry(duty.vehicle(), visit)))
                .filter(entry -> entry.getValue().stop().shaky())
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().leastChance()))
                .toList();
        if (shaky.isEmpty()) {
            return;
        }
        html.section("shaky", Quantities.count(shaky.size(), "shaky stop"));
        String rest = shaky.size() > MOST_SHAKY ? " These are the shakiest; the timeline marks them all." : "";
        html.add("p", "With ordinary delays, each is missed on more than one day in ten." + rest, "class", "muted");
        List<String> headings = List.of("Chance", "Time", "Window", "Vehicle", "Stop", "Request", "Place");
        List<List<String>> rows = new ArrayList<>();
        for (Map.Entry<String, Visit> entry : shaky.subList(0, Math.min(MOST_SHAKY, shaky.size()))) {
            Visit visit = entry.getValue();
            rows.add(List.of(
                    visit.doubt(),
                    schedule.wall().clock(visit.begin()),
                    schedule.wall().window(visit.window()),
                    entry.getKey(),
                    visit.action(),
                    rider(visit),
                    Words.place(visit.place())));
        }
        html.table(headings, rows, headings.size()).close();
    }

    private static String rider(Visit visit) {
        return (visit.job() + " " + Words.attribute(visit.request(), "name")).strip();
    }

    static void settings(Html html, Map<String, String> settings) {
        if (!settings.isEmpty()) {
            html.open("section", "id", "settings", "class", "folded").add("h2", "Settings");
            html.open("details").add("summary", "The goals, rules and timing that this plan was made with");
            List<List<String>> rows = settings.entrySet().stream()
                    .map(setting -> List.of(setting.getKey(), setting.getValue()))
                    .toList();
            html.table(List.of("Key", "Value"), rows, 2).close().close();
        }
    }
}
