package rebus.io.sheets;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StraightLines;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plugin.ParameterValues;
import rebus.api.text.Quantities;
import rebus.io.json.DayReader;
import rebus.io.json.Json;
import rebus.io.json.Opening;
import rebus.io.schedule.Words;

/** One run of an import: the addresses, then the fleet, then the bookings, each read as far as it can be. */
final class DayAssembly {
    private static final long DAY_MILLIS = 86_400_000;

    private final SheetImport options;
    private final ParameterValues settings;
    private final Findings findings;
    private final AddressBook book = new AddressBook();
    private final Places places = new Places(book);
    private Day fleetFile = Day.builder().build();
    private @Nullable FleetSheet fleetSheet;
    private @Nullable LocalDate date;

    DayAssembly(SheetImport options) {
        this.options = options;
        this.settings = options.settings;
        this.findings = new Findings(options.noteListener);
    }

    Imported run() {
        ImportSettings.check(settings);
        SheetFinder finder = new SheetFinder(mapping(), options.encoding, findings);
        for (Upload sheet : options.addresses) {
            findings.attempt(sheet.name(), () -> finder.open(sheet.name(), sheet.content(), AddressBook.KIND, null))
                    .ifPresent(book::add);
        }
        // Without its address sheet, every row would be reported for nothing.
        findings.throwIfAny(true);
        findings.attempt(options.fleet.name(), () -> readFleet(finder));
        Optional<ZoneId> zone = ImportSettings.zone(settings).or(fleetFile::zone);
        List<Request> requests = findings.attempt(options.bookings.name(), () -> readBookings(finder, zone))
                .orElse(List.of());
        places.sheetOfMissing().ifPresent(options.missingAddressListener);
        findings.throwIfAny(options.skipBadRows);
        Day day = placed(Day.builder().date(date).zone(zone.orElse(null)), requests);
        return new Imported(day, findings.rowFaults());
    }

    private Mapping mapping() {
        Upload file = options.mapping;
        Optional<Mapping> mapping = Optional.ofNullable(file)
                .flatMap(own -> findings.attempt(own.name(), () -> Mapping.read(own, options.encoding, findings)));
        findings.throwIfAny(true);
        return mapping.orElseGet(Mapping::new);
    }

    private List<FleetVehicle> readFleet(SheetFinder finder) {
        String name = options.fleet.name();
        byte[] content = options.fleet.content();
        if (Opening.isObject(content)) {
            fleetFile = Json.read(content, name, DayReader::fleet);
            places.addGiven(fleetFile.places());
            findings.note(name + ": " + Quantities.count(vehicles().size(), "vehicle") + " and "
                    + Quantities.count(taxis().size(), "taxi tariff"));
        } else {
            Sheet sheet = finder.open(name, content, FleetColumns.KIND, null);
            fleetSheet = new FleetSheet(sheet, places, new Spaces(Set.of(), finder.mapping()));
        }
        return vehicles();
    }

    private List<FleetVehicle> vehicles() {
        return fleetSheet == null ? fleetFile.vehicles() : fleetSheet.vehicles();
    }

    private List<Taxi> taxis() {
        return fleetSheet == null ? fleetFile.taxis() : fleetSheet.taxis();
    }

    private List<Request> readBookings(SheetFinder finder, Optional<ZoneId> zone) {
        Upload file = options.bookings;
        byte[] content = file.content();
        if (Opening.isObject(content)) {
            throw new BadInputException("", "this is a day file, not a sheet of bookings; plan it without --fleet");
        }
        Sheet sheet = finder.open(file.name(), content, BookingColumns.KIND, options.worksheet);
        if (Stream.of(BookingColumns.SPACES, BookingColumns.AIDS, BookingColumns.WHEELCHAIRS)
                .noneMatch(sheet::has)) {
            findings.note(
                    "  No column says who uses a wheelchair, so everyone gets a seat. If one does, map it to spaces.");
        }
        TripTimes times = new TripTimes(settings, zone, dayStarts());
        ServiceDate day = new ServiceDate(
                sheet.rows().stream().filter(Row::checkAligned).toList(), options.date, times, findings);
        date = day.date().orElse(null);
        BookingSheet bookings = new BookingSheet(places, new Spaces(kindsOfSpace(), finder.mapping()), times);
        bookings.read(day.rows(), sheet.has(BookingColumns.ID), findings);
        checkDistances(bookings);
        return bookings.requests();
    }

