package rebus.io.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.text.Spelling;

/** The faults of one document, by their paths. */
final class Faults {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_MESSAGE = 400;
    private static final int MOST = 1000;

    /** In pairs of characters compared; about a third of a second. */
    private static final long MOST_SPELLING_WORK = 200_000_000;

    private final List<Fault> found = new ArrayList<>();
    private final NavigableSet<String> paths = new TreeSet<>();
    private long spellingWork;

    /** Ends the reading of a document that has more faults than anybody would mend at once. */
    static final class TooMany extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static String join(String path, String name) {
        String field = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
        return path.isEmpty() || field.isEmpty() || field.startsWith("[") ? path + field : path + "." + field;
    }

    /** The path of the list or object that holds this one; the root is its own. */
    static String parent(String path) {
        return path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
    }

    void add(String path, String message) {
        if (found.size() == MOST) {
            throw new TooMany();
        }
        found.add(Fault.at(path, shortened(message)));
        paths.add(path);
    }

    /** The model's messages quote a value whole. What to try is at their end. */
    private static String shortened(String message) {
        int half = LONGEST_MESSAGE / 2;
        return message.length() > LONGEST_MESSAGE
                ? message.substring(0, half) + "..." + message.substring(message.length() - half)
                : message;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** Looking for the nearest of thousands of names is too slow to do for each of thousands of faults. */
    String suggestion(String name, Collection<String> known) {
        spellingWork += (long) known.size() * (name.length() + 1) * (name.length() + 1);
        return spellingWork <= MOST_SPELLING_WORK ? Spelling.suggestion(name, known) : "";
    }

    /** Whether a value at, in or around this path was faulty, so that a stand-in may be there. */
    boolean touches(String path) {
        for (String outer = path; !outer.isEmpty(); outer = parent(outer)) {
            if (paths.contains(outer)) {
                return true;
            }
        }
        return paths.contains("") || hasPathFrom(path + ".") || hasPathFrom(path + "[");
    }

    private boolean hasPathFrom(String prefix) {
        String next = paths.ceiling(prefix);
        return next != null && next.startsWith(prefix);
    }

    /** The faults in the order of their lines. */
    BadInputException refusal(Function<Set<String>, Map<String, Integer>> findLines) {
        Map<String, Integer> lines = findLines.apply(paths);
        List<Fault> placed = new ArrayList<>();
        found.sort(Comparator.comparing(fault -> lines.getOrDefault(fault.place(), 0)));
        for (Fault fault : found) {
            Integer line = lines.get(fault.place());
            placed.add(line == null ? fault : Fault.at("line " + line + ", " + fault.place(), fault.message()));
        }
        if (found.size() == MOST) {
            placed.add(Fault.at("", "the reading stopped at " + MOST + " faults; mend these first"));
        }
        return new BadInputException(placed);
    }
}
