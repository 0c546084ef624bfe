package rebus.io.sheets;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.io.sheets.SheetKind.Need;

/** The headers of operators' and brokers' booking exports. */
final class BookingColumns {
    static final String NUMBERED = "(id|no|nr|num|number|ref|reference|code)";
    static final String UNIT = "(in)?(min|mins|minutes|s|sec|secs|seconds|h|hrs|hours)?";

    private static final String UP = "(pickup|pick|pu|origin|orig|from|start)";
    private static final String OFF = "(dropoff|drop|do|destination|dest|delivery|to|end)";
    private static final String RIDER = "(rider|client|customer|member|passenger|patient)";

    static final Column ID = Column.one(
            "id",
            "(trip)?legid",
            "trip" + NUMBERED,
            "(booking|request|ride|reservation|order|job|confirmation)" + NUMBERED,
            "id|trip|booking|request|reference|ref");
    static final Column LEG = Column.one("leg", "(trip)?leg(no|number)?");
    static final Column DATE = Column.one(
            "date",
            "(trip|service|travel|ride)date|dateof(service|trip|travel)",
            "(pickup|pu)date",
            "(appointment|appt|l)?date|dos");
    static final Column PICKUP_EARLIEST =
            Column.one("pickup-earliest", bound("(pickup|pu)", "earliest|early|start|from|opens?"));
    static final Column PICKUP_LATEST =
            Column.one("pickup-latest", bound("(pickup|pu)", "latest|late|end|until|closes?"));
    static final Column DROPOFF_EARLIEST =
            Column.one("dropoff-earliest", bound("(dropoff|do|arrival)", "earliest|early|start|opens?"));
    static final Column DROPOFF_LATEST =
            Column.one("dropoff-latest", bound("(dropoff|do|arrival)", "latest|late|end|until|closes?"));
    static final Column PICKUP_TIME = Column.one(
            "pickup-time",
            "(promised|negotiated)(pickup|pu)?(time)?",
            "(pickup|pick|pu)((date)?time|window)|timeofpickup",
            "(scheduled|sched|sch)((pickup|pu)(time)?|time)",
            "(departure|ready|start|trip)?time");
    static final Column REQUESTED_TIME =
            Column.one("requested-time", "(requested|request|req|desired)((pickup|pu)(time)?|time)");
    static final Column APPOINTMENT = Column.one(
            "appointment-time",
            "(appointment|appt)((date)?time)?|apttime",
            "(requested|scheduled|sched)?(dropoff|drop|do|arrival)((date)?time|window)|arriveby");
    static final Column WILL_CALL = Column.one("will-call", "(is)?willcall(flag|return)?");
    static final Column STATUS = Column.one("status", "(trip|booking)?status");
    static final PlaceColumns FROM = PlaceColumns.of("pickup-", UP, "from|origin|pickup");
    static final PlaceColumns TO = PlaceColumns.of("dropoff-", OFF, "to|destination|dropoff");
    static final Column SPACES = Column.one("spaces", "space(type)?s?|spacecodes?|needs", "passengertypes?");
    static final Column AIDS = Column.one(
            "aids", "mobility(aid|device|type|need)?s?|aids?", "amwc|levelofservice|los|specialneeds|equipment");
    static final Column SEATS = Column.one("seats", counted("seats?|ambulatory|amb|walking"));
    static final Column WHEELCHAIRS = Column.one("wheelchairs", counted("wheelchairs?|wc|wh"));
    static final Column STRETCHERS = Column.one("stretchers", counted("stretchers?|gurneys?|beds?"));
    static final Column CHILD_SEATS = Column.one("child-seats", counted("(car|child|booster)seats?"));
    static final Column PARTY_SIZE = Column.one(
            "party-size", "partysize|" + counted("passengers|riders|pax|persons") + "|(passenger|rider)count");
    static final Column COMPANIONS = Column.many(
            "companions",
            counted("(pca|companion|escort|guest|attendant|personalcareattendant|additionalpassenger)s?"));
    static final Column BOARDING =
            Column.one("boarding", "((load|loading|boarding)(duration|time)|loading|boarding)" + UNIT);
    static final Column ALIGHTING =
            Column.one("alighting", "((unload|unloading|alighting)(duration|time)|unloading|alighting)" + UNIT);
    static final Column MAX_RIDE = Column.one("max-ride", "max(imum)?(ride|onboard)(time|duration)?" + UNIT);
    static final Column PRIORITY = Column.one("priority", "priority");
    static final Column GROUP = Column.one("group", "(planning)?group");
    static final Column ALONE = Column.one("travel-alone", "(must)?(travels?|rides?)alone|exclusive(ride)?|solo");
    static final Column NAME = Column.one("name", RIDER + "s?(full)?name", "(full)?name|" + RIDER);
    static final Column FIRST_NAME = Column.one("first-name", RIDER + "?s?(first|given)name");
    static final Column LAST_NAME = Column.one("last-name", RIDER + "?s?(last|family|sur)name");
    static final Column PHONE = Column.one(
            "phone",
            RIDER + "?s?(phone|telephone|tel)" + NUMBERED + "?",
            RIDER + "?(mobile|cell|contact|home)(phone)?" + NUMBERED + "?");
    static final Column NOTES =
            Column.many("notes", "(trip|driver|pickup|dropoff|special)?(notes?|comments?|instructions|remarks)");

    static final SheetKind KIND = new SheetKind(
            "bookings",
            Pattern.compile("bookings?|trips?|requests?|rides?"),
            Stream.of(
                            List.of(ID, LEG, DATE, PICKUP_EARLIEST, PICKUP_LATEST, DROPOFF_EARLIEST, DROPOFF_LATEST),
                            List.of(PICKUP_TIME, REQUESTED_TIME, APPOINTMENT, WILL_CALL, STATUS),
                            FROM.all(),
                            TO.all(),
                            List.of(SPACES, AIDS, SEATS, WHEELCHAIRS, STRETCHERS, CHILD_SEATS, PARTY_SIZE, COMPANIONS),
                            List.of(BOARDING, ALIGHTING, MAX_RIDE, PRIORITY, GROUP, ALONE),
                            List.of(NAME, FIRST_NAME, LAST_NAME, PHONE, NOTES))
                    .flatMap(List::stream)
                    .toList(),
            List.of(
                    new Need(
                            "a pickup or appointment time",
                            "Pickup Time",
                            List.of(PICKUP_TIME, REQUESTED_TIME, APPOINTMENT, PICKUP_EARLIEST, DROPOFF_LATEST)),
                    new Need("the place of the pickup", "Pickup Lat", FROM.locating()),
                    new Need("the place of the drop-off", "Dropoff Lat", TO.locating())),
            List.of(FROM, TO));

    private BookingColumns() {}

    static String counted(String things) {
        return "(no|num|number|total)?(of)?(" + things + ")(count|qty|no|capacity|spaces?|positions?|slots?)?";
    }

    private static String bound(String stop, String end) {
        return stop + "(time|window)?(" + end + ")(time)?|(" + end + ")" + stop + "(time)?";
    }
}
