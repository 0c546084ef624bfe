package rebus.io.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Words in order, each with a value. Words with the same start lie together, so a search passes over all of them at once
 * when that start is too far from what was typed.
 */
final class Vocabulary<V> {
    private final NavigableMap<String, V> words = new TreeMap<>();

    /** To add to and remove from. */
    Map<String, V> asMap() {
        return words;
    }

    Collection<V> startingWith(String start) {
        return words.subMap(start, start + Character.MAX_VALUE).values();
    }

    /** At least every word that the typed one {@linkplain Word#fit fits}, and few others. */
    List<V> near(Word typed) {
        List<V> near = new ArrayList<>();
        typed.alike().stream().map(words::get).filter(Objects::nonNull).forEach(near::add);
        int slips = typed.slips();
        if (slips == 0) {
            near.addAll(startingWith(typed.text));
            return near;
        }
        // Row d has the edits from each start of the typed word to the first d letters of the word at hand.
        int[][] rows = new int[typed.text.length() + slips + 2][typed.text.length() + 1];
        Arrays.setAll(rows[0], length -> length);
        String last = "";
        for (Map.Entry<String, V> entry = words.firstEntry(); entry != null; ) {
            String word = entry.getKey();
            int depth = 0;
            while (depth < last.length() && depth < word.length() && last.charAt(depth) == word.charAt(depth)) {
                depth++;
            }
            boolean isTooFar = false;
            boolean startFits = false;
            while (depth < word.length() && !isTooFar && !startFits) {
                isTooFar = fill(rows, ++depth, typed.text, word) > slips;
                startFits = rows[depth][typed.text.length()] <= 1;
            }
            last = word.substring(0, depth);
            if (startFits) {
                near.addAll(startingWith(last));
            } else if (rows[depth][typed.text.length()] <= slips) {
                near.add(entry.getValue());
            }
            entry = words.higherEntry(isTooFar || startFits ? last + Character.MAX_VALUE : word);
        }
        return near;
    }

    /** Gives the least of the row. Two letters in the wrong order are one edit. */
    private static int fill(int[][] rows, int depth, String typed, String word) {
        int[] row = rows[depth];
        int[] above = rows[depth - 1];
        char letter = word.charAt(depth - 1);
        row[0] = depth;
        int least = depth;
        for (int at = 1; at < row.length; at++) {
            char own = typed.charAt(at - 1);
            row[at] = Math.min(above[at - 1] + (own == letter ? 0 : 1), Math.min(above[at], row[at - 1]) + 1);
            if (at > 1 && depth > 1 && own == word.charAt(depth - 2) && letter == typed.charAt(at - 2)) {
                row[at] = Math.min(row[at], rows[depth - 2][at - 2] + 1);
            }
            least = Math.min(least, row[at]);
        }
        return least;
    }
}
