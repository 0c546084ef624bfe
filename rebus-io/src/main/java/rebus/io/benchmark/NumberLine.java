package rebus.io.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.ClockTime;
import rebus.api.day.Window;
import rebus.io.cells.Typed;

/** One line of numbers. All lines of a file gather their faults together, at most one each. */
final class NumberLine {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,12}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final int line;
    private final List<String> values;
    private final SortedMap<Integer, Fault> faults;

    private NumberLine(int line, List<String> values, SortedMap<Integer, Fault> faults) {
        this.line = line;
        this.values = values;
        this.faults = faults;
    }

    /** The lines that are not blank. */
    static List<NumberLine> split(String text) {
        List<String> texts = text.lines().toList();
        return split(texts, 0, texts.size(), new TreeMap<>());
    }

    /** The same of some lines of a file, by their indexes. */
    static List<NumberLine> split(List<String> texts, int from, int to, SortedMap<Integer, Fault> faults) {
        return IntStream.range(from, to)
                .mapToObj(index -> of(index + 1, texts.get(index), faults))
                .filter(line -> line.size() > 0)
                .toList();
    }

    static NumberLine of(int line, String text, SortedMap<Integer, Fault> faults) {
        return new NumberLine(
                line,
                SPACES.splitAsStream(text).filter(value -> !value.isEmpty()).toList(),
                faults);
    }

    int size() {
        return values.size();
    }

    String place() {
        return "line " + line;
    }

    double number(int column) {
        String value = values.get(column);
        if (NUMBER.matcher(value).matches()) {
            return Double.parseDouble(value);
        }
        fault(Typed.quoted(value) + " is not a number; write it like 12.5");
        return 0;
    }

    int whole(int column) {
        double value = number(column);
        if (value != (int) value) {
            fault(values.get(column) + " is not a whole number; check the order of the values");
        }
        return (int) value;
    }

    Duration minutes(int column) {
        double minutes = number(column);
        if (minutes < 0 || minutes * 60_000 > ClockTime.LAST.millis()) {
            fault(values.get(column) + " minutes is out of range; give 0 to " + ClockTime.LAST.millis() / 60_000);
            return Duration.ZERO;
        }
        return Duration.ofMillis(Math.round(minutes * 60_000));
    }

    ClockTime time(int column) {
        return ClockTime.FIRST.plus(minutes(column));
    }

    /** From this column and the next. */
    Window window(int column) {
        ClockTime opens = time(column);
        ClockTime closes = time(column + 1);
        if (closes.compareTo(opens) < 0) {
            fault("the window closes at " + values.get(column + 1) + ", before it opens at " + values.get(column)
                    + "; swap the two");
            return new Window(closes, opens);
        }
        return new Window(opens, closes);
    }

    /** Runs a step that may refuse this line's values. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (BadInputException refused) {
            fault(refused.faults().get(0).message());
        }
    }

    void fault(String message) {
        faults.putIfAbsent(line, Fault.at(place(), message));
    }

    /** Throws the faults of the whole file. */
    void throwIfAnyFault() {
        if (!faults.isEmpty()) {
            throw new BadInputException(List.copyOf(faults.values()));
        }
    }
}
