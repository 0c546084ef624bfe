package rebus.io.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import rebus.api.BadInputException;
import rebus.api.Fault;

/** All that one import has to tell: notes, faults of single rows, and faults that no skipping gets around. */
final class Findings {
    private static final int MOST_LISTED = 5000;

    private final Consumer<String> listener;

    private final List<String> sources = new ArrayList<>();
    private final List<Fault> fatal = new ArrayList<>();
    private final List<InRow> inRows = new ArrayList<>();

    private record InRow(int source, int row, Fault fault) {}

    Findings(Consumer<String> listener) {
        this.listener = listener;
    }

    void note(String line) {

        listener.accept(line);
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

    void throwIfAny(boolean skipBadRows) {
        if (!fatal.isEmpty() || !(skipBadRows || inRows.isEmpty())) {
            List<Fault> all = new ArrayList<>(fatal);
            all.addAll(rowFaults());
            if (fatal.isEmpty()) {
                all.add(Fault.at("", "Mend these rows, or go on without them with --skip-bad-rows"));
            }
            throw new BadInputException(all);
        }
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
