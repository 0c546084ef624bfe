package rebus.io.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import rebus.io.cells.Heading;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.cells.Unit;
import rebus.io.sheets.Question.Answer;

/** Finds the unit that a header names, and asks for that of times whose numbers cannot be on a clock. */
final class Units {
    // A letter is a unit only as a word of its own: "Loading Times" are not in seconds.
    private static final Pattern SECONDS = Pattern.compile("(\\bs|secs?|seconds?)\\b");
    private static final Pattern HOURS = Pattern.compile("(\\bhr?|hrs|hours?)\\b(?!.*\\bmin)");
    private static final Pattern AFTER_MIDNIGHT =
            Pattern.compile("^(?!.*\\b(hh|hours?)\\b).*\\b(min|sec)(s|utes|onds)?\\b");
    private static final Pattern CLOCK_24 = Pattern.compile("24 ?(h|hr|hour)\\b|military");
    private static final int LATEST_HOUR = 30;

    private Units() {}

    static Optional<Unit> named(Heading heading, Column meaning, Unit.Aspect aspect) {
        if (aspect == Unit.Aspect.DATE_ORDER) {
            return heading.key().contains("mmddyy")
                    ? Optional.of(Unit.MONTH_FIRST)
                    : Optional.of(Unit.DAY_FIRST).filter(unused -> heading.key().contains("ddmmyy"));
        }
        if (aspect != Unit.Aspect.TIME) {
            return Optional.empty();
        }
        Heading bare = Heading.of(heading.text().replace("'s", ""));
        if (meaning.isClock() && !bare.says(AFTER_MIDNIGHT)) {
            return Optional.of(Unit.HOURS_24).filter(unused -> bare.says(CLOCK_24));
        }
        return Optional.of(bare.says(SECONDS) ? Unit.SECONDS : bare.says(HOURS) ? Unit.HOURS : Unit.MINUTES);
    }

    /** Where 875 is no time, 510 beside it is hardly 5:10. */
    static void askAboutNumbers(Sheet sheet) {
        sheet.kind().columns().stream()
                .filter(Column::isClock)
                .flatMap(column -> sheet.indexes(column).stream())
                .filter(index -> sheet.unit(index, Unit.Aspect.TIME).isEmpty() && !sheet.hasFractionsOfADay(index))
                .forEach(index -> askAboutNumbers(sheet, index));
    }

    private static void askAboutNumbers(Sheet sheet, int index) {
        List<String> values = sheet.values(index).stream()
                .filter(value -> !Running.isWillCall(value))
                .toList();
        List<String> odd = values.stream()
                .filter(value -> !TypedTime.isLikely(value) && !value.equals("0"))
                .toList();
        if (odd.isEmpty() || !values.stream().allMatch(value -> value.matches("(0|[1-9]\\d{0,5})([.,]\\d{1,2})?"))) {
            return;
        }
        double most = values.stream()
                .mapToDouble(value -> Double.parseDouble(Typed.plain(value).replace(',', '.')))
                .max()
                .orElseThrow();
        List<Answer> answers = new ArrayList<>();
        for (Unit unit : List.of(Unit.HOURS, Unit.MINUTES, Unit.SECONDS)) {
            if (most * unit.length().orElseThrow().toSeconds() <= LATEST_HOUR * 3600) {
                answers.add(sheet.isIn(index, unit, "they count " + unit + " after midnight"));
            }
        }
        if (!answers.isEmpty()) {
            // A workbook stores 8.30 as 8.3, and no share of an hour is often written so.
            boolean likeTyped = (most > 1440 && most < 2400)
                    || values.stream().anyMatch(own -> own.matches(".*[.,][1-4]5?(?<!25)"));
            answers.add(
                    likeTyped ? 0 : answers.size(),
                    sheet.isIn(index, Unit.HOURS_24, "they are clock times, and these are typing mistakes"));
            sheet.ask(index, "its numbers cannot all be clock times", odd, answers);
        }
    }
}
