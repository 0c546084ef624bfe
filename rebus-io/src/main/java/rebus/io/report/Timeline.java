package rebus.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.SlowHours;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.text.Quantities;
import rebus.io.page.Html;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;
import rebus.io.schedule.Visit;
import rebus.io.schedule.Words;

/** A row for each vehicle, drawn in seconds. It is a table so that, in print, it breaks between rows and repeats its hours. */
final class Timeline {
    private static final long HOUR = 3600;
    private static final int MOST_LABELS = 14;
    private static final int WIDEST_NAME = 26;
    private static final int ROW = 100;
    private static final int FLOOR = 92;
    private static final int FULL = 80;
    private static final int LEAST = 14;
    private static final int FLAG = 36;
    private static final int FLAGS_IN_A_ROW = 90;

    private final Html html;
    private final Schedule schedule;
    private final long first;
    private final long last;
    private final long labelEvery;
    private final int mostAboard;
    private final List<SlowHours> slowHours;

    Timeline(Html html, Schedule schedule) {
        this.html = html;
        this.schedule = schedule;
        List<Visit> visits = schedule.duties().stream()
                .flatMap(duty -> duty.visits().stream())
                .toList();
        LongSummaryStatistics span = visits.stream()
                .flatMap(visit -> Stream.of(visit.arrive(), visit.depart()))
                .mapToLong(Timeline::seconds)
                .summaryStatistics();
        first = span.getMin() / HOUR * HOUR;
        last = (span.getMax() / HOUR + 1) * HOUR;
        labelEvery = ((last - first) / HOUR / (MOST_LABELS + 1) + 1) * HOUR;
        slowHours = SlowHours.of(schedule.day()).stream()
                .filter(slow -> seconds(slow.window().opens()) < last
                        && seconds(slow.window().closes()) > first)
                .toList();
        mostAboard = Math.max(2, visits.stream().mapToInt(Visit::parties).max().orElse(0));
    }

    void draw() {
        html.section("timeline", "Timeline");
        key();
        html.open("div", "class", "scroll").open("table", "class", "timeline");
        axis();
        html.open("tbody");
        List<Duty> duties = schedule.duties();
        for (int index = 0; index < duties.size(); index++) {
            if (!duties.get(index).isHire()) {
                row(duties.get(index).vehicle(), index, List.of(duties.get(index)));
            }
        }
        for (List<Duty> lane : hiresInLanes()) {
            boolean alone = lane.size() == 1;
            row(
                    alone ? lane.get(0).vehicle() : Quantities.count(lane.size(), "taxi"),
                    duties.indexOf(lane.get(0)),
                    lane);
        }
        html.close().close().close();
        unused();
        html.close();
    }

    /** A day may have hundreds of short hires, so those that do not overlap share a row. */
    private List<List<Duty>> hiresInLanes() {
        List<List<Duty>> lanes = new ArrayList<>();
        schedule.duties().stream()
                .filter(Duty::isHire)
                .sorted(Comparator.comparing(Timeline::start))
                .forEach(hire -> lanes.stream()
                        .filter(lane -> end(lane.get(lane.size() - 1)) + labelEvery / 12 < start(hire))
                        .findFirst()
                        .ifPresentOrElse(lane -> lane.add(hire), () -> lanes.add(new ArrayList<>(List.of(hire)))));
        return lanes;
    }

    private static long start(Duty duty) {
        return seconds(duty.visits().get(0).arrive());
    }

    private static long end(Duty duty) {
        List<Visit> visits = duty.visits();
        return seconds(visits.get(visits.size() - 1).depart());
    }

    private void key() {
        html.open("p", "class", "key");
        swatch("riding", "Driving with riders (taller is fuller)");
        swatch("handling", "Boarding or alighting");
        swatch("empty", "Driving empty");
        swatch("waiting", "Waiting");
        swatch("pause", "Break");
        swatch("shift", "Shift");
        swatch("shaky", "Shaky stop");
        if (!slowHours.isEmpty()) {
            swatch("slow", "Slow traffic (darker is slower)");
        }
        html.close();
    }

    private void swatch(String style, String meaning) {
        html.open("span")
                .open("svg")
                .empty("rect", "class", style, "width", "100%", "height", "100%")
                .close()
                .text(meaning)
                .close();
    }

    private void axis() {
        int longest = schedule.duties().stream()
                .filter(duty -> !duty.isHire())
                .mapToInt(duty -> duty.vehicle().length())
                .max()
                .orElse(0);
        String width = "width:" + Math.min(WIDEST_NAME, Math.max(longest, "Vehicle".length()) * 5 / 4 + 4) + "ch";
        html.open("thead")
                .open("tr")
                .add("th", "Vehicle", "style", width)
                .open("th")
                .open("svg");
        slowHours.forEach(this::band);
        for (long time = first; time <= last; time += labelEvery) {
            html.add(
                    "text",
                    schedule.wall().clock(ClockTime.nearest(time * 1000)),
                    "x",
                    share(time - first),
                    "y",
                    slowHours.isEmpty() ? "75%" : "55%");
        }
        html.close().close().add("th", "Trips", "class", "number").close().close();
    }

