package rebus.io.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.io.cells.Typed;
import rebus.io.cells.TypedTime;
import rebus.io.grid.Line;

/** What each column would mean if one row were the header. */
final class Header {
    private static final int LONGEST = 80;
    private static final int MAPPED = -1;
    private static final int VALUES_SAMPLED = 10;
    private static final Pattern TIME_OR_PLACE = Pattern.compile("pickup|pu|dropoff|do|start|end");
    private static final Pattern ASIDES = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
    private static final Pattern FORMAT_HINT = Pattern.compile("(in)?(hhmm(ss)?|24h|yyyymmdd|mmddyyyy|ddmmyyyy)$");

    private final SheetKind kind;
    private final List<String> texts;
    private final List<Line> below;
    private final Map<Column, List<Claim>> claims = new LinkedHashMap<>();
    private final Map<String, Integer> attributes = new LinkedHashMap<>();

    private record Claim(int index, int rank) {}

    /** The lines below it tell whether a header such as "Pickup" is over times or over places. */
    Header(SheetKind kind, List<String> texts, Mapping mapping, List<Line> below) {
        this.below = below;
        this.kind = kind;
        this.texts = texts;
        Map<Integer, List<String>> open = new LinkedHashMap<>();
        for (int index = 0; index < texts.size(); index++) {
            Optional<String> mapped = mapping.meaning(kind, index, texts.get(index));
            if (mapped.isPresent()) {
                map(index, mapped.get());
            } else {
                List<String> spellings = spellings(clarified(index));
                if (!recognise(index, spellings)) {
                    open.put(index, spellings);
                }
            }
        }
        shareOutBareHeaders(open);
    }

    private void map(int index, String meaning) {
        if (meaning.startsWith(Mapping.ATTRIBUTE)) {
            attributes.put(meaning.substring(Mapping.ATTRIBUTE.length()), index);
        }
        kind.columns().stream()
                .filter(column -> column.name().equals(meaning))
                .forEach(column -> claim(column, index, MAPPED));
    }

    private boolean recognise(int index, List<String> spellings) {
        for (String spelling : spellings) {
            for (Column column : kind.columns()) {
                int rank = column.rank(spelling);
                if (rank >= 0) {
                    claim(column, index, rank);
                    return true;
                }
            }
        }
        return false;
    }

    private String clarified(int index) {
        String text = texts.get(index);
        if (text.length() > LONGEST || !TIME_OR_PLACE.matcher(Typed.key(text)).matches()) {
            return text;
        }
        List<String> values = below.stream()
                .map(line -> line.cell(index).text())
                .filter(value -> !value.isEmpty())
                .limit(VALUES_SAMPLED)
                .toList();
        return values.isEmpty() ? text : text + (values.stream().anyMatch(TypedTime::isLikely) ? " time" : " place");
    }

    /** What is in brackets may be the point, as in "Time (pickup)", or an aside, as in "Pickup Time (local)". */
    private static List<String> spellings(String header) {
        if (header.isEmpty() || header.length() > LONGEST || Character.isDigit(header.charAt(0))) {
            return List.of();
        }
        String text = header.replace("#", "no");
        return Stream.of(text, ASIDES.matcher(text).replaceAll(""))
                .distinct()
                .map(spelling -> FORMAT_HINT.matcher(Typed.key(spelling)).replaceFirst(""))
                .distinct()
                .toList();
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

    /** The columns with the best claim to a meaning, from left to right. */
    List<Integer> candidates(Column column) {
        List<Claim> all = claims.getOrDefault(column, List.of());
        int best = all.stream().mapToInt(Claim::rank).min().orElse(0);
        return all.stream()
                .filter(claim -> column.repeats() || claim.rank() == best)
                .map(Claim::index)
                .toList();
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
            if (new Header(kind, List.of(both), new Mapping(), List.of()).score() > 0) {
                joined.set(index, both.strip());
            }
        }
        return new Header(kind, joined, mapping, below);
    }
}
