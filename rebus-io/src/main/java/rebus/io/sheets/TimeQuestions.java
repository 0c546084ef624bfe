package rebus.io.sheets;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.io.cells.Heading;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;
import rebus.io.sheets.Question.Answer;

/**
 * Asks about an unread column of bookings that holds times, and warns of one that seems to be about a return.
 *
 * @param returnsHaveRows whether the sheet books returns itself, so that the end of a visit adds nothing
 */
record TimeQuestions(ServiceHours hours, boolean returnsHaveRows) {
    /** Times that record what happened, say how long something takes, or follow from those that are read. */
    static final Pattern NOT_WANTED = Pattern.compile("\\b(act\\b|actual|reported|perform|creat|modif|updat|edit|chang"
            + "|booked|booking|order|enter|receiv|sent|send|birth|dob|cancel|export|print|invoice|status|duration|hours"
            + "|travel|wait|length|buffer|driv|elapsed|call|eta|log|assign|accept|confirm|dispatch|complet|last|submit"
            + "|import|timestamp|nearest|sign|plus|minus|variance|toleran)"
            + "|\\b(est|estimated|projected) (drop|arriv|do\\b|time|end)");

    private static final Pattern RETURNS =
            Pattern.compile("return|\\b(ret|rtn|back|home|ready|retour|r.ck\\w*|hjem\\w*|regreso)\\b");
    private static final Pattern END_OF_VISIT = Pattern.compile("(appointment|appt|visit|treatment) ?(end|finish)");

    /** Headers under which a number such as 1130 is a time. */
    private static final Pattern TIMES = Pattern.compile("^(?!.*(odom|date|minutes|\\b(id|no|number)\\b))"
            + ".*(time|zeit|\\b(tid|heure|hora|return|back|ready|start|end|finish)\\b)");

    private static final int VALUES_SAMPLED = 100;
    private static final int MOST_SHOWN = 3;

    void askAbout(UnreadColumn column) {
        Heading heading = column.heading();
        boolean ofReturn = heading.says(RETURNS) && !heading.words().contains("actual");
        boolean holdsTimes = column.values().stream()
                .limit(VALUES_SAMPLED)
                .anyMatch(value -> TypedTime.isEvident(value) || (heading.says(TIMES) && TypedTime.isLikely(value)));
        if (!holdsTimes) {
            warnOfReturns(column);
        } else if ((ofReturn || !heading.says(NOT_WANTED)) && !(returnsHaveRows && heading.says(END_OF_VISIT))) {
            Answer back = column.means(BookingColumns.RETURN_TIME, "the rider is fetched for her return then");
            column.ask(
                    column.rows().stream()
                            .map(Row::draft)
                            .filter(row -> row.times(column.index(), hours.zone()).stream()
                                    .anyMatch(time -> isNews(time, row, ofReturn)))
                            .map(row -> row.at(column.index()))
                            .limit(MOST_SHOWN)
                            .toList(),
                    "it holds times that no other column has",
                    ofReturn ? back : column.ignored(),
                    column.means(BookingColumns.PICKUP_TIME, "the rider is fetched then"),
                    column.means(BookingColumns.APPOINTMENT, "she must have arrived by then"),
                    ofReturn ? column.ignored() : back);
        }
    }

    /** No answer would give such a return a time, so it is no question. */
    private static void warnOfReturns(UnreadColumn column) {
        if (column.heading().key().contains("return") && !column.holdsNames()) {
            column.rows().stream()
                    .filter(row -> UnreadColumn.isAffirmed(row.at(column.index())))
                    .forEach(row -> row.warn(column.sheet().label(column.index())
                            + " may be about a return, but gives no time for one"));
        }
    }

    /** Neither a filler, nor a copy of one of the row's times, nor a stamp of another day, nor a few minutes. */
    private boolean isNews(TypedTime time, Row row, boolean ofReturn) {
        List<TypedTime> known = Stream.concat(TripTimes.COLUMNS.stream(), Stream.of(BookingColumns.RETURN_TIME))
                .flatMap(column -> row.sheet().indexes(column).stream())
                .flatMap(index -> row.times(index, hours.zone()).stream())
                .toList();
        List<TypedDate> dates = Stream.concat(
                        row.read(BookingColumns.DATE, TypedDate::of).stream(),
                        known.stream().flatMap(own -> own.date().stream()))
                .toList();
        boolean isOfAnotherDay = !dates.isEmpty()
                && time.date()
                        .filter(date -> dates.stream().noneMatch(date::mayBe))
                        .isPresent();
        boolean isALength = time.date().isEmpty() && time.hour() == 0;
        return !TripTimes.mayBeFiller(time.time())
                && known.stream().noneMatch(own -> own.time().equals(time.time()))
                && (ofReturn || !(isOfAnotherDay || isALength));
    }
}
