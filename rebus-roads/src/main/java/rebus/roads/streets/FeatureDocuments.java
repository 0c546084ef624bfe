package rebus.roads.streets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.DoubleRange;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap.Area;
import rebus.api.plugin.StreetMap.Feature;

/** Features as Lucene keeps them, and the query that finds them. */
final class FeatureDocuments {
    private static final String BOX = "box";
    private static final double UNITS_PER_DEGREE = 1e6;

    private FeatureDocuments() {}

    static Document of(Feature feature) {
        DoubleSummaryStatistics lat =
                feature.points().stream().mapToDouble(Coordinates::lat).summaryStatistics();
        DoubleSummaryStatistics lon =
                feature.points().stream().mapToDouble(Coordinates::lon).summaryStatistics();
        ByteBuffer points =
                ByteBuffer.allocate(2 * Integer.BYTES * feature.points().size());
        feature.points().forEach(point -> points.putInt(units(point.lat())).putInt(units(point.lon())));
        Document document = new Document();
        document.add(new DoubleRange(BOX, new double[] {lat.getMin(), lon.getMin(), 0}, new double[] {
            lat.getMax(), lon.getMax(), widestView(feature.category())
        }));
        document.add(new StoredField("kind", feature.category().name()));
        document.add(new StoredField("name", feature.name()));
        document.add(new StoredField("points", points.array()));
        return document;
    }

    /** The greatest height of an area in which it is drawn, in degrees. */
    private static double widestView(Feature.Category kind) {
        return switch (kind) {
            case TOWN, COAST, MAIN -> 180;
            case THROUGH -> 2;
            case RIVER, LOCAL -> 0.6;
            case SERVICE -> 0.06;
        };
    }

    private static int units(double degrees) {
        return (int) Math.round(degrees * UNITS_PER_DEGREE);
    }

    static Feature read(Document document) {
        BytesRef stored = document.getBinaryValue("points");
        ByteBuffer bytes = ByteBuffer.wrap(stored.bytes, stored.offset, stored.length);
        List<Coordinates> points = new ArrayList<>();
        while (bytes.hasRemaining()) {
            points.add(new Coordinates(bytes.getInt() / UNITS_PER_DEGREE, bytes.getInt() / UNITS_PER_DEGREE));
        }
        return new Feature(Feature.Category.valueOf(document.get("kind")), document.get("name"), points);
    }

    static Query query(Area area) {
        Coordinates from = area.southWest();
        Coordinates to = area.northEast();
        double height = to.lat() - from.lat();
        return DoubleRange.newIntersectsQuery(
                BOX, new double[] {from.lat(), from.lon(), height}, new double[] {to.lat(), to.lon(), height});
    }
}
