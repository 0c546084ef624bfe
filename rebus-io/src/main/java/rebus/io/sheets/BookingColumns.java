package rebus.io.sheets;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Weekdays;
import rebus.io.sheets.SheetKind.Need;

/** The headers of operators' and brokers' booking exports. */
final class BookingColumns {
    static final String NUMBERED = "(id|no|nr|num|number|ref|reference|code)";
    static final String UNIT = "(in)?(min|mins|minutes|s|sec|secs|seconds|h|hrs|hours)?";
    static final String RIDER = "(rider|client|customer|member|passenger|patient|consumer|claimant|participant"
            + "|resident|student|recipient|beneficiary|veteran|pt)";
    static final String CHAIR = "wheelchairs?|wc|wh|wch|wheelchairusers?|rollstuhl|fauteuilroulant|silladeruedas"
            + "|k.restol|rullstol|rullestol|rolstoel";

    private static final String UP = "(pickup|pick|pu|origin|orig|org|from|start|source|collection)(location)?";
    private static final String OFF = "(dropoff|drop|do|destination|dest|dst|delivery|to|end)(location)?";
    private static final String PU = "(pickup|pick|pu|collection)";
    private static final String DO = "(dropoff|drop|do|arrival|arrive|delivery)";
    private static final String TIME = "((date(and)?)?time)";
    private static final String TRIP = "(trip|booking|ride|request|reservation|journey|order|job|leg)";
    private static final String MORE = "(additional|addl|add|extra|other|accompanying)";

    static final Column ID = Column.label(
            "id",
            "(trip)?legid",
            "trip" + NUMBERED,
            "(booking|request|ride|reservation|order|job|confirmation)" + NUMBERED,
            "id|trip|booking|request|reference|ref",
            ".*legid",
            "(?!shared|standing|parent|master).*(trip|ride|booking|journey|resv?|fare)(ids?|no|number|ref)"
                    + "|reservation|refid|nr|no");
    static final Column LEG = Column.label("leg", "(trip)?leg(no|number)?");
    static final Column DATE = Column.one(
            "date",
            "(trip|service|travel|ride)date|dateof(service|trip|travel)",
            "(pickup|pu)date",
            "(appointment|appt|l)?date|dos",
            "(journey|transport|schedule|scheduled|scheduledpickup|run)date|dateof(journey|ride|appointment)|datum|dato");
    static final Column WEEKDAYS = Column.many("weekdays", ".*days?of(the)?week|(week|operating|service|run)?days?|dow")
            .holding(value -> Weekdays.of(value).isPresent());

