package rebus.io.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rebus.api.BadInputException;
import rebus.api.Fault;

/** All that one reading has to tell: notes, warnings, questions, faults of single rows, and faults of whole files. */
final class Findings {
    private static final int MOST_LISTED = 5000;
    private static final int MOST_NAMED = 20;
    private static final int MOST_WARNINGS = 100;

    private final List<String> notes = new ArrayList<>();
    private final Map<Warning, SortedSet<Integer>> warnings = new LinkedHashMap<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> toldByFaults = new HashSet<>();
    private final List<String> sources = new ArrayList<>();
    private final List<Fault> fatal = new ArrayList<>();
    private final List<InRow> inRows = new ArrayList<>();

    private record InRow(int source, int row, Fault fault) {}

    private record Warning(String source, String message) {}

    /** Such as {@code 4, 9 and 30 more}. */
    static String some(Collection<?> items) {
        return items.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }

    /** Such as {@code rows 4, 9}. */
    static String rows(Collection<Integer> numbers) {
        return (numbers.size() == 1 ? "row " : "rows ") + some(numbers);
    }

    void note(String line) {
        notes.add(line);
    }

    List<String> notes() {
        return notes;
    }

    /** Gives the set to which the rows that it is about are added. */
    Set<Integer> warn(String source, String message) {
        return warnings.computeIfAbsent(new Warning(source, message), unused -> new TreeSet<>());
    }

    List<String> warnings() {
        List<String> lines = new ArrayList<>();
        warnings.forEach((warning, rows) -> {
            if (lines.size() < MOST_WARNINGS) {
                lines.add(warning.source() + (rows.isEmpty() ? "" : ", " + rows(rows)) + ": " + warning.message());
            }
        });
        if (warnings.size() > MOST_WARNINGS) {
            lines.add("there are " + (warnings.size() - MOST_WARNINGS) + " more warnings");
        }
        return lines;
    }

    /** A question that stops the import until it is answered. */
    void ask(Question question) {
        questions.putIfAbsent(question.id(), question);
    }

    /** A question whose answer would mend a fault that is reported too. */
    void offer(Question question) {
        if (questions.putIfAbsent(question.id(), question) == null) {
            toldByFaults.add(question.id());
        }
    }

    Collection<Question> questions() {
        return questions.values();
    }

    boolean stops(Question question) {
        return !toldByFaults.contains(question.id());
    }

    /** Whether something is open on which the rest of the reading would rest. */
    boolean awaitsAnswers() {
        return questions.size() > toldByFaults.size();
    }

    void inRow(int row, Fault fault) {
        if (!sources.contains(fault.source())) {
            sources.add(fault.source());
        }
        inRows.add(new InRow(sources.indexOf(fault.source()), row, fault));
    }

    /** Runs the reading of a whole file, whose refusal must not hide the faults of the others. */
    <T> Optional<T> attempt(String source, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException refused) {
            fatal.addAll(refused.in(source).faults());
            return Optional.empty();
        }
    }

    /** The faults that no skipping gets around. */
    List<Fault> fatal() {
        return fatal;
    }

    List<Fault> rowFaults() {
        List<Fault> faults = new ArrayList<>();
        inRows.stream()
                .sorted(Comparator.comparingInt(InRow::source).thenComparingInt(InRow::row))
                .limit(MOST_LISTED)
                .forEach(found -> faults.add(found.fault()));
        if (inRows.size() > MOST_LISTED) {
            faults.add(Fault.at("", "there are " + (inRows.size() - MOST_LISTED) + " more faults"));
        }
        return List.copyOf(faults);
    }
}
