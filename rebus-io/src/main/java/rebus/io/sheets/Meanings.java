package rebus.io.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import rebus.io.grid.Line;
import rebus.io.sheets.Header.Claim;

/** Which column of a sheet has which meaning. It starts from the header's claims, as far as the values bear them out. */
final class Meanings {
    private final Sheet sheet;
    private final Header header;
    private final Map<Column, List<Integer>> indexes = new HashMap<>();
    private final SortedMap<Integer, Column> columns = new TreeMap<>();
    private final Set<Integer> outranked = new HashSet<>();

    Meanings(Sheet sheet, Header header) {
        this.sheet = sheet;
        this.header = header;
    }

    void settle(Column column) {
        List<Claim> claims = header.claims(column).stream()
                .filter(claim -> claim.isMapped()
                        || column.fits(sheet.values(claim.index()))
                        || (column.isClock()
                                && sheet.heading(claim.index()).key().contains("time")))
                .toList();
        if (column.rivals() == Column.Rivals.JOINED) {
            claims.stream().map(Claim::index).sorted().forEach(index -> assign(column, index));
            return;
        }
        claims.forEach(claim -> outranked.add(claim.index()));
        List<Claim> rivals = claims.stream()
                .filter(claim -> claim.isMapped() == claims.get(0).isMapped())
                .toList();
        rivals.stream()
                .filter(claim -> !sheet.values(claim.index()).isEmpty())
                .findFirst()
                .or(() -> rivals.stream().findFirst())
                .ifPresent(best -> choose(column, best, rivals));
    }

    /** Of two columns with one meaning, an empty one or a copy does no harm. */
    private void choose(Column column, Claim best, List<Claim> rivals) {
        assign(column, best.index());
        for (Claim other : rivals) {
            if (other.equals(best) || sheet.values(other.index()).isEmpty()) {
                continue;
            }
            if (other.rank() == best.rank() && column.rivals() != Column.Rivals.PASSED && differ(column, best, other)) {
                askWhich(column, best.index(), other.index());
            } else if (column.isClock() || (other.isMapped() && other.rank() > best.rank())) {
                assign(column, other.index());
            }
        }
    }

    private boolean differ(Column column, Claim one, Claim other) {
        return sheet.rows().stream()
                .filter(row -> !column.isClock()
                        || !(row.at(one.index()).isEmpty()
                                || row.at(other.index()).isEmpty()))
                .anyMatch(row -> !row.at(one.index()).equals(row.at(other.index())));
    }

    private void askWhich(Column column, int first, int other) {
        sheet.ask(
                other,
                "both it and " + sheet.label(first) + " could be the " + column.name(),
                sheet.values(other),
                List.of(ignoring(other, first), ignoring(first, other)));
    }

    private Question.Answer ignoring(int index, int kept) {
        return new Question.Answer(
                sheet.label(kept) + " is the right one",
                sheet.kind().name(),
                "column " + Line.letter(index),
                Mapping.IGNORE);
    }

    /** Gives a column a meaning in place of any that it had, after the other columns of that meaning. */
    void assign(Column column, int index) {
        release(index);
        indexes.computeIfAbsent(column, unused -> new ArrayList<>()).add(index);
        columns.put(index, column);
    }

    void release(int index) {
        outranked.remove(index);
        Column column = columns.remove(index);
        if (column != null) {
            indexes.getOrDefault(column, new ArrayList<>()).remove(Integer.valueOf(index));
        }
    }

    /** The columns of a meaning, the best first. */
    List<Integer> indexes(Column column) {
        return indexes.getOrDefault(column, List.of());
    }

    /** Those of them that the user has not mapped, and that may therefore still change their meaning. */
    List<Integer> guessed(Column column) {
        return indexes(column).stream().filter(index -> !isMapped(index)).toList();
    }

    /** The columns whose headers could have a meaning, the best first. */
    List<Claim> claims(Column column) {
        return header.claims(column);
    }

    Optional<Column> of(int index) {
        return Optional.ofNullable(columns.get(index));
    }

    boolean isMapped(int index) {
        return header.isMapped(index);
    }

    /** The columns with something in them that nothing accounts for. */
    List<Integer> unread() {
        return IntStream.range(0, sheet.width())
                .filter(index -> !columns.containsKey(index) && !outranked.contains(index) && !isMapped(index))
                .filter(index -> !sheet.values(index).isEmpty())
                .boxed()
                .toList();
    }

    /** The meanings as a mapping spells them, by column. */
    SortedMap<Integer, String> spelt() {
        SortedMap<Integer, String> spelt = new TreeMap<>();
        columns.forEach((index, column) -> spelt.put(
                index,
                (column.rivals() == Column.Rivals.JOINED || indexes(column).indexOf(index) == 0 ? "" : Mapping.ELSE)
                        + column.name()));
        header.attributes().forEach((key, index) -> spelt.put(index, Mapping.ATTRIBUTE + key));
        return spelt;
    }
}
