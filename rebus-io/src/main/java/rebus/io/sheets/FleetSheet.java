package rebus.io.sheets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.day.Attributes;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Substitution;
import rebus.api.day.Taxi;
import rebus.api.day.Window;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;

/** Reads a list of vehicles. A vehicle may have a row for each shift, and a row with a flag fall is a taxi tariff. */
final class FleetSheet {
    private static final Pattern BETWEEN_LAYOUTS = Pattern.compile("(?i)[|;\\n]| or ");

    private static final double KM_IN_A_MILE = 1.609344;

    private final Sheet sheet;
    private final List<Row> rows;
    private final Places places;
    private final Spaces spaces;
    private final Map<String, FleetVehicle> vehicles = new LinkedHashMap<>();
    private final Map<String, Taxi> taxis = new LinkedHashMap<>();
    private final Map<String, Row> firstRows = new LinkedHashMap<>();

    FleetSheet(Sheet sheet, Places places) {
        this.sheet = sheet;
        this.rows = sheet.rows().stream().filter(Row::checkAligned).toList();
        this.places = places;
        this.spaces = new Spaces(Set.of(), sheet.mapping());
    }

    /** Those of every row, since they help to tell the date, which then tells the rows that count. */
    List<Window> shifts() {
        WorkingHours.askAboutHalves(sheet, rows);
        return rows.stream()
                .flatMap(row -> WorkingHours.shifts(row.draft()).stream())
                .toList();
    }

    /** Reads the rows that run on a date. */
    void read(Optional<LocalDate> date, MappingFile reading, Findings findings) {
        Running running = Running.ofVehicles(sheet, date, reading);
        Predicate<Row> isOfDate = row -> row.draft()
                .read(FleetColumns.DATE, TypedDate::of)
                .filter(own -> date.map(TypedDate::of).filter(own::mayBe).isPresent())
                .isPresent();
        // A roster that lacks the date is being used again, as a day file may be.
        boolean hasDate = rows.stream().anyMatch(isOfDate);
        List<String> leftOut = new ArrayList<>();
        Map<Row, Load> spaceByRow = new LinkedHashMap<>();
        for (Row row : rows) {
            if (running.of(row) != Status.RUNS || (hasDate && row.has(FleetColumns.DATE) && !isOfDate.test(row))) {
                leftOut.add(row.draft().text(FleetColumns.ID).orElse("") + " (row " + row.number() + ")");
            } else {
                read(row);
                spaceByRow.put(row, counts(row.draft()));
            }
        }
        if (!leftOut.isEmpty()) {
            findings.note("  Vehicles left out as not running: " + String.join(", ", leftOut));
        }
        UnreadColumn.of(sheet, spaceByRow).forEach(new FleetQuestions(spaces)::askAbout);
    }

    List<FleetVehicle> vehicles() {
        return List.copyOf(vehicles.values());
    }

    List<Taxi> taxis() {
        return List.copyOf(taxis.values());
    }

    /** Drops, as bad rows, the vehicles whose depots are far from where the trips are. */
    void keepWithin(ServiceArea area) {
        for (FleetVehicle vehicle : vehicles()) {
            Row row = firstRows.get(vehicle.id());
            Optional<String> atStart = vehicle.fixedStart().flatMap(area::doubt);
            Optional<String> doubt = atStart.or(() -> vehicle.fixedEnd().flatMap(area::doubt));
            if (row != null && doubt.isPresent()) {
                row.fault(
                        atStart.isPresent() ? FleetColumns.DEPOT.locating() : FleetColumns.END.locating(), doubt.get());
                vehicles.remove(vehicle.id());
            }
        }
    }

    private void read(Row row) {
        String id = row.text(FleetColumns.ID).orElse("");
        if (id.isEmpty()) {
            row.fault(FleetColumns.ID, "the vehicle has no name; give it one");
        }
        Row first = firstRows.get(id);
        if (first != null && (row.has(FleetColumns.FLAG_FALL) || taxis.containsKey(id))) {
            row.fault(
                    FleetColumns.ID,
                    Typed.quoted(id) + " is already in row " + first.number() + "; give each its own name");
        } else if (row.has(FleetColumns.FLAG_FALL)) {
            taxi(row, id).ifPresent(taxi -> taxis.put(id, taxi));
        } else {
            vehicle(row, id).flatMap(vehicle -> joined(row, vehicle)).ifPresent(vehicle -> vehicles.put(id, vehicle));
        }
        if (!row.isBad()) {
            firstRows.putIfAbsent(id, row);
        }
    }

    private Optional<Taxi> taxi(Row row, String id) {
        List<Load> layouts = layouts(row);
        Taxi.Builder taxi = Taxi.builder(id)
                .layouts(layouts)
                .substitutions(substitutions(layouts))
                .count(row.read(FleetColumns.HIRES, Typed::whole).orElse(null))
                .attributes(Attributes.of(row.attributes()));
        row.read(FleetColumns.FLAG_FALL, Typed::money).ifPresent(taxi::flagFall);
        costPerKm(row).ifPresent(taxi::perKm);
        row.read(FleetColumns.COST_PER_HOUR, Typed::money).ifPresent(hourly -> taxi.perMinute(hourly / 60));
        row.read(FleetColumns.SPEED_FACTOR, Typed::number).ifPresent(taxi::speedFactor);
        return row.isBad() ? Optional.empty() : row.attempt(taxi::build);
    }

