package rebus.io.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import rebus.api.day.Break;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Window;
import rebus.api.text.Quantities;
import rebus.io.cells.Status;
import rebus.io.json.DayReader;
import rebus.io.json.Json;
import rebus.io.schedule.DayClock;

/**
 * A day file that serves as the fleet of another day.
 *
 * @param day without its requests
 * @param vehicles without their breakdowns, and with their times by the wall clock
 */
record FleetFile(Day day, List<FleetVehicle> vehicles) {
    static final FleetFile NONE = new FleetFile(Day.builder().build(), List.of());

    private static final Pattern BREAKDOWN = Pattern.compile("(?i)break-?down|broken");
    private static final Pattern REST = Pattern.compile("(?i)break|lunch|meal|pause|rest|dinner|coffee");
    private static final Duration LONGEST_REST = Duration.ofHours(1);
    private static final long USUAL_STEP_MILLIS = Duration.ofMinutes(5).toMillis();

    /** How much the file shows of having been driven. */
    private enum Use {
        FLEET_ONLY,
        PLANNED,
        DRIVEN
    }

    private record Content(Day day, Use use) {}

    static FleetFile read(Upload file, Mapping mapping, Findings findings) {
        Content content = Json.read(
                file.content(),
                file.name(),
                root -> new Content(DayReader.fleet(root), use(root.node().path("requests"))));
        Day day = content.day();
        findings.note(file.name() + ": " + Quantities.count(day.vehicles().size(), "vehicle") + " and "
                + Quantities.count(day.taxis().size(), "taxi tariff"));
        List<FleetVehicle> vehicles = day.vehicles().stream()
                .map(vehicle -> vehicle.toBuilder()
                        .breaks(vehicle.breaks().stream()
                                .filter(pause -> isKept(pause, content.use(), mapping, file.name(), findings))
                                .toList())
                        .build())
                .flatMap(vehicle -> retimed(vehicle, DayClock.of(day)::toWall).stream())
                .toList();
        return new FleetFile(day, vehicles);
    }

    private static Use use(JsonNode requests) {
        for (JsonNode request : requests) {
            if (request.has("promised") || request.has("continues")) {
                return Use.DRIVEN;
            }
        }
        return requests.isEmpty() ? Use.FLEET_ONLY : Use.PLANNED;
    }

    /** A day file marks no breakdown: it is a break whose window is one moment, as a meal at a fixed time is too. */
    private static boolean isKept(Break pause, Use use, Mapping mapping, String source, Findings findings) {
        Optional<Status> stated = mapping.status(pause.id());
        boolean isNamed = BREAKDOWN.matcher(pause.id()).find();
        if (stated.isPresent()
                || (!isNamed
                        && (!pause.window().width().isZero()
                                || REST.matcher(pause.id()).find()))) {
            return stated.orElse(Status.RUNS) == Status.RUNS;
        }
        boolean isLikeARest = pause.place().isEmpty()
                && pause.duration().compareTo(LONGEST_REST) <= 0
                && pause.window().opens().millis() % USUAL_STEP_MILLIS == 0;
        boolean isKept = !isNamed && (use == Use.FLEET_ONLY || (use == Use.PLANNED && isLikeARest));
        findings.warn(
                source,
                "the break \"" + pause.id() + "\" was "
                        + (isKept
                                ? "kept, but may be a breakdown; to leave it out"
                                : "left out as a breakdown; to keep it")
                        + ", write \"" + Mapping.line(pause.id(), (isKept ? Status.LEFT_OUT : Status.RUNS).toString())
                        + "\" under [statuses] in a --mapping file");
        return isKept;
    }

    /** The vehicle with its shifts and breaks on another clock; empty if nothing is left of its shifts there. */
    static Optional<FleetVehicle> retimed(FleetVehicle vehicle, UnaryOperator<Window> onClock) {
        List<Window> shifts = vehicle.shifts().stream()
                .filter(shift ->
                        shift.width().isZero() || !onClock.apply(shift).width().isZero())
                .map(onClock)
                .toList();
        List<Break> breaks = vehicle.breaks().stream()
                .map(pause ->
                        pause.toBuilder().window(onClock.apply(pause.window())).build())
                .filter(pause -> shifts.stream()
                        .anyMatch(shift -> shift.contains(pause.window().opens())))
                .toList();
        return shifts.isEmpty()
                ? Optional.empty()
                : Optional.of(vehicle.toBuilder().shifts(shifts).breaks(breaks).build());
    }

    List<Window> shifts() {
        return vehicles.stream().flatMap(vehicle -> vehicle.shifts().stream()).toList();
    }
}
