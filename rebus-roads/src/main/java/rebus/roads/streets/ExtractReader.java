package rebus.roads.streets;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Coordinates;

/** Reads an extract's relations, then its ways, and then its nodes, so that it holds only the points that it needs. */
final class ExtractReader {
    private static final double UNITS_PER_DEGREE = 1e7;

    /** Enough for the middle of a building. */
    private static final int CORNERS = 8;

    private static final String INTERPOLATION = "addr:interpolation";

    private final Path map;
    private final Map<String, String> texts = new HashMap<>();
    private final LongObjectHashMap<String> streetOfNode = new LongObjectHashMap<>();
    private final LongObjectHashMap<String> streetOfWay = new LongObjectHashMap<>();
    private final LongObjectHashMap<Map<String, String>> areaOfOutline = new LongObjectHashMap<>();
    private final List<Way> ways = new ArrayList<>();
    private final LongHashSet wanted = new LongHashSet();
    private final LongLongHashMap positions = new LongLongHashMap();
    private final LongObjectHashMap<Element> numbered = new LongObjectHashMap<>();
    private final List<Element> elements = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Way(Map<String, String> tags, long[] nodes) {}

    private ExtractReader(Path map) {
        this.map = map;
    }

    /** All that can be found or drawn. */
    static List<Element> read(Path map) {
        ExtractReader reader = new ExtractReader(map);
        reader.each(ReaderRelation.class, new SkipOptions(true, true, false), reader::add);
        reader.each(ReaderWay.class, new SkipOptions(true, false, true), reader::add);
        reader.each(ReaderNode.class, new SkipOptions(false, true, true), reader::add);
        reader.ways.forEach(reader::locate);
        return reader.elements;
    }

    private <T> void each(Class<T> type, SkipOptions others, Consumer<T> action) {
        try (OSMInputFile file = new OSMInputFile(map.toFile())
                .setWorkerThreads(1)
                .setSkipOptions(others)
                .open()) {
            for (ReaderElement element = file.getNext(); element != null; element = file.getNext()) {
                if (type.isInstance(element)) {
                    action.accept(type.cast(element));
                }
            }
        } catch (IOException | XMLStreamException unreadable) {
            throw new IllegalArgumentException(unreadable);
        }
    }

    private void add(ReaderRelation relation) {
        Element element = new Element(tags(relation, null), List.of());
        if (relation.hasTag("type", "associatedStreet", "street")
                && !element.name().isEmpty()) {
            for (ReaderRelation.Member member : relation.getMembers()) {
                if (!member.getRole().equals("street") && member.getType() != ReaderElement.Type.RELATION) {
                    (member.getType() == ReaderElement.Type.WAY ? streetOfWay : streetOfNode)
                            .put(member.getRef(), element.name());
                }
            }
        } else if (relation.hasTag("type", "multipolygon", "site") && element.isFound()) {
            relation.getMembers().stream()
                    .filter(member -> member.getType() == ReaderElement.Type.WAY)
                    .filter(member -> !member.getRole().equals("inner"))
                    .findFirst()
                    .ifPresent(outline -> areaOfOutline.put(outline.getRef(), element.tags()));
        }
    }

    private void add(ReaderWay way) {
        long[] nodes = way.getNodes().toArray();
        Map<String, String> area = areaOfOutline.get(way.getId());
        if (area != null) {
            keep(area, corners(nodes));
        }
        Element element = new Element(tags(way, streetOfWay.get(way.getId())), List.of());
        if (element.isDrawn() || element.isStreet() || element.tags().containsKey(INTERPOLATION)) {
            keep(element.tags(), nodes);
        } else if (element.isFound()) {
            keep(element.tags(), corners(nodes));
        }
    }

    /** Without the last, which closes the outline. */
    private static long[] corners(long[] nodes) {
        int open = Math.min(nodes.length, Math.max(1, nodes.length - 1));
        int count = Math.min(open, CORNERS);
        return IntStream.range(0, count)
                .mapToLong(at -> nodes[at * open / count])
                .toArray();
    }

    private void keep(Map<String, String> tags, long[] nodes) {
        ways.add(new Way(tags, nodes));
        wanted.addAll(nodes);
    }

    private void add(ReaderNode node) {
        boolean onAWay = wanted.contains(node.getId());
        if (onAWay) {
            positions.put(node.getId(), (units(node.getLat()) << Integer.SIZE) | (units(node.getLon()) & 0xFFFFFFFFL));
        }
        if (node.hasTags()) {
            Element element = new Element(
                    tags(node, streetOfNode.get(node.getId())), List.of(new Coordinates(node.getLat(), node.getLon())));
            if (element.isFound()) {
                elements.add(element);
            }
            if (onAWay && element.tags().containsKey(Element.NUMBER)) {
                numbered.put(node.getId(), element);
            }
        }
    }

    private static long units(double degrees) {
        return Math.round(degrees * UNITS_PER_DEGREE);
    }

    /** An extract that was cut from a larger map lacks some nodes. */
    private void locate(Way way) {
        List<Coordinates> points = new ArrayList<>();
        Element lastHouse = null;
        for (long node :
                LongStream.of(way.nodes()).filter(positions::containsKey).toArray()) {
            long position = positions.get(node);
            points.add(
                    new Coordinates((position >> Integer.SIZE) / UNITS_PER_DEGREE, (int) position / UNITS_PER_DEGREE));
            Element house = way.tags().containsKey(INTERPOLATION) ? numbered.get(node) : null;
            if (house != null) {
                if (lastHouse != null) {
                    elements.addAll(HouseRow.between(
                            lastHouse, house, points, way.tags().getOrDefault(INTERPOLATION, "")));
                }
                lastHouse = house;
                points.subList(0, points.size() - 1).clear();
            }
        }
        if (!points.isEmpty() && !way.tags().containsKey(INTERPOLATION)) {
            elements.add(new Element(way.tags(), points));
        }
    }

    private Map<String, String> tags(ReaderElement element, @Nullable String street) {
        Map<String, String> tags = new HashMap<>();
        if (street != null) {
            tags.put(Element.STREET, street);
        }
        element.getTags().forEach((key, value) -> {
            if (Element.matters(key) && value instanceof String text && !text.isBlank()) {
                tags.put(shared(key), shared(text.strip()));
            }
        });
        return Map.copyOf(tags);
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, own -> own);
    }
}
