package rebus.io.sheets;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StraightLines;
import rebus.api.day.Taxi;
import rebus.api.day.Traffic;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plugin.ParameterValues;
import rebus.io.json.Opening;
import rebus.io.schedule.DayClock;

/**
 * One reading of the sheets, each as far as it can be read: their columns, the date, the fleet of that date, and then the
 * trips. It stops where a question is open on which the rest would rest.
 */
final class DayAssembly {
    private final SheetImport options;
    private final ParameterValues settings;
    private final Mapping mapping;
    private final SheetFinder finder;
    private final Findings findings = new Findings();
    private final MappingFile reading = new MappingFile();
    private final AddressBook book = new AddressBook();
    private final Places places;
    private FleetFile fleetFile = FleetFile.NONE;
    private @Nullable FleetSheet fleetSheet;
    private @Nullable BookingSheet bookings;
    private Optional<ZoneId> zone = Optional.empty();
    private Optional<LocalDate> date = Optional.empty();

    DayAssembly(SheetImport options, Mapping mapping, SheetFinder finder) {
        this.options = options;
        this.settings = options.settings;
        this.mapping = mapping;
        this.finder = finder;
        places = new Places(book, mapping, options.addressSearch);
        reading.lines().putAll(mapping);
    }

    void read() {
        for (Upload sheet : options.addresses) {
            findings.attempt(sheet.name(), () -> open(sheet, AddressBook.KIND, null))
                    .ifPresent(book::add);
        }
        // Without its address sheet, every row would be reported for nothing.
        if (!findings.fatal().isEmpty() || findings.awaitsAnswers()) {
            return;
        }
        List<Window> shifts =
                findings.attempt(options.fleet.name(), this::openFleet).orElse(List.of());
        zone = ImportSettings.zone(settings).or(fleetFile.day()::zone);
        Optional<Sheet> sheet = findings.attempt(options.bookings.name(), this::openBookings);
        if (findings.awaitsAnswers()) {
            return;
        }
        ServiceHours hours = ServiceHours.of(shifts, settings, zone, findings);
        Optional<ServiceDate> day = sheet.flatMap(own -> findings.attempt(
                own.source(),
                () -> new ServiceDate(own, new Legs(own, places, hours).all(), options.date, hours, findings)));
        date = day.flatMap(ServiceDate::date);
        if (fleetSheet != null) {
            fleetSheet.read(date, reading, findings);
        }
        day.ifPresent(own -> readTrips(sheet.orElseThrow(), own, hours));
    }

    private Sheet open(Upload file, SheetKind kind, @Nullable String worksheet) {
        Sheet sheet = finder.open(file, kind, worksheet, findings);
        SheetReport report = new SheetReport(sheet);
        report.tell(findings);
        report.addTo(reading);
        return sheet;
    }

    /** Gives the shifts by the wall clock. */
    private List<Window> openFleet() {
        if (Opening.isObject(options.fleet.content())) {
            fleetFile = FleetFile.read(options.fleet, mapping, findings);
            places.addGiven(fleetFile.day().places());
            return fleetFile.shifts();
        }
        Sheet sheet = open(options.fleet, FleetColumns.KIND, null);
        fleetSheet = new FleetSheet(sheet, places);
        return findings.awaitsAnswers() ? List.of() : fleetSheet.shifts();
    }

    private Sheet openBookings() {
        if (Opening.isObject(options.bookings.content())) {
            throw new BadInputException("", "this is a day file, not a sheet of bookings; plan it without --fleet");
        }
        return open(options.bookings, BookingColumns.KIND, options.worksheet);
    }

    private void readTrips(Sheet sheet, ServiceDate day, ServiceHours hours) {
        hours.askAboutHalves(day.legs());
        if (findings.awaitsAnswers()) {
            return;
        }
        Running running = Running.ofTrips(
                sheet, day.isWritten() ? List.of() : sheet.indexes(BookingColumns.WEEKDAYS), date, reading);
        Party party = new Party(sheet, new Spaces(kindsOfSpace(), mapping), reading);
        BookingSheet trips = new BookingSheet(
                sheet, places, new TripStatus(running), party, new TripTimes(hours, DayClock.of(date, zone)));
        trips.read(day.legs(), findings);
        checkDistances(trips);
        trips.link(findings);
        bookings = trips;
    }