    static final Column PICKUP_EARLIEST = Column.clock(
                    "pickup-earliest", bound("(pickup|pu|departure)", "earliest|early|start|from|opens?"))
            .holding(BookingColumns::mayBeTime);
    static final Column PICKUP_LATEST = Column.clock(
                    "pickup-latest", bound("(pickup|pu|departure)", "latest|late|end|until|closes?"))
            .holding(BookingColumns::mayBeTime);
    static final Column DROPOFF_EARLIEST = Column.clock(
                    "dropoff-earliest", bound("(dropoff|do|arrival)", "earliest|early|start|opens?"))
            .holding(BookingColumns::mayBeTime);
    static final Column DROPOFF_LATEST = Column.clock(
                    "dropoff-latest", bound("(dropoff|do|arrival)", "latest|late|end|until|closes?"))
            .holding(BookingColumns::mayBeTime);
    static final Column PICKUP_TIME = Column.clock(
                    "pickup-time",
                    "(promised|negotiated|neg|agreed)(pickup|pu)?(time)?",
                    PU + "(" + TIME + "|window)|timeofpickup",
                    "(scheduled|sched|sch)((pickup|pu)(time)?|time)|" + PU + "(sched(uled?)?time|timescheduled)",
                    "(estimated|est|planned|booked|confirmed|target)" + PU + TIME + "?|" + PU + "at|duetime"
                            + "|(scheduled|planned)(departure(time)?|pickupdatetime)",
                    "(departure|depart|ready|start|trip)?" + TIME + "|departure|ready")
            .holding(BookingColumns::mayBeTime);
    static final Column REQUESTED_TIME = Column.clock(
                    "requested-time",
                    "(requested|request|req|desired|preferred)((pickup|pu)(time)?|time)",
                    "requestedtimepickup|(pickup|pu)(time)?requested(time)?|timerequested")
            .holding(BookingColumns::mayBeTime);
    static final Column APPOINTMENT = Column.clock(
                    "appointment-time",
                    "(appointment|appt|appmt)(start)?" + TIME + "?|(apt|app)time|timeofappointment",
                    "(promised|negotiated|required)" + DO + "(time)?",
                    DO + "(" + TIME + "|window|by)",
                    "(scheduled|sched|planned)" + DO + "(" + TIME + "|window)?|" + DO + "timescheduled",
                    "(requested|desired)" + DO + "(" + TIME + "|window)?|requestedtimedropoff")
            .holding(BookingColumns::mayBeTime);
    static final Column RETURN_TIME = Column.clock(
                    "return-time",
                    "(requested|scheduled|est|estimated|expected)?(return|ret|rtn|bleg|legb)(trip|ride|leg|journey)?"
                            + "(" + PU + TIME + "?|" + TIME + "|at)|" + PU + "(time)?(for)?return|timeofreturn")
            .holding(BookingColumns::mayBeTime);
    static final Column ANCHOR = Column.one("time-anchor");
    static final Column RETURN_DATE = Column.one("return-date", "return(trip|ride|pickup)?date");
    static final Column AM_PM =
            Column.many("am-pm", ".*(am(or)?pm|meridiem)\\d?").holding(Row::isHalfOfDay);

    static final Column WILL_CALL = Column.many("will-call", "(is)?willcall(flag|trip|status)?")
            .holding(value -> Typed.isFlag(value) || Running.isWillCall(value));
    static final Column RETURN_WILL_CALL = Column.one(
                    "return-will-call", "(is)?willcall(for)?return|return(trip|ride|is)?willcall")
            .holding(value -> Typed.isFlag(value) || Running.isWillCall(value));
    static final Column STATUS = Column.many(
            "status", "(" + TRIP + "|schedule|sched|appointment|appt)?status|stat|" + TRIP + "(result|outcome)");
    static final Column CANCELLED = Column.many(
                    "cancelled", TRIP + "?(cancel|cancell?ed|cancell?ation|noshow|deleted|void(ed)?)")
            .holding(value -> Typed.isFlag(value) || Status.named(value).isPresent());
    static final Column RETURN_STATUS = Column.many("return-status", "return(trip|ride|leg)?status");
    static final Column RETURN_CANCELLED =
            Column.many("return-cancelled", "return(trip|ride|leg)?cancell?ed").holding(Typed::isFlag);
    static final Column RUNS =
            Column.many("runs", TRIP + "?(active|runs|running)").holding(Typed::isFlag);
    static final Column TRIP_TYPE = Column.many("trip-type", "roundtrip|return(trip|ride|journey)?|twoway");
    static final Column DIRECTION =
            Column.many("direction", TRIP + "?direction|(trip)?leg(type|cd|code|seq|sequence|name)|segment");
    static final Column FOLLOWS =
            Column.one("follows", "follows(trip|leg)?(id)?|(previous|outbound)(trip|leg)(id|no|number)");
    static final Column STAY = Column.one("stay", "(min|minimum)?stay(duration|length)?" + UNIT)
            .holding(value -> value.chars().anyMatch(Character::isDigit));
    static final Column REVERSED = Column.one("reversed");

    static final PlaceColumns FROM =
            PlaceColumns.of("pickup-", UP + "|o(?=l[ao])", "from|origin|pickup|(pickup|collect|travell?ing|going)from");
    static final PlaceColumns TO = PlaceColumns.of(
            "dropoff-", OFF + "|d(?=l[ao])", "to|destination|dropoff|dest|(going|convey|deliver|take|travell?ing)to");
    static final PlaceColumns RETURN_FROM =
            PlaceColumns.of("return-pickup-", "return(from|pickup|pu|origin)", "return(from|origin)");
    static final PlaceColumns RETURN_TO =
            PlaceColumns.of("return-", "return(to|dropoff|do|destination)?", "return(to|dropoff|destination)");

