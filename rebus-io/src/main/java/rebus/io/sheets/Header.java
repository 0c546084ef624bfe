package rebus.io.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rebus.io.cells.Heading;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.grid.Line;

/** What each column would mean if one row were the header. */
final class Header {
    private static final int MAPPED = -1_000_000_000;

    /** A loose spelling never outranks an exact one. */
    private static final int LOOSE = 100;

    private static final int VALUES_SAMPLED = 10;
    private static final Pattern TIME_OR_PLACE = Pattern.compile("pickup|pu|dropoff|do|start|end|return|arrival");

    /** What has happened is not what is wanted. */
    private static final Pattern PAST = Pattern.compile("\\b(actual|reported|performed)");

    private final SheetKind kind;
    private final List<String> texts;
    private final List<Line> below;
    private final Map<Column, List<Claim>> claims = new LinkedHashMap<>();
    private final Map<String, Integer> attributes = new LinkedHashMap<>();

    private final Set<Integer> mapped = new HashSet<>();

    /** A column that could have a meaning. The lowest rank is the best. */
    record Claim(int index, int rank) {
        boolean isMapped() {
            return rank < 0;
        }
    }

    /** The lines below it tell whether a header such as "Pickup" is over times or over places. */
    Header(SheetKind kind, List<String> texts, Mapping mapping, List<Line> below) {
        this.below = below;
        this.kind = kind;
        this.texts = texts;
        Map<Integer, List<String>> open = new LinkedHashMap<>();
        for (int index = 0; index < texts.size(); index++) {
            Optional<Mapping.Entry> line = mapping.meaning(kind, index, texts.get(index));
            if (line.isPresent()) {
                map(index, line.get());
            } else if (!texts.get(index).isEmpty()) {
                Heading heading = clarified(index);
                List<String> spellings = heading.spellings();
                if (!heading.says(PAST)
                        && !recognise(index, spellings, 0)
                        && !recognise(index, without(heading.looseSpellings(), spellings), LOOSE)) {
                    open.put(index, spellings);
                }
            }
        }
        shareOutBareHeaders(open);
    }

    private static List<String> without(List<String> all, List<String> some) {
        return all.stream().filter(own -> !some.contains(own)).toList();
    }

    private void map(int index, Mapping.Entry line) {
        mapped.add(index);
        String meaning = line.value();
        if (meaning.startsWith(Mapping.ATTRIBUTE)) {
            attributes.put(meaning.substring(Mapping.ATTRIBUTE.length()), index);
        }
        for (Column column : kind.columns()) {
            if (meaning.equals(column.name())) {
                claim(column, index, MAPPED);
            } else if (meaning.equals(Mapping.ELSE + column.name())) {
                claim(column, index, MAPPED + 1 + line.order());
            }
        }
    }

    private boolean recognise(int index, List<String> spellings, int penalty) {
        for (String spelling : spellings) {
            Optional<Column> meaning = kind.meaningOf(spelling);
            if (meaning.isPresent()) {
                claim(meaning.get(), index, meaning.get().rank(spelling) + penalty);
                return true;
            }
        }
        return false;
    }

    private Heading clarified(int index) {
        Heading heading = Heading.of(texts.get(index));
        if (!TIME_OR_PLACE.matcher(heading.key()).matches()) {
            return heading;
        }
        List<String> values = below.stream()
                .map(line -> line.cell(index).text())
                .filter(value -> !value.isEmpty())
                .limit(VALUES_SAMPLED)
                .toList();
        if (values.stream().anyMatch(value -> TypedTime.isLikely(value) || TypedTime.isEvident(value))) {
            return Heading.of(heading.text() + " time");
        }
        boolean arePlaces = !values.stream().allMatch(value -> Typed.isFlag(value) || Typed.isNumber(value));
        return arePlaces && !heading.key().equals("return") ? Heading.of(heading.text() + " place") : heading;
    }

