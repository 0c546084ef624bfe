package rebus.io.sheets;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a sheet is about.
 *
 * @param name its section in a mapping file
 * @param worksheets the names that such a worksheet tends to have
 * @param columns what its columns can mean; a header has the first meaning that fits
 * @param needs what it cannot do without
 * @param sides its places, from left to right, for headers such as "City" that appear once for each
 */
record SheetKind(String name, Pattern worksheets, List<Column> columns, List<Need> needs, List<PlaceColumns> sides) {
    /** Columns of which one must be there, a header that would do, and the meaning that it has. */
    record Need(String what, String example, List<Column> anyOf, Column usual) {
        Need(String what, String example, List<Column> anyOf) {
            this(what, example, anyOf, anyOf.get(0));
        }
    }

    Optional<Column> meaningOf(String spelling) {
        for (Column column : columns) {
            if (column.rank(spelling) >= 0) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }
}
