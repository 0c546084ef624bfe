package rebus.io.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rebus.api.day.Load;
import rebus.io.cells.Typed;

/** Reads the columns of a booking that count riders and companions, or say yes or no to them. */
record Counts(Spaces spaces) {
    static final List<Column> OF_RIDERS = List.of(
            BookingColumns.SEATS,
            BookingColumns.WALKS,
            BookingColumns.WHEELCHAIRS,
            BookingColumns.LARGE_WHEELCHAIRS,
            BookingColumns.STRETCHERS);

    /** Two columns that name the same kind of companion count the same people. */
    private static final Pattern KIND_OF_COMPANION = Pattern.compile(
            "pca|personalcare|companion|escort|guest|attendant|carer|aide|child|other|(?=add|extra|accomp)");

    private static final Pattern A_CHAIR =
            Pattern.compile("(?i)manual|electric|power(ed)?|motori[sz]ed|own|standard|folding");
    private static final Pattern COUNT_FIRST = Pattern.compile("(\\d\\d?) \\D+");
    private static final Pattern NOBODY = Pattern.compile("(?i)(no|not|none|without)\\b.*");
    private static final Pattern UNSURE = Pattern.compile("(?i).*(\\?|\\d|maybe|unknown|tb[acd]).*");

    Load riders(Row row) {
        int large = most(row, BookingColumns.LARGE_WHEELCHAIRS);
        if (large > 0) {
            row.warn("a large or powered wheelchair was given one ordinary wheelchair space");
        }
        // A flag that says yes to a wheelchair may mean the large one.
        boolean isFlagged =
                row.filled(BookingColumns.WHEELCHAIRS).stream().noneMatch(index -> Typed.isNumber(row.at(index)));
        int stretchers = most(row, BookingColumns.STRETCHERS);
        boolean walks = row.read(BookingColumns.WALKS, Typed::flag).orElse(true);
        int chairs = Math.max(most(row, BookingColumns.WHEELCHAIRS), walks || large + stretchers > 0 ? 0 : 1);
        return Load.of(Map.of(
                Spaces.SEAT,
                row.count(BookingColumns.SEATS),
                Spaces.WHEELCHAIR,
                isFlagged ? Math.max(chairs, large) : chairs + large,
                spaces.stretcher(),
                stretchers,
                Spaces.CHILD_SEAT,
                most(row, BookingColumns.CHILD_SEATS)));
    }

    /** The word for a thing says yes to it, as "Manual" does under "Wheelchair". */
    private int most(Row row, Column column) {
        return row
                .each(
                        column,
                        text -> !Typed.isFlag(text) && (A_CHAIR.matcher(text).matches() || names(column, text))
                                ? 1
                                : Typed.count(text))
                .stream()
                .reduce(0, Math::max);
    }

    private boolean names(Column column, String text) {
        String kind = column.equals(BookingColumns.STRETCHERS)
                ? spaces.stretcher()
                : column.equals(BookingColumns.CHILD_SEATS) ? Spaces.CHILD_SEAT : Spaces.WHEELCHAIR;
        return spaces.read(text)
                .filter(said -> said.load().equals(Load.of(kind, 1)))
                .isPresent();
    }

    /** Each takes a seat, unless a column says that she has a wheelchair of her own. */
    Load companions(Row row) {
        Map<String, Integer> byKind = new HashMap<>();
        for (int index : row.filled(BookingColumns.COMPANIONS)) {
            String key = row.sheet().heading(index).key();
            Matcher kind = KIND_OF_COMPANION.matcher(
                    key.replaceFirst("^(add|extra|accomp)\\w*?(?=escort|guest|comp|att)", ""));
            byKind.merge(
                    kind.find() ? kind.group() : "column " + index,
                    row.read(index, Counts::people).orElse(0),
                    Math::max);
        }
        List<Load> described = row.each(BookingColumns.COMPANION_SPACES, spaces::layout);
        int count = row.sheet().has(BookingColumns.COMPANIONS)
                ? byKind.values().stream().mapToInt(Integer::intValue).sum()
                : described.stream().mapToInt(Load::total).sum();
        Load assisted = described.stream()
                .filter(load -> count > 0 && Spaces.isAssisted(load))
                .reduce(Load.EMPTY, Load::plus);
        return assisted.plus(Load.of(Spaces.SEAT, Math.max(0, count - assisted.total())))
                .plus(Load.of(Spaces.WHEELCHAIR, row.count(BookingColumns.MORE_WHEELCHAIRS)));
    }

    /** A count, a yes or no, or who it is that comes along. */
    private static int people(String text) {
        Matcher counted = COUNT_FIRST.matcher(text);
        if (counted.matches()) {
            return Integer.parseInt(counted.group(1));
        }
        if (Typed.isFlag(text) || text.length() < 3 || UNSURE.matcher(text).matches()) {
            return Typed.count(text);
        }
        return NOBODY.matcher(text).matches() ? 0 : text.split("(?i)[&+;]| and ", -1).length;
    }
}