    /** A header such as "City" that appears once for each place of a row belongs to them from left to right. */
    private void shareOutBareHeaders(Map<Integer, List<String>> open) {
        List<PlaceColumns> sides = kind.sides().stream()
                .sorted(Comparator.comparingInt(
                        side -> kind.sides().stream().allMatch(this::isNamed) ? start(side) : 0))
                .toList();
        List<Column> parts = PlaceColumns.BARE.all();
        for (int part = 0; part < parts.size(); part++) {
            Column bare = parts.get(part);
            List<Integer> found = open.entrySet().stream()
                    .filter(header -> header.getValue().stream()
                            .anyMatch(spelling -> bare.rank(sides.size() == 1 ? spelling : unnumbered(spelling)) >= 0))
                    .map(Map.Entry::getKey)
                    .toList();
            for (int side = 0; found.size() == sides.size() && side < sides.size(); side++) {
                claim(sides.get(side).all().get(part), found.get(side), Integer.MAX_VALUE);
            }
        }
    }

    private static String unnumbered(String spelling) {
        return spelling.endsWith("1") || spelling.endsWith("2")
                ? spelling.substring(0, spelling.length() - 1)
                : spelling;
    }

    private boolean isNamed(PlaceColumns side) {
        return side.all().stream().anyMatch(claims::containsKey);
    }

    private int start(PlaceColumns side) {
        return side.all().stream()
                .flatMap(column -> candidates(column).stream())
                .min(Comparator.naturalOrder())
                .orElse(0);
    }

    private void claim(Column column, int index, int rank) {
        claims.computeIfAbsent(column, unused -> new ArrayList<>()).add(new Claim(index, rank));
    }

    List<String> texts() {
        return texts;
    }

    SheetKind kind() {
        return kind;
    }

    /** The columns that could have a meaning, the best first. */
    List<Claim> claims(Column column) {
        return claims.getOrDefault(column, List.of()).stream()
                .sorted(Comparator.comparingInt(Claim::rank))
                .toList();
    }

    private List<Integer> candidates(Column column) {
        return claims(column).stream().map(Claim::index).toList();
    }

    /** Whether the user has said what a column is, or that it is to be ignored. */
    boolean isMapped(int index) {
        return mapped.contains(index);
    }

    /** The columns that the mapping keeps for plugins, by their keys. */
    Map<String, Integer> attributes() {
        return attributes;
    }

    /** How many meanings it has. */
    int score() {
        return claims.size();
    }

    List<SheetKind.Need> lacks() {
        return kind.needs().stream()
                .filter(need -> need.anyOf().stream().noneMatch(claims::containsKey))
                .toList();
    }

    /** Whether a line has all that a row under this header needs, with a digit in it, which headings seldom have. */
    boolean fits(Line line) {
        List<String> cells = kind.needs().stream()
                .map(need -> need.anyOf().stream()
                        .flatMap(column -> candidates(column).stream())
                        .map(index -> line.cell(index).text())
                        .collect(Collectors.joining()))
                .toList();
        return !cells.contains("") && String.join("", cells).chars().anyMatch(Character::isDigit);
    }

    /**
     * This row as the lower half of a header, with "Pickup" above "Lat" and "Lon". An upper cell spans the columns up to
     * the next, and counts only where it gives a meaning.
     */
    Header under(List<String> upper, Mapping mapping) {
        List<String> joined = new ArrayList<>(texts);
        String span = "";
        for (int index = 0; index < texts.size(); index++) {
            String above = index < upper.size() ? upper.get(index) : "";
            span = above.isEmpty() ? span : above;
            String both = texts.get(index).isEmpty() ? above : span + " " + texts.get(index);
            if (saysMore(both, texts.get(index))) {
                joined.set(index, both.strip());
            }
        }
        return new Header(kind, joined, mapping, below);
    }

    /** A title above "Trip ID" makes a header that still fits an id, but no better. */
    private boolean saysMore(String both, String lower) {
        String own = Heading.of(lower).key();
        return Heading.of(both).spellings().stream()
                .anyMatch(spelling -> kind.meaningOf(spelling)
                        .filter(meaning -> meaning.rank(own) < 0 || meaning.rank(spelling) < meaning.rank(own))
                        .isPresent());
    }
}