    static final Column SPACES = Column.many("spaces", "space(type)?s?|spacecodes?|needs|spaceon");
    static final Column PASSENGER_TYPES = Column.many("passenger-types", "passengertypes?");
    static final Column AIDS = Column.many(
            "aids",
            RIDER + "?s?mobility(aid|device|type|need|factor|equipment|code|status|level|category|class)?s?|aids?",
            "amwc|levelofservice|los|equipment|" + RIDER + "?assistive(device|aid)s?");
    static final Column VEHICLE_TYPE = Column.many(
            "vehicle-type",
            "(requested|required)?(vehicle|veh)(type|class|requirement)s?|modeof(transport|transportation|travel)"
                    + "|transport(ation)?(type|mode)");
    static final Column SPECIAL_NEEDS = Column.many(
            "special-needs",
            "special(needs?|req|requests?|requirements?|accomm?odations?|assistance|equipment)"
                    + "|accomm?odations?|accessibility(needs|features)?|assistanceneeds?");
    static final Column SEATS = Column.one("seats", counted("seats?|ambulatory|amb|walking|(amb|ambulatory)seats"))
            .holding(BookingColumns::mayBeCount);
    static final Column WALKS = Column.one("walks", "(can|ableto)walk|walks").holding(Typed::isFlag);
    static final Column WHEELCHAIRS = Column.many(
            "wheelchairs", counted(CHAIR), counted("(wheelchair|wc)(seats?|places?|passengers|accessible|van)|wav"));
    static final Column LARGE_WHEELCHAIRS = Column.many(
            "large-wheelchairs",
            counted("(xl|large|wide|oversized?|bariatric|power|electric)(wheelchairs?|wc|chairs?)|scooters?"));
    static final Column STRETCHERS = Column.many("stretchers", counted("stretchers?|gurneys?|beds?") + "|capacityst");
    static final Column CHILD_SEATS =
            Column.many("child-seats", counted("(car|child|booster|infant|baby)seats?|boosters?"));
    static final Column PARTY_SIZE = Column.one(
                    "party-size",
                    "partysize|" + counted("passengers|riders|pax|persons") + "|(passenger|rider)count",
                    RIDER + "?seats(required|needed)|groupsize|headcount|(no|num|number)of(people|clients)")
            .holding(BookingColumns::mayBeCount);
    static final Column COMPANIONS = Column.many(
            "companions",
            counted("(pca|companion|escort|guest|attendant|personalcareattendant|carer|aide|begleitung|ledsager)s?"),
            counted(MORE + "((ambulatory|amb)?(pass|passenger|rider|seat|person)s?|pax|people)|children"));
    static final Column COMPANION_SPACES = Column.many(
            "companion-spaces", "(pca|companion|escort|guest|attendant)s?(mobility|space)(aid|type|device)?s?");
    static final Column MORE_WHEELCHAIRS = Column.one(
                    "additional-wheelchairs", counted(MORE + "(" + CHAIR + ")(seats?|passengers?)?"))
            .holding(BookingColumns::mayBeCount);

