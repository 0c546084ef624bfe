package rebus.roads.streets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap;
import rebus.roads.map.MapCache;

/** The addresses and streets of one extract. It is imported once, and then loaded from the cache. */
public final class ExtractStreets implements StreetMap {
    /** Change it with the rules of an import or Lucene's version, so that maps are imported anew. */
    private static final String FORMAT = "lucene9-streets1";

    private static final int MOST_FEATURES = 6000;

    /** A long road or a coast may run far beyond the area that an extract was cut to. */
    private static final double OUTLYING = 0.01;

    /** On newer Javas it advises on vector instructions, which are of no use here. Only a held logger keeps its level. */
    private static final Logger LUCENE = Logger.getLogger("org.apache.lucene");

    private final IndexSearcher index;
    private final Area area;

    /** Called by reflection, from outside this class loader. */
    public ExtractStreets(Path map, Path cache, String section) throws IOException {
        LUCENE.setLevel(Level.SEVERE);
        Path folder = new MapCache(cache, section).imported(map, FORMAT, "", empty -> write(map, empty));
        try {
            DirectoryReader reader = Indexes.load(folder);
            double[] ends = Stream.of(reader.getIndexCommit()
                            .getUserData()
                            .getOrDefault("area", "")
                            .split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            area = new Area(new Coordinates(ends[0], ends[1]), new Coordinates(ends[2], ends[3]));
            index = new IndexSearcher(reader);
        } catch (IOException | RuntimeException unreadable) {
            throw MapCache.damaged(folder, unreadable);
        }
        index.setQueryCache(null);
    }

    private static void write(Path map, Path folder) throws IOException {
        List<Element> elements = ExtractReader.read(map);
        if (elements.stream().noneMatch(Element::isRoad)) {
            throw new IllegalArgumentException("it has no roads");
        }
        double[] lats = sorted(elements, Coordinates::lat);
        double[] lons = sorted(elements, Coordinates::lon);
        int low = (int) (OUTLYING * lats.length);
        int high = lats.length - 1 - low;
        Stream<Document> addresses =
                AddressList.of(elements, new Coordinates(lats[lats.length / 2], lons[lons.length / 2])).stream()
                        .sorted(Comparator.comparingInt(address ->
                                address.name().length() + address.line().length()))
                        .map(AddressDocuments::of);
        Stream<Document> features = FeatureList.of(elements).stream().map(FeatureDocuments::of);
        Indexes.write(
                folder,
                Stream.concat(addresses, features),
                Map.of("area", lats[low] + " " + lons[low] + " " + lats[high] + " " + lons[high]));
    }

    private static double[] sorted(List<Element> elements, ToDoubleFunction<Coordinates> degrees) {
        return elements.stream()
                .filter(Element::isRoad)
                .flatMap(road -> road.points().stream())
                .mapToDouble(degrees)
                .sorted()
                .toArray();
    }

    @Override
    public List<Address> find(String text, int most) {
        try {
            return search(AddressDocuments.query(text, index.getIndexReader()), most, AddressDocuments::read);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public List<Feature> features(Area wanted) {
        try {
            return search(FeatureDocuments.query(wanted), MOST_FEATURES, FeatureDocuments::read);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private <T> List<T> search(Query query, int most, Function<Document, T> reader) throws IOException {
        StoredFields stored = index.storedFields();
        List<T> found = new ArrayList<>();
        for (ScoreDoc hit : index.search(query, most).scoreDocs) {
            found.add(reader.apply(stored.document(hit.doc)));
        }
        return found;
    }

    @Override
    public Optional<Area> area() {
        return Optional.of(area);
    }

    @Override
    public String credit() {
        return "© OpenStreetMap contributors";
    }
}