    private void band(SlowHours slow) {
        long from = Math.max(first, seconds(slow.window().opens()));
        long width = Math.min(last, seconds(slow.window().closes())) - from;
        String shade = Quantities.fixed(Math.min(1, 0.2 + slow.factor() - 1), 2);
        html.open(
                        "rect",
                        "class",
                        "slow",
                        "x",
                        share(from - first),
                        "y",
                        "70%",
                        "width",
                        share(width),
                        "height",
                        "30%",
                        "opacity",
                        shade)
                .add(
                        "title",
                        "From " + schedule.wall().clock(slow.window().opens()) + ", drives take "
                                + Quantities.fixed(100 * (slow.factor() - 1), 0) + "% longer")
                .close();
    }

    private String share(long seconds) {
        return Quantities.fixed(100.0 * seconds / (last - first), 2) + "%";
    }

    private void row(String label, int index, List<Duty> duties) {
        html.open("tr").open("td", "class", "name");
        html.add("a", label, "href", "#" + Lists.anchor(index), "title", label).close();
        String view = first + " 0 " + (last - first) + " " + ROW;
        html.open("td").open("svg", "viewBox", view, "preserveAspectRatio", "none", "role", "img");
        html.add("title", "The day of " + label);
        for (Window shift : duties.get(0).shifts()) {
            bar("shift", shift.opens(), shift.closes(), FULL, "");
        }
        StringBuilder hours = new StringBuilder();
        for (long time = first; time <= last; time += labelEvery) {
            hours.append('M').append(time).append(" 0v").append(ROW);
        }
        html.empty("path", "class", "hours", "d", hours);
        duties.forEach(duty -> duty.routes().forEach(route -> route(route, duty.vehicle())));
        long trips = duties.stream().mapToLong(Duty::trips).sum();
        html.close().close().add("td", Long.toString(trips), "class", "number").close();
    }

    private void route(List<Visit> route, String vehicle) {
        Visit before = route.get(0);
        int parties = 0;
        for (Visit visit : route) {
            bar(parties == 0 ? "empty" : "riding", before.depart(), visit.arrive(), height(parties), "");
            bar("waiting", visit.arrive(), visit.begin(), height(parties), "");
            String tip = schedule.wall().clock(visit.begin()) + " " + vehicle + ": " + visit.action() + " "
                    + visit.job() + ", " + Words.place(visit.place());
            if (visit.kind() == StopKind.BREAK) {
                bar("pause", visit.begin(), visit.depart(), FULL, tip);
            } else {
                bar("handling", visit.begin(), visit.depart(), height(Math.max(parties, visit.parties())), tip);
            }
            if (visit.stop().shaky()) {
                flag(visit.begin(), tip + ", " + visit.doubt());
            }
            before = visit;
            parties = visit.parties();
        }
    }

    /** A mark above the bars, whose width is a share of the day's so that it shows at any scale. */
    private void flag(ClockTime time, String tip) {
        long half = (last - first) / FLAGS_IN_A_ROW / 2;
        html.open(
                "path",
                "class",
                "shaky",
                "d",
                "M" + (seconds(time) - half) + " 0h" + 2 * half + "l" + -half + " " + FLAG + "z");
        html.add("title", tip).close();
    }

    private int height(int parties) {
        int one = FULL * 2 / 5;
        return parties == 0 ? LEAST : one + (FULL - one) * (parties - 1) / (mostAboard - 1);
    }

    private void bar(String style, ClockTime from, ClockTime to, int height, String tip) {
        long x = Math.max(first, seconds(from));
        long width = Math.min(last, seconds(to)) - x;
        if (width > 0) {
            html.open("rect", "class", style, "x", x, "y", FLOOR - height, "width", width, "height", height);
            if (!tip.isEmpty()) {
                html.add("title", tip);
            }
            html.close();
        }
    }

    private void unused() {
        Set<String> used = schedule.duties().stream().map(Duty::vehicle).collect(Collectors.toSet());
        List<String> idle = schedule.day().vehicles().stream()
                .map(FleetVehicle::id)
                .filter(id -> !used.contains(id))
                .toList();
        if (!idle.isEmpty()) {
            html.add("p", "Not needed: " + String.join(", ", idle), "class", "muted");
        }
    }

    private static long seconds(ClockTime time) {
        return time.millis() / 1000;
    }
}
