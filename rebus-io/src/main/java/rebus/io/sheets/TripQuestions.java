package rebus.io.sheets;

import static rebus.io.sheets.UnreadColumn.isAffirmed;

import java.util.List;
import java.util.regex.Pattern;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.sheets.Question.Answer;

/** Asks about an unread column of bookings that seems, by header or values, to bear on whether a trip runs or on its space. */
record TripQuestions(Spaces spaces) {
    private static final Pattern CALLED_OFF = Pattern.compile(
            "cancel|no ?show|\\b(void|deleted|hold|suspend|absent|away|skip|storn|abgesagt|aflyst|annul|turn ?back|reroute)");
    private static final Pattern WILL_CALL = Pattern.compile("will ?call|on call");
    private static final Pattern AGREED = Pattern.compile(
            "^(is )?(trip |ride |booking )?(confirmed|accepted|approved|authori[sz]ed|going|attending|travell?ing|enabled)$");
    private static final Pattern NOT_RUNNING = Pattern.compile("(?i)on.?hold|suspended|turn(ed)?.?back|rerouted");
    private static final int LONGEST_STATUS = 40;

    private static final Pattern CHILD_SEATS = Pattern.compile("(car|child|baby|infant) ?seat|booster|kindersitz");
    private static final Pattern COMPANIONS = Pattern.compile("\\b(escort|attendant|companion|guest|pca|carer|aide"
            + "|caregiver(?! name)|assistant|chaperone|accompan|begleit|accompagn|acompan|ledsag"
            + "|(additional|extra) (pass|rider|person))");
    private static final Pattern PEOPLE =
            Pattern.compile("\\b(passengers|riders|pax|persons|people|party|seats|personen)\\b");
    private static final Pattern MOBILITY =
            Pattern.compile("mobil(?!e\\b)|\\b(space|los|mode|service (level|class))\\b");
    private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}{1,3}");
    private static final int MOST_CODES = 50;

    /** Flags and small numbers that are known to say nothing of space. */
    private static final Pattern UNRELATED = Pattern.compile("\\b(minor|vip|paid|new|subscri|standing|recurring|repeat"
            + "|pregnan|oxygen|animal|walker|cane|crutch|note|shared|one way|veteran|medicaid|urgent|risk|pharmacy|sms"
            + "|remind|signed|consent|valid|check|must|accepted|confirmed|modified|fulfil)"
            + "|^(ok|no|nr|id|so|ada|mna|als|bls|day|run|van|bus|car|veh|seq|row|apt|fl|rm|bed|mi|sex|o 2)$");

    void askAbout(UnreadColumn column) {
        askIfRunning(column);
        column.askIfCounts(UnreadColumn.BEDS, spaces.stretcher(), BookingColumns.STRETCHERS);
        column.askIfCounts(UnreadColumn.CHAIRS, Spaces.WHEELCHAIR, BookingColumns.WHEELCHAIRS);
        column.askIfCounts(CHILD_SEATS, Spaces.CHILD_SEAT, BookingColumns.CHILD_SEATS);
        askIfPeople(column);
        if (!column.holdsNames()) {
            askIfSpace(column);
            askIfCryptic(column);
        }
    }

    private static void askIfRunning(UnreadColumn column) {
        Answer ignored = column.ignored();
        if (column.heading().says(CALLED_OFF)) {
            Answer cancelled = column.means(BookingColumns.CANCELLED, "a trip with something here does not run");
            boolean isEverywhere = column.rows().stream().allMatch(row -> isAffirmed(row.at(column.index())));
            column.askIf(
                    (text, needs) -> isAffirmed(text),
                    "it seems to call off trips that no status does",
                    isEverywhere ? ignored : cancelled,
                    isEverywhere ? cancelled : ignored);
        } else if (column.heading().says(WILL_CALL)) {
            column.askIf(
                    (text, needs) -> isAffirmed(text),
                    "it may mark trips whose rider will phone",
                    ignored,
                    column.means(BookingColumns.CANCELLED, "a trip with something here is not to be planned yet"));
        } else if (column.heading().says(AGREED) && column.values().stream().anyMatch(Typed::isYes)) {
            column.askIf(
                    (text, needs) -> Typed.isNo(text),
                    "it may say that some trips do not run",
                    ignored,
                    column.means(BookingColumns.RUNS, "a trip with a no does not run"));
        } else if (!column.holdsNames()) {
            column.askIf(
                    (text, needs) -> isStatusOfNotRunning(text),
                    "it seems to say that some trips do not run",
                    column.means(BookingColumns.STATUS, "it is the trip's status"),
                    ignored);
        }
    }

    /** Two letters may as well be a state. */
    private static boolean isStatusOfNotRunning(String text) {
        return text.length() > 2
                && text.length() < LONGEST_STATUS
                && !Character.isDigit(text.charAt(0))
                && (Status.ofTrip(text).filter(own -> own != Status.RUNS).isPresent()
                        || NOT_RUNNING.matcher(text).matches());
    }

    private static void askIfPeople(UnreadColumn column) {
        if (column.heading().says(COMPANIONS)) {
            column.askIf(
                    (text, needs) -> isAffirmed(text) && needs.total() <= count(text),
                    "it may count people who come along",
                    column.means(BookingColumns.COMPANIONS, "each needs a seat"),
                    column.ignored());
        } else if (column.heading().says(PEOPLE)) {
            column.askIf(
                    (text, needs) -> needs.total() < count(text),
                    "it may count the people who travel",
                    column.means(BookingColumns.PARTY_SIZE, "it counts them all"),
                    column.means(BookingColumns.COMPANIONS, "it counts those beside the rider"),
                    column.ignored());
        }
    }

    private static int count(String text) {
        return text.matches("\\d\\d?") ? Integer.parseInt(text) : 1;
    }

    private void askIfSpace(UnreadColumn column) {
        List<String> values = column.values();
        Answer aids = column.means(BookingColumns.AIDS, "it gives the space that the rider needs");
        boolean areCodes = values.size() <= MOST_CODES
                && values.stream().allMatch(value -> spaces.read(value).isPresent());
        column.askIf(
                (text, needs) -> Spaces.bulk(
                                areCodes
                                        ? spaces.layout(text)
                                        : spaces.mentioned(text).load())
                        > Math.max(1, Spaces.bulk(needs)),
                "it speaks of a wheelchair or a stretcher that no other column gives",
                areCodes ? aids : column.means(BookingColumns.SPECIAL_NEEDS, "the rider needs what it says"),
                column.ignored());
        if (column.heading().says(MOBILITY) && !Party.isDescribed(column.sheet())) {
            column.askIf(
                    (text, needs) -> spaces.read(text).isEmpty(),
                    "it may give the rider's space, which no other column does",
                    column.ignored(),
                    aids);
        }
    }

    /** Marks or small counts could mean anything under an abbreviation, or where nothing else tells of wheelchairs. */
    private static void askIfCryptic(UnreadColumn column) {
        List<String> values = column.values();
        boolean areMarks =
                values.stream().allMatch(Typed::isFlag) && !values.stream().allMatch(Typed::isNumber);
        boolean isCryptic = ABBREVIATION.matcher(column.heading().key()).matches()
                ? values.size() <= 3 && values.stream().allMatch(value -> Typed.isFlag(value) || value.equals("2"))
                : areMarks && !Party.isDescribed(column.sheet());
        if (isCryptic && !column.heading().says(UNRELATED)) {
            column.askIf(
                    (text, needs) -> isAffirmed(text),
                    "it marks or counts something, and its header does not say what",
                    column.ignored(),
                    column.means(BookingColumns.WHEELCHAIRS, "it is about wheelchairs"),
                    column.means(BookingColumns.COMPANIONS, "it is about companions"),
                    column.means(BookingColumns.CANCELLED, "it marks trips that do not run"));
        }
    }
}
