package rebus.io.sheets;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import rebus.api.day.Load;
import rebus.io.cells.Heading;
import rebus.io.cells.Typed;
import rebus.io.sheets.Question.Answer;

/**
 * A column that has no meaning, and may need one. It is asked about only for a value that could change a row of the day,
 * and only once.
 */
final class UnreadColumn {
    static final Pattern CHAIRS = Pattern.compile("wheel ?chair|non ?amb|\\b(" + BookingColumns.CHAIR
            + "|w c|wav|chair|lift|ramp|hoist|scooter|accessible|securements?)\\b");
    static final Pattern BEDS = Pattern.compile("stretcher|gurney|\\b(lying|liegend|bedbound|bedridden)\\b");

    /** What a column is about, if that is money, rights, history, a measure or a way to reach somebody. */
    private static final Pattern BESIDE_THE_POINT = Pattern.compile(
            "\\b(fare|fee|cost|price|rate|charge|pay|paid|amount"
                    + "|phone|tel|email|allowed|eligible|policy|history|agent|miles|mileage|km|distance|weight|age|zip)\\b|\\bby$");

    private static final Pattern DENIAL = Pattern.compile("(?is)[-0:/. ]*|(no|not|none)\\b.*");
    private static final int MOST_SHOWN = 3;

    private final Sheet sheet;
    private final int index;
    private final Map<Row, Load> spaceByRow;
    private boolean isAsked;

    private record Value(String text, Load space) {}

    private UnreadColumn(Sheet sheet, int index, Map<Row, Load> spaceByRow) {
        this.sheet = sheet;
        this.index = index;
        this.spaceByRow = spaceByRow;
    }

    /** Those of a sheet, given its rows that are in the day, each with the space that it needs or has. */
    static List<UnreadColumn> of(Sheet sheet, Map<Row, Load> spaceByRow) {
        return sheet.meanings().unread().stream()
                .map(index -> new UnreadColumn(sheet, index, spaceByRow))
                .filter(column -> !column.heading().says(BESIDE_THE_POINT))
                .toList();
    }

    /** Whether a cell says anything but no. */
    static boolean isAffirmed(String text) {
        return !Typed.isNo(text) && !DENIAL.matcher(text).matches();
    }

    Sheet sheet() {
        return sheet;
    }

    int index() {
        return index;
    }

    Heading heading() {
        return sheet.heading(index);
    }

    List<String> values() {
        return sheet.values(index);
    }

    Set<Row> rows() {
        return spaceByRow.keySet();
    }

    /** Whether any word may turn up in it. */
    boolean holdsNames() {
        return heading().says(ValueMeanings.NAMES);
    }

    Answer means(Column column, String label) {
        return sheet.means(index, column, label);
    }

    Answer ignored() {
        return sheet.ignores(index);
    }

    /** Asks if some value matters, given the space of its row. The first answer is the guess. */
    void askIf(BiPredicate<String, Load> matters, String doubt, Answer... answers) {
        Set<Value> seen = new HashSet<>();
        if (!isAsked) {
            ask(
                    spaceByRow.entrySet().stream()
                            .map(row -> new Value(row.getKey().at(index), row.getValue()))
                            .filter(value -> !value.text().isEmpty() && seen.add(value))
                            .filter(value -> matters.test(value.text(), value.space()))
                            .map(Value::text)
                            .limit(MOST_SHOWN)
                            .toList(),
                    doubt,
                    answers);
        }
    }

    /** Asks if there are values to show. */
    void ask(List<String> shown, String doubt, Answer... answers) {
        if (!isAsked && !shown.isEmpty()) {
            sheet.ask(index, doubt, shown, List.of(answers));
            isAsked = true;
        }
    }

    /** For a header that names a kind of space. */
    void askIfCounts(Pattern header, String kind, Column counting) {
        if (heading().says(header)) {
            Answer counts = means(counting, "it counts " + counting.name().replace('-', ' ') + ", or says yes to one");
            boolean isCount = values().stream().allMatch(value -> Typed.isFlag(value) || value.matches("\\d"));
            askIf(
                    (text, space) ->
                            isAffirmed(text) && space.units(kind) == 0 && Spaces.bulk(space) <= Spaces.CHAIR_BULK,
                    "it seems to be about a " + kind + ", which no other column gives",
                    isCount ? counts : ignored(),
                    isCount ? ignored() : counts);
        }
    }
}
