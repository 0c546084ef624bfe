package rebus.roads.streets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rebus.api.day.Coordinates;

/** The houses that a map gives only as a line between two numbers, as is usual in Canada. */
final class HouseRow {
    private static final int MOST_HOUSES = 500;
    private static final Map<String, Integer> STEPS = Map.of("all", 1, "odd", 2, "even", 2);

    private HouseRow() {}

    /** Evenly along the line, without its ends. */
    static List<Element> between(Element first, Element last, List<Coordinates> line, String which) {
        int from = number(first);
        int to = number(last);
        int step = STEPS.getOrDefault(which, 0);
        List<Element> houses = new ArrayList<>();
        if (step == 0 || from < 0 || to < 0 || Math.abs(to - from) > MOST_HOUSES * step) {
            return houses;
        }
        for (int number = Math.min(from, to) + step; number < Math.max(from, to); number += step) {
            Map<String, String> tags = new HashMap<>(first.tags());
            tags.keySet().removeIf(key -> !key.startsWith("addr:") || key.equals("addr:housename"));
            tags.put(Element.NUMBER, String.valueOf(number));
            houses.add(new Element(Map.copyOf(tags), List.of(along(line, (double) (number - from) / (to - from)))));
        }
        return houses;
    }

    private static int number(Element house) {
        return house.tag(Element.NUMBER).matches("\\d{1,6}") ? Integer.parseInt(house.tag(Element.NUMBER)) : -1;
    }

    private static Coordinates along(List<Coordinates> line, double share) {
        double left = 0;
        for (int index = 1; index < line.size(); index++) {
            left += share * Element.metres(line.get(index - 1), line.get(index));
        }
        for (int index = 1; index < line.size(); index++) {
            Coordinates from = line.get(index - 1);
            Coordinates to = line.get(index);
            double length = Element.metres(from, to);
            if (left < length) {
                return new Coordinates(
                        from.lat() + (to.lat() - from.lat()) * left / length,
                        from.lon() + (to.lon() - from.lon()) * left / length);
            }
            left -= length;
        }
        return line.get(line.size() - 1);
    }
}
