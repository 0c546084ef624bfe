package rebus.core.live.commands;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.text.WallClock;
import rebus.core.live.Notice;
import rebus.core.live.Notice.Kind;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Handout;
import rebus.core.live.state.Handout.Line;
import rebus.core.live.state.Handout.Ride;
import rebus.core.live.state.Handout.Sheet;
import rebus.core.live.state.Handout.Told;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visits;

/** Works out who must be told of what, by comparing the routes with what was given out. */
final class Notices {
    private record Raised(Kind kind, Optional<String> vehicle, Optional<String> job, ClockTime time, String message)
            implements Notice {}

    /** A smaller shift is not worth a call. */
    private static final long NOTICEABLE = Duration.ofMinutes(5).toMillis();

    /** A stop that has not been reported is taken to be over this long after its time. */
    private static final long OVER_AFTER = Duration.ofMinutes(15).toMillis();

    private static final long MINUTE = 60_000;
    private static final Sheet BLANK = new Sheet("", List.of());

    private final RunningDay live;
    private final Handout given;
    private final List<Notice> raised = new ArrayList<>();

    private Notices(RunningDay live) {
        this.live = live;
        given = live.marks().handout();
    }

    static List<Notice> of(RunningDay live) {
        if (!live.marks().handout().isPublished() || live.marks().isClosed()) {
            return List.of();
        }
        Notices notices = new Notices(live);
        live.day().requests().forEach(notices::addForRider);
        Stream.concat(
                        live.vehiclesAndHires().stream(),
                        notices.given.sheets().ids().sorted())
                .distinct()
                .forEach(notices::addForDriver);
        return notices.raised.stream()
                .sorted(Comparator.comparing(Notice::time))
                .toList();
    }

    private void addForRider(Request request) {
        String id = request.id();
        Told told = given.riders().get(id);
        Itinerary home = live.routeWith(id).orElse(null);
        if (home == null) {
            if (live.booking(id).isWaiting() && (told == null || told.ride() != Ride.NONE)) {
                long time = request.targetTime().millis();
                add(Kind.NO_VEHICLE, null, id, time, "There is no vehicle for the trip at " + minute(time));
            }
            return;
        }
        long expected = home.visit(StopId.pickup(id)).begin();
        if (home.isDone(StopId.pickup(id)) || isOver(expected)) {
            return;
        }
        Told now = Publishing.toTell(live, id);
        String how = now.ride() == Ride.TAXI ? " by taxi" : "";
        if (told == null || told.ride() == Ride.NONE) {
            add(Kind.NEW_PICKUP, null, id, expected, "The pickup is " + when(now) + how);
        } else if (!Objects.equals(told.pickup(), now.pickup())) {
            long by = Math.min(expected, told.latest());
            add(Kind.NEW_PICKUP, null, id, by, "The pickup is now " + when(now) + how + ", not " + when(told));
        } else if (expected - told.latest() >= NOTICEABLE) {
            add(Kind.LATE, null, id, told.latest(), "The pickup" + how + " will be late, at about " + minute(expected));
        } else if (now.ride() != told.ride()) {
            boolean isTaxi = now.ride() == Ride.TAXI;
            String comes = isTaxi ? "A taxi comes instead, " : "Our own vehicle comes instead of a taxi, ";
            add(isTaxi ? Kind.BY_TAXI : Kind.BY_FLEET, null, id, expected, comes + when(now));
        }
    }