    private Optional<FleetVehicle> vehicle(Row row, String id) {
        Optional<Place> start = depot(row, FleetColumns.DEPOT, "depot");
        Optional<Place> end =
                FleetColumns.END.all().stream().anyMatch(row::has) ? depot(row, FleetColumns.END, "end") : start;
        List<Window> shifts = WorkingHours.shifts(row);
        List<Load> layouts = layouts(row);
        Map<String, Object> attributes = row.attributes();
        row.text(FleetColumns.DRIVER).ifPresent(driver -> attributes.put("driver", driver));

        FleetVehicle.Builder vehicle = FleetVehicle.builder(id)
                .start(start.orElse(null))
                .end(end.orElse(null))
                .shifts(shifts)
                .layouts(layouts)
                .substitutions(substitutions(layouts))
                .breaks(WorkingHours.pause(row, breakId(id), shifts).stream().toList())
                .maxDuration(row.duration(FleetColumns.MAX_DURATION).orElse(null))
                .group(row.text(BookingColumns.GROUP).orElse(null))
                .attributes(Attributes.of(attributes));
        row.read(FleetColumns.SPEED_FACTOR, Typed::number).ifPresent(vehicle::speedFactor);
        row.read(FleetColumns.FIXED_COST, Typed::money).ifPresent(vehicle::fixedCost);
        row.read(FleetColumns.COST_PER_HOUR, Typed::money).ifPresent(vehicle::costPerHour);
        costPerKm(row).ifPresent(vehicle::costPerKm);
        return row.isBad() ? Optional.empty() : row.attempt(vehicle::build);
    }

    /** Empty for an open start or end, and in a bad row. */
    private Optional<Place> depot(Row row, PlaceColumns columns, String role) {
        return places.isOpen(row, columns) ? Optional.empty() : places.read(row, columns, role);
    }

    private static Optional<Double> costPerKm(Row row) {
        return row.read(FleetColumns.COST_PER_KM, Typed::money)
                .or(() -> row.read(FleetColumns.COST_PER_MILE, Typed::money).map(cost -> cost / KM_IN_A_MILE));
    }

    private Load counts(Row row) {
        return Load.of(Map.of(
                Spaces.SEAT,
                row.count(FleetColumns.SEATS),
                Spaces.WHEELCHAIR,
                row.count(FleetColumns.WHEELCHAIRS),
                spaces.stretcher(),
                row.count(FleetColumns.STRETCHERS),
                Spaces.CHILD_SEAT,
                row.count(BookingColumns.CHILD_SEATS)));
    }

    private String breakId(String vehicle) {
        FleetVehicle earlier = vehicles.get(vehicle);
        return vehicle + "-break"
                + (earlier == null ? "" : "-" + (earlier.shifts().size() + 1));
    }

    /** A further row for a vehicle adds a shift. */
    private Optional<FleetVehicle> joined(Row row, FleetVehicle later) {
        FleetVehicle earlier = vehicles.get(later.id());
        if (earlier == null) {
            return Optional.of(later);
        }
        FleetVehicle.Builder both = later.toBuilder()
                .shifts(earlier.shifts())
                .breaks(earlier.breaks())
                .attributes(earlier.attributes());
        if (!both.build().equals(earlier)) {
            row.fault(
                    FleetColumns.ID,
                    Typed.quoted(later.id()) + " is in an earlier row with another depot, space or cost;"
                            + " make them agree, or give each its own name");
            return Optional.empty();
        }
        Map<String, Object> attributes =
                new LinkedHashMap<>(earlier.attributes().asMap());
        later.attributes()
                .asMap()
                .forEach((key, value) ->
                        attributes.merge(key, value, (one, other) -> one.equals(other) ? one : one + ", " + other));
        return row.attempt(() -> both.shifts(Stream.concat(earlier.shifts().stream(), later.shifts().stream())
                        .toList())
                .breaks(Stream.concat(earlier.breaks().stream(), later.breaks().stream())
                        .toList())
                .attributes(Attributes.of(attributes))
                .build());
    }

    private List<Load> layouts(Row row) {
        if (row.has(FleetColumns.LAYOUTS)) {
            return row.read(
                            FleetColumns.LAYOUTS,
                            text -> BETWEEN_LAYOUTS
                                    .splitAsStream(text)
                                    .map(spaces::layout)
                                    .toList())
                    .orElse(List.of());
        }
        Load all = counts(row);
        if (all.total() == 0) {
            row.fault(List.of(FleetColumns.SEATS, FleetColumns.LAYOUTS), "the vehicle has no space; give its seats");
        }
        int folded = row.count(FleetColumns.SEATS_PER_WHEELCHAIR);
        int most = all.units(Spaces.WHEELCHAIR);
        List<Load> layouts = new ArrayList<>();
        for (int chairs = folded == 0 ? most : 0; chairs <= most; chairs++) {
            layouts.add(all.minus(Load.of(Map.of(
                    Spaces.WHEELCHAIR,
                    most - chairs,
                    Spaces.SEAT,
                    Math.min(chairs * folded, all.units(Spaces.SEAT))))));
        }
        return layouts;
    }

    /** A child seat is strapped to an ordinary one, unless the sheet counts them. */
    private static List<Substitution> substitutions(List<Load> layouts) {
        return layouts.stream().anyMatch(layout -> layout.units(Spaces.CHILD_SEAT) > 0)
                ? List.of()
                : List.of(Substitution.of(Spaces.CHILD_SEAT, Spaces.SEAT, 1));
    }
}
