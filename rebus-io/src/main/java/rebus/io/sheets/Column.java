package rebus.io.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One thing that a column can mean, and the headers and values by which it is known. Each header is a pattern over
 * lower-case letters and digits alone; where a sheet has several, the earliest pattern wins.
 */
final class Column {
    /** No column of any sheet. */
    static final Column NONE = one("none");

    /** What becomes of several columns that have one meaning. */
    enum Rivals {
        /** The best is read, and the user chooses between equals. */
        ASKED,
        /** The first of the best is read, since the choice does not change the day. */
        PASSED,
        /** Each row is read from the best that is filled in. */
        STAND_IN,
        /** All are read. */
        JOINED
    }

    private final String name;
    private final Rivals rivals;
    private final List<Pattern> headers;
    private final Predicate<String> fits;

    private Column(String name, Rivals rivals, List<Pattern> headers, Predicate<String> fits) {
        this.name = name;
        this.rivals = rivals;
        this.headers = headers;
        this.fits = fits;
    }

    private static Column of(String name, Rivals rivals, String... headers) {
        return new Column(
                name, rivals, Arrays.stream(headers).map(Pattern::compile).toList(), value -> true);
    }

    static Column one(String name, String... headers) {
        return of(name, Rivals.ASKED, headers);
    }

    /** A meaning that only describes, such as a name. */
    static Column label(String name, String... headers) {
        return of(name, Rivals.PASSED, headers);
    }

    /** A time of day. */
    static Column clock(String name, String... headers) {
        return of(name, Rivals.STAND_IN, headers);
    }

    static Column many(String name, String... headers) {
        return of(name, Rivals.JOINED, headers);
    }

    /** The same, but a header alone does not give it to a column in which no value is of this kind. */
    Column holding(Predicate<String> values) {
        return new Column(name, rivals, headers, values);
    }

    /** Its name in a mapping file and in messages. */
    String name() {
        return name;
    }

    Rivals rivals() {
        return rivals;
    }

    boolean isClock() {
        return rivals == Rivals.STAND_IN;
    }

    boolean fits(List<String> values) {
        return values.isEmpty() || values.stream().anyMatch(fits);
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