    static final Column BOARDING =
            Column.one("boarding", RIDER + "?((load|loading|boarding)(duration|time)|loading|boarding)" + UNIT);
    static final Column ALIGHTING = Column.one(
            "alighting",
            RIDER + "?((unload|unloading|alighting|deboarding)(duration|time)|unloading|alighting)" + UNIT);
    static final Column MAX_RIDE = Column.one("max-ride", "max(imum)?(ride|onboard)(time|duration)?" + UNIT);
    static final Column PRIORITY = Column.one("priority", "priority").holding(Typed::isNumber);
    static final Column GROUP = Column.one("group", "(planning)?group");
    static final Column ALONE = Column.one("travel-alone", "(must)?(travels?|rides?)alone|exclusive(ride)?|solo");
    static final Column NAME =
            Column.label("name", RIDER + "s?(full)?name", "(full)?name|" + RIDER, RIDER + "name(and)?id");
    static final Column FIRST_NAME = Column.label("first-name", RIDER + "?s?((first|given)name|forename)");
    static final Column LAST_NAME = Column.label("last-name", RIDER + "?s?(last|family|sur)name");
    static final Column PHONE = Column.label(
            "phone",
            RIDER + "?s?(phone|telephone|tel)" + NUMBERED + "?",
            RIDER + "?(mobile|cell|contact|home)(phone)?" + NUMBERED + "?",
            RIDER + "?s?(phone|telephone)(1|numbers.*)|" + RIDER + "s?phnumber",
            PU + "phone" + NUMBERED + "?|phonepickup|origin(tele)?phone");
    static final Column NOTES = Column.many(
                    "notes",
                    "(trip|driver|pickup|dropoff|special|additional|booking|origin|dest|destination|service)?"
                            + "(notes?|comments?|instructions|remarks?)\\d?|(inst|driving)?directions|notes(to|for)driver")
            .holding(value -> !Typed.isFlag(value));

    /** Those from which a trip takes its time, in the order in which they come in it. */
    static final List<Column> TRIP_TIMES =
            List.of(PICKUP_TIME, PICKUP_EARLIEST, PICKUP_LATEST, APPOINTMENT, DROPOFF_LATEST, REQUESTED_TIME);

    static final SheetKind KIND = new SheetKind(
            "bookings",
            Pattern.compile("bookings?|trips?|requests?|rides?"),
            Stream.of(
                            List.of(LEG, DATE, PICKUP_EARLIEST, PICKUP_LATEST, DROPOFF_EARLIEST, DROPOFF_LATEST),
                            List.of(PICKUP_TIME, REQUESTED_TIME, APPOINTMENT, RETURN_TIME, RETURN_DATE, AM_PM, ID),
                            List.of(WILL_CALL, RETURN_WILL_CALL, STATUS, CANCELLED, RUNS, WEEKDAYS),
                            List.of(FOLLOWS, STAY),
                            List.of(TRIP_TYPE, DIRECTION, REVERSED, ANCHOR, RETURN_STATUS, RETURN_CANCELLED),
                            FROM.all(),
                            TO.all(),
                            RETURN_FROM.all(),
                            RETURN_TO.all(),
                            List.of(SPACES, PASSENGER_TYPES, AIDS, VEHICLE_TYPE, SPECIAL_NEEDS),
                            List.of(SEATS, WHEELCHAIRS, LARGE_WHEELCHAIRS, STRETCHERS, CHILD_SEATS, PARTY_SIZE),
                            List.of(COMPANIONS, COMPANION_SPACES, MORE_WHEELCHAIRS, WALKS),
                            List.of(BOARDING, ALIGHTING, MAX_RIDE, PRIORITY, GROUP, ALONE),
                            List.of(NAME, FIRST_NAME, LAST_NAME, PHONE, NOTES))
                    .flatMap(List::stream)
                    .toList(),
            List.of(
                    new Need("a pickup or appointment time", "Pickup Time", TRIP_TIMES, PICKUP_TIME),
                    new Need("the place of the pickup", "Pickup Address", FROM.locating(), FROM.address()),
                    new Need("the place of the drop-off", "Dropoff Address", TO.locating(), TO.address())),
            List.of(FROM, TO));

    private BookingColumns() {}

    private static boolean mayBeTime(String value) {
        return TypedTime.isLikely(value)
                || TypedTime.isEvident(value)
                || Typed.isNumber(value)
                || Running.isWillCall(value);
    }

    private static boolean mayBeCount(String value) {
        return value.chars().anyMatch(Character::isDigit) || Typed.isFlag(value);
    }

    static String counted(String things) {
        return "(no|num|number|total|capacity|qty|count)?(of)?(" + things
                + ")(count|qty|quantity|no|number|capacity|cap|spaces?|positions?|slots?)?";
    }

    private static String bound(String stop, String end) {
        return stop + "(time|window)?(" + end + ")(time)?|(" + end + ")" + stop + "(time)?";
    }
}
