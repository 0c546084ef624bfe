package rebus.roads.streets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap.Feature;

/** Makes what is drawn of a map's elements. A street's pieces are joined, so that its name has room on it. */
final class FeatureList {
    /** A line is sent whole, even if only its end is in view. */
    private static final int MOST_POINTS = 300;

    private static final List<String> TOWNS = List.of("city", "town", "borough", "suburb", "village");

    private FeatureList() {}

    private record Group(Feature.Category kind, String name) {}

    /** The most important first. */
    static List<Feature> of(List<Element> elements) {
        List<Feature> features = new ArrayList<>();
        elements.stream()
                .filter(element -> element.isTown() && TOWNS.contains(element.tag("place")))
                .sorted(Comparator.comparingInt(town -> TOWNS.indexOf(town.tag("place"))))
                .forEach(town -> features.add(
                        new Feature(Feature.Category.TOWN, town.name(), List.of(Element.middle(town.points())))));
        Map<Group, List<List<Coordinates>>> groups = new LinkedHashMap<>();
        for (Element element : elements) {
            if (element.isDrawn() && element.points().size() > 1) {
                String name = element.name().isEmpty() ? element.tag("ref") : element.name();
                groups.computeIfAbsent(new Group(element.kind(), name), unused -> new ArrayList<>())
                        .add(element.points());
            }
        }
        groups.forEach((group, pieces) ->
                joined(pieces).forEach(line -> features.add(new Feature(group.kind(), group.name(), line))));
        features.sort(Comparator.comparing(Feature::category)
                .thenComparingInt(feature -> -feature.points().size()));
        return features;
    }

    private static List<List<Coordinates>> joined(List<List<Coordinates>> pieces) {
        Map<Coordinates, Deque<List<Coordinates>>> byEnd = new HashMap<>();
        for (List<Coordinates> piece : pieces) {
            for (Coordinates end : List.of(piece.get(0), last(piece))) {
                byEnd.computeIfAbsent(end, unused -> new ArrayDeque<>(2)).add(piece);
            }
        }
        Set<List<Coordinates>> used = Collections.newSetFromMap(new IdentityHashMap<>());
        List<List<Coordinates>> lines = new ArrayList<>();
        for (List<Coordinates> piece : pieces) {
            if (used.add(piece)) {
                List<Coordinates> line = new ArrayList<>(piece);
                extend(line, byEnd, used);
                Collections.reverse(line);
                extend(line, byEnd, used);
                lines.add(line);
            }
        }
        return lines;
    }

    private static void extend(
            List<Coordinates> line, Map<Coordinates, Deque<List<Coordinates>>> byEnd, Set<List<Coordinates>> used) {
        while (line.size() < MOST_POINTS) {
            List<Coordinates> piece =
                    byEnd.getOrDefault(last(line), new ArrayDeque<>(0)).poll();
            if (piece == null) {
                return;
            }
            if (used.add(piece)) {
                List<Coordinates> onward = new ArrayList<>(piece);
                if (!onward.get(0).equals(last(line))) {
                    Collections.reverse(onward);
                }
                line.addAll(onward.subList(1, onward.size()));
            }
        }
    }

    private static Coordinates last(List<Coordinates> line) {
        return line.get(line.size() - 1);
    }
}