    private void addForDriver(String vehicle) {
        Sheet old = Objects.requireNonNullElse(given.sheets().get(vehicle), BLANK);
        Sheet now = Publishing.sheet(live, vehicle);
        if (old.equals(now)) {
            return;
        }
        Map<StopId, Line> oldLines = Maps.uniqueIndex(old.lines(), Line::stop);
        Map<StopId, Line> newLines = Maps.uniqueIndex(now.lines(), Line::stop);
        List<Line> ahead = now.lines().stream().filter(this::isAhead).toList();
        // One notice for each job is enough.
        Set<String> jobs = new HashSet<>();
        for (Line line : ahead) {
            Line was = oldLines.get(line.stop());
            if (!isAlike(was, line) && jobs.add(line.stop().job())) {
                addChanged(vehicle, was, line);
            }
        }
        for (Line line : old.lines()) {
            String job = line.stop().job();
            if (!newLines.containsKey(line.stop())
                    && !isOver(line.time())
                    && !live.booking(job).isNoShow()
                    && jobs.add(job)) {
                add(
                        Kind.REMOVED,
                        vehicle,
                        job,
                        line.time(),
                        "Leave out " + stop(line) + " at " + minute(line.time()) + fate(job));
            }
        }
        addReordered(
                vehicle,
                old,
                ahead.stream().filter(line -> oldLines.containsKey(line.stop())).toList());
        if (!ahead.isEmpty() && !old.lines().isEmpty() && !old.driver().equals(now.driver())) {
            String driver = now.driver().isEmpty() ? "Another driver" : now.driver();
            add(Kind.NEW_DRIVER, vehicle, null, ahead.get(0).time(), driver + " takes over, and needs the sheet");
        }
    }

    private static boolean isAlike(@Nullable Line was, Line line) {
        return was != null && was.details() == line.details() && Math.abs(was.time() - line.time()) < NOTICEABLE;
    }

    private void addChanged(String vehicle, @Nullable Line was, Line line) {
        String job = line.stop().job();
        String at = " at " + minute(line.time());
        if (was == null) {
            add(Kind.ADDED, vehicle, job, line.time(), "Add " + stop(line) + at);
        } else if (was.details() != line.details()) {
            add(
                    Kind.DETAILS,
                    vehicle,
                    job,
                    Math.min(was.time(), line.time()),
                    "There are new details for " + stop(line) + at);
        } else {
            add(
                    Kind.RETIMED,
                    vehicle,
                    job,
                    Math.min(was.time(), line.time()),
                    "Make " + stop(line) + at + ", not " + minute(was.time()));
        }
    }

    private void addReordered(String vehicle, Sheet old, List<Line> kept) {
        List<StopId> order = old.lines().stream().map(Line::stop).toList();
        for (int index = 1; index < kept.size(); index++) {
            Line first = kept.get(index - 1);
            Line then = kept.get(index);
            if (order.indexOf(first.stop()) > order.indexOf(then.stop())) {
                add(
                        Kind.REORDERED,
                        vehicle,
                        null,
                        first.time(),
                        "The order has changed: " + stop(first) + " now comes before " + stop(then));
                return;
            }
        }
    }

    private boolean isAhead(Line line) {
        return live.routeWith(line.stop().job())
                .filter(route -> Visits.has(route.visits(), line.stop()))
                .filter(route -> !route.isDone(line.stop())
                        && !isOver(route.visit(line.stop()).begin()))
                .isPresent();
    }

    private boolean isOver(long time) {
        return time + OVER_AFTER < live.now();
    }

    private String stop(Line line) {
        String job = line.stop().job();
        String name = live.findRequest(job)
                .map(request -> Publishing.printed(request.attributes(), "name"))
                .filter(text -> !text.isEmpty())
                .orElse(job);
        return line.stop().isRider() ? new StopId(line.stop().kind(), name).inWords() : "the break";
    }

    private String fate(String job) {
        return live.booking(job).isCalledOff()
                ? ": it is cancelled"
                : live.routeWith(job)
                        .map(home -> ": it goes with " + home.vehicle())
                        .orElse("");
    }

    private String when(Told told) {
        Window window = told.pickup();
        return window == null
                ? "at about " + minute(told.latest())
                : "between " + minute(window.opens().millis()) + " and "
                        + minute(window.closes().millis());
    }

    private String minute(long time) {
        ClockTime whole = ClockTime.nearest(time / MINUTE * MINUTE);
        return WallClock.of(live.day())
                .map(clock -> clock.shown(whole).toLocalTime().toString())
                .orElse(whole.toString().replaceFirst(":00$", ""));
    }

    private void add(Kind kind, @Nullable String vehicle, @Nullable String job, long time, String message) {
        raised.add(new Raised(
                kind, Optional.ofNullable(vehicle), Optional.ofNullable(job), ClockTime.nearest(time), message));
    }
}
