package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.NUMBERED;
import static rebus.io.sheets.BookingColumns.UNIT;
import static rebus.io.sheets.BookingColumns.counted;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.io.cells.Typed;
import rebus.io.sheets.SheetKind.Need;

/** The headers of a list of vehicles. */
final class FleetColumns {
    private static final String PAUSE = "(break|lunch|meal)";

    static final Column ID = Column.one(
            "id",
            "(vehicle|veh|van|bus|unit|car|fleet)" + NUMBERED + "?",
            "id",
            "run" + NUMBERED + "?",
            "(vehicle)?name");
    static final Column SHIFT_START = Column.clock(
            "shift-start",
            "(shift|run|duty|available)?(start|starts|begin|from)(time)?|pullout(time)?",
            "(scheduled|planned)start(time)?|(sign|clock)(on|in)(time)?|onduty");
    static final Column SHIFT_END = Column.clock(
            "shift-end",
            "(shift|run|duty|available)?(end|ends|finish|to|until)(time)?|pullin(time)?",
            "(scheduled|planned)end(time)?|(sign|clock)(off|out)(time)?|offduty");
    static final Column SHIFTS = Column.one("shifts", "shifts?(hours|times?)?|(working|operating)?hours");
    static final PlaceColumns DEPOT = PlaceColumns.of(
            "depot-", "(start|home)?(depot|garage|base|yard)|start", "(start)?(depot|garage|base|yard)");
    static final PlaceColumns END = PlaceColumns.of("end-", "end(depot|garage)?", "end(depot|garage)");
    static final Column SEATS = Column.one(
            "seats",
            counted("seats?|seating|(ambulatory|amb)(seats)?"),
            "(passenger)?capacity|passengers",
            counted("(passenger|regular|standard|fixed)seats|seated|pax"));
    static final Column WHEELCHAIRS = Column.many(
            "wheelchairs",
            counted("(max)?(" + BookingColumns.CHAIR
                    + ")(seats?|places?|spots?|stations?|bays?|securements?|tiedowns?)?"),
            counted("securements?|tiedowns?"));
    static final Column STRETCHERS = Column.many("stretchers", counted("(stretchers?|gurneys?|beds?)(places?)?"));
    static final Column DATE = Column.label("date", "(shift|service|run|roster)?date");
    static final Column STATUS =
            Column.many("status", "(vehicle|van|bus|service|operational|current)?status|availability");
    static final Column RUNS = Column.many("runs", "active|available|inservice|inuse|enabled|operational|running")
            .holding(Typed::isFlag);
    static final Column OUT_OF_SERVICE = Column.many(
                    "out-of-service", "outofservice|oos|inactive|unavailable|retired|offroad")
            .holding(Typed::isFlag);
    static final Column LAYOUTS = Column.one("layouts", "layouts?|configurations?|spaces");
    static final Column SEATS_PER_WHEELCHAIR =
            Column.one("seats-per-wheelchair", "seats(lost|folded)?per(wheelchair|wc)");
    static final Column BREAK_START =
            Column.clock("break-start", PAUSE + "(start|from|earliest|window|time)(time)?|earliest" + PAUSE);
    static final Column BREAK_LATEST = Column.clock("break-latest", PAUSE + "latest(start)?|latest" + PAUSE);
    static final Column BREAK_END = Column.clock("break-end", PAUSE + "(end|until|to)(time)?");
    static final Column BREAK_DURATION = Column.one("break-duration", PAUSE + "(duration|length)?" + UNIT);
    static final Column MAX_DURATION =
            Column.one("max-duration", "max(imum)?(route|shift)?(duration|length|hours|minutes)" + UNIT);
    static final Column SPEED_FACTOR = Column.one("speed-factor", "speedfactor");
    static final Column FIXED_COST = Column.one("fixed-cost", "(fixed|daily)cost|costperday");
    static final Column COST_PER_HOUR = Column.one("cost-per-hour", "(cost|fare)?perhour|hourly(cost|rate)");
    static final Column COST_PER_KM = Column.one("cost-per-km", "(cost|fare)?perkm");
    static final Column COST_PER_MILE = Column.one("cost-per-mile", "(cost|fare|rate)?permi(le)?|mileagerate");
    static final Column FLAG_FALL = Column.one("flag-fall", "(taxi)?(flagfall|basefare)");
    static final Column HIRES = Column.one("hires", "(max|taxi)?hires");
    static final Column DRIVER = Column.label("driver", "(driver|operator)(name)?");

    static final SheetKind KIND = new SheetKind(
            "vehicles",
            Pattern.compile("vehicles?|fleet|vans|buses|runs"),
            Stream.of(
                            List.of(ID, SHIFT_START, SHIFT_END, SHIFTS, BookingColumns.AM_PM),
                            List.of(DATE, BookingColumns.WEEKDAYS, STATUS, RUNS, OUT_OF_SERVICE),
                            DEPOT.all(),
                            END.all(),
                            List.of(SEATS, WHEELCHAIRS, STRETCHERS, BookingColumns.CHILD_SEATS),
                            List.of(
                                    LAYOUTS,
                                    SEATS_PER_WHEELCHAIR,
                                    BREAK_START,
                                    BREAK_LATEST,
                                    BREAK_END,
                                    BREAK_DURATION),
                            List.of(
                                    MAX_DURATION,
                                    SPEED_FACTOR,
                                    FIXED_COST,
                                    COST_PER_HOUR,
                                    COST_PER_KM,
                                    COST_PER_MILE,
                                    FLAG_FALL,
                                    HIRES),
                            List.of(BookingColumns.GROUP, DRIVER))
                    .flatMap(List::stream)
                    .toList(),
            List.of(
                    new Need("the vehicle's name", "Vehicle", List.of(ID)),
                    new Need("the shift", "Shift Start", List.of(SHIFT_START, SHIFTS)),
                    new Need("the depot", "Depot Address", DEPOT.locating(), DEPOT.address()),
                    new Need("the space", "Seats", List.of(SEATS, LAYOUTS, WHEELCHAIRS))),
            List.of(DEPOT));

    private FleetColumns() {}
}