    Findings findings() {
        return findings;
    }

    MappingFile reading() {
        return reading;
    }

    Optional<byte[]> missingAddresses() {
        return places.sheetOfMissing();
    }

    List<Request> willCalls() {
        return bookings == null ? List.of() : bookings.willCalls();
    }

    Map<String, Integer> tripsByStatus() {
        return bookings == null ? Map.of() : bookings.byStatus();
    }

    /** With their times by the wall clock. */
    private List<FleetVehicle> vehicles() {
        return fleetSheet == null ? fleetFile.vehicles() : fleetSheet.vehicles();
    }

    private List<Taxi> taxis() {
        return fleetSheet == null ? fleetFile.day().taxis() : fleetSheet.taxis();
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
    private void checkDistances(BookingSheet trips) {
        double mostKm = settings.get(ImportSettings.MAX_DISTANCE_KM);
        List<Coordinates> depots = points(fleetPlaces());
        trips.keepWithin(
                depots.isEmpty()
                        ? new ServiceArea(
                                ServiceArea.median(points(tripPlaces(trips.requests()))), "the other trips", mostKm)
                        : new ServiceArea(depots, "the nearest depot", mostKm));
        if (fleetSheet != null) {
            fleetSheet.keepWithin(new ServiceArea(points(tripPlaces(trips.requests())), "the nearest trip", mostKm));
        }
    }

    private static List<Coordinates> points(Stream<Place> places) {
        return places.flatMap(place -> place.coordinates().stream()).toList();
    }

    private Stream<Place> fleetPlaces() {
        return vehicles().stream()
                .flatMap(vehicle -> Stream.concat(
                        vehicle.depots().stream(), vehicle.breaks().stream().flatMap(pause -> pause.place().stream())));
    }

    private static Stream<Place> tripPlaces(List<Request> requests) {
        return requests.stream().flatMap(request -> Stream.of(request.from(), request.to()));
    }

    /** The day of a reading without faults. A day file's matrix is kept only if it has all the places. */
    Day day() {
        List<Request> requests = bookings == null ? List.of() : bookings.requests();
        DayClock clock = DayClock.of(date, zone);
        Day.Builder day = Day.builder().date(date.orElse(null)).zone(zone.orElse(null));
        Set<Place> used = new LinkedHashSet<>(
                Stream.concat(fleetPlaces(), tripPlaces(requests)).toList());
        day.vehicles(vehicles().stream()
                        .flatMap(vehicle -> FleetFile.retimed(vehicle, clock::fromWall).stream())
                        .toList())
                .taxis(taxis())
                .requests(requests);
        if (fleetFile.day().travel() instanceof TravelMatrix matrix) {
            if (Set.copyOf(fleetFile.day().places()).containsAll(used)) {
                return day.places(fleetFile.day().places())
                        .travel(matrix)
                        .traffic(fleetFile.day().traffic())
                        .build();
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
        Traffic traffic = fleetFile.day().traffic();
        if (traffic.periods().stream().allMatch(period -> period.matrix().isEmpty())) {
            day.traffic(traffic);
        } else {
            findings.note("The traffic of " + options.fleet.name()
                    + " has matrices for other places than these bookings have, and is not used.");
        }
        StraightLines usual = fleetFile.day().travel() instanceof StraightLines lines ? lines : StraightLines.DEFAULT;
        return day.places(List.copyOf(used))
                .travel(StraightLines.of(
                        settings.find(ImportSettings.DETOUR).orElse(usual.detour()),
                        settings.find(ImportSettings.SPEED_KMH).orElse(usual.speedKmh())))
                .build();
    }
}
