package rebus.io.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One thing that a column can mean, and the headers by which it is known. */
final class Column {
    private final String name;
    private final List<Pattern> headers;
    private final boolean repeats;

    private Column(String name, boolean repeats, String... headers) {
        this.name = name;
        this.repeats = repeats;
        this.headers = Arrays.stream(headers).map(Pattern::compile).toList();
    }

    /**
     * A meaning that one column has. Each header is a pattern over lower-case letters and digits alone; where a sheet has
     * several, the earliest pattern wins.
     */
    static Column one(String name, String... headers) {
        return new Column(name, false, headers);
    }

    /** A meaning that any number of columns share: their counts add up, or their texts are joined. */
    static Column many(String name, String... headers) {
        return new Column(name, true, headers);
    }

    /** Its name in a mapping file and in messages. */
    String name() {
        return name;
    }

    boolean repeats() {
        return repeats;
    }

    /** Which of its patterns a header fits; -1 if none. */
    int rank(String header) {
        for (int rank = 0; rank < headers.size(); rank++) {
            if (headers.get(rank).matcher(header).matches()) {
                return rank;
            }
        }
        return -1;
    }
}