    /** Unless the agency says otherwise, the small hours that its shifts cover from the evening before, and only so. */
    private ClockTime dayStarts() {
        List<Window> shifts = vehicles().stream()
                .flatMap(vehicle -> vehicle.shifts().stream())
                .toList();
        long firstStart =
                shifts.stream().mapToLong(shift -> shift.opens().millis()).min().orElse(0);
        long lastEnd = shifts.stream()
                .mapToLong(shift -> shift.closes().millis())
                .max()
                .orElse(0);
        ClockTime start = settings.find(ImportSettings.DAY_STARTS)
                .map(ClockTime.FIRST::plus)
                .orElse(ClockTime.nearest(Math.min(firstStart, lastEnd - DAY_MILLIS)));
        if (start.millis() > 0) {
            findings.note("  Times before " + Words.clock(start)
                    + " count as after midnight; import.dayStarts changes that.");
        }
        return start;
    }

    private Set<String> kindsOfSpace() {
        Set<String> kinds = new TreeSet<>();
        for (Vehicle vehicle :
                Stream.concat(vehicles().stream(), taxis().stream()).toList()) {
            vehicle.layouts().forEach(layout -> kinds.addAll(layout.kinds()));
            vehicle.substitutions().forEach(substitution -> kinds.add(substitution.need()));
        }
        return kinds;
    }

    /** Trips are held against the depots, and then depots against the trips that are left. */
    private void checkDistances(BookingSheet bookings) {
        double mostKm = settings.get(ImportSettings.MAX_DISTANCE_KM);
        List<Coordinates> depots = points(fleetPlaces());
        bookings.keepWithin(
                depots.isEmpty()
                        ? new ServiceArea(
                                ServiceArea.median(points(tripPlaces(bookings.requests()))), "the other trips", mostKm)
                        : new ServiceArea(depots, "the nearest depot", mostKm));
        if (fleetSheet != null) {
            fleetSheet.keepWithin(new ServiceArea(points(tripPlaces(bookings.requests())), "the nearest trip", mostKm));
        }
    }

    private static List<Coordinates> points(Stream<Place> places) {
        return places.flatMap(place -> place.coordinates().stream()).toList();
    }

    private Stream<Place> fleetPlaces() {
        return vehicles().stream()
                .flatMap(vehicle -> Stream.concat(
                        Stream.of(vehicle.start(), vehicle.end()),
                        vehicle.breaks().stream().flatMap(pause -> pause.place().stream())));
    }

    private static Stream<Place> tripPlaces(List<Request> requests) {
        return requests.stream().flatMap(request -> Stream.of(request.from(), request.to()));
    }

    /** A day file's matrix is kept only if it has all the places. */
    private Day placed(Day.Builder day, List<Request> requests) {
        Set<Place> used = new LinkedHashSet<>(
                Stream.concat(fleetPlaces(), tripPlaces(requests)).toList());
        day.vehicles(vehicles()).taxis(taxis()).requests(requests);
        if (fleetFile.travel() instanceof TravelMatrix matrix) {
            if (Set.copyOf(fleetFile.places()).containsAll(used)) {
                return day.places(fleetFile.places()).travel(matrix).build();
            }
            findings.note("The travel matrix of " + options.fleet.name()
                    + " lacks places of these bookings, and is not used.");
        }
        for (Place place : used) {
            if (place.coordinates().isEmpty()) {
                throw new BadInputException(
                                "", "the place \"" + place.id() + "\" has no coordinates; give it lat and lon")
                        .in(options.fleet.name());
            }
        }
        StraightLines usual = fleetFile.travel() instanceof StraightLines lines ? lines : StraightLines.DEFAULT;
        return day.places(List.copyOf(used))
                .travel(StraightLines.of(
                        settings.find(ImportSettings.DETOUR).orElse(usual.detour()),
                        settings.find(ImportSettings.SPEED_KMH).orElse(usual.speedKmh())))
                .build();
    }
}
