package rebus.io.sheets;

import java.util.Optional;
import java.util.regex.Pattern;
import rebus.api.day.Load;
import rebus.io.cells.Status;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedDate;
import rebus.io.cells.TypedTime;

/** Asks about an unread column of a fleet that seems to bear on whether a vehicle runs, on its space or on its hours. */
record FleetQuestions(Spaces spaces) {
    private static final Pattern STANDS =
            Pattern.compile("out of|\\b(oos|maintenance|repair|down|retired|shop|defect|off road)\\b");

    void askAbout(UnreadColumn column) {
        if (column.values().stream().allMatch(value -> TypedDate.of(value).isDate())) {
            return;
        }
        askIfRunning(column);
        Sheet sheet = column.sheet();
        if (!sheet.has(FleetColumns.STRETCHERS) && !sheet.has(FleetColumns.LAYOUTS)) {
            column.askIfCounts(UnreadColumn.BEDS, spaces.stretcher(), FleetColumns.STRETCHERS);
        }
        if (!sheet.has(FleetColumns.WHEELCHAIRS) && !sheet.has(FleetColumns.LAYOUTS)) {
            column.askIfCounts(UnreadColumn.CHAIRS, Spaces.WHEELCHAIR, FleetColumns.WHEELCHAIRS);
            column.askIf(
                    (text, space) -> !column.holdsNames() && Spaces.bulk(named(text)) > Math.max(1, Spaces.bulk(space)),
                    "it speaks of wheelchairs or stretchers, whose places need a column of counts such as \"Wheelchairs\"",
                    column.ignored());
        }
        column.askIf(
                (text, space) -> TypedTime.isEvident(text) && !column.heading().says(TimeQuestions.NOT_WANTED),
                "it holds times, which may limit when a vehicle works",
                column.ignored(),
                column.means(FleetColumns.BREAK_START, "a break starts then"),
                column.means(FleetColumns.SHIFT_START, "the shift starts then"),
                column.means(FleetColumns.SHIFT_END, "the shift ends then"));
    }

    private static void askIfRunning(UnreadColumn column) {
        String doubt = "it seems to take a vehicle out of service";
        column.askIf(
                (text, space) -> column.heading().says(STANDS) && Typed.isYes(text),
                doubt,
                column.means(FleetColumns.OUT_OF_SERVICE, "such a vehicle does not run"),
                column.ignored());
        column.askIf(
                (text, space) -> !column.holdsNames()
                        && (Status.ofVehicle(text).equals(Optional.of(Status.LEFT_OUT))
                                || Typed.key(text).contains("outofservice")),
                doubt,
                column.means(FleetColumns.STATUS, "it is the vehicle's status"),
                column.ignored());
    }

    private Load named(String text) {
        return spaces.read(text)
                .filter(unused -> text.length() > 2)
                .map(said -> said.load().plus(said.implied()))
                .orElseGet(() -> spaces.mentioned(text).load());
    }
}
