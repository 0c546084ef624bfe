package rebus.core.settings;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.configuration2.CompositeConfiguration;
import rebus.api.Fault;

/**
 * Layers of settings, of which the later wins. It is immutable.
 *
 * <p>Commons Configuration holds each value as a {@link Setting}, so the winner still knows its file and line. Values are
 * read with {@code getProperty} alone, since the other getters would expand variables.
 */
public final class Layers {
    /** No layer. */
    public static final Layers NONE = new Layers(List.of());

    private final List<Layer> layers;
    private final Supplier<CompositeConfiguration> composite;
    private final Supplier<Map<String, String>> texts = Suppliers.memoize(this::readTexts);

    Layers(List<Layer> layers) {
        this.layers = List.copyOf(layers);
        this.composite = Suppliers.memoize(() -> new CompositeConfiguration(
                Lists.reverse(this.layers).stream().map(Layer::values).toList()));
    }

    /** These, and then one more. */
    public Layers with(Layer later) {
        return with(new Layers(List.of(later)));
    }

    /** These, and then others. */
    public Layers with(Layers later) {
        return new Layers(Stream.concat(layers.stream(), later.layers.stream()).toList());
    }

    /** These, with some keys taken out of every layer. */
    public Layers without(Predicate<String> keys) {
        return new Layers(Lists.transform(layers, layer -> layer.without(keys)));
    }

    /** Each key with its latest value, in the order in which those were given. */
    public Map<String, String> asMap() {
        return texts.get();
    }

    /** A fault in a key's value, placed at the file and line that gave it. */
    public Fault fault(String key, String message) {
        return find(key).map(setting -> setting.fault(message)).orElseGet(() -> Fault.at(key, message));
    }

    /** Whether a plan among the layers recorded this key. */
    public boolean wasRecorded(String key) {
        return layers.stream().anyMatch(layer -> layer.recordedKeys().contains(key));
    }

    /** The earliest first. */
    List<Layer> list() {
        return layers;
    }

    private Optional<Setting> find(String key) {
        return Optional.ofNullable((Setting) composite.get().getProperty(key));
    }

    /** The order matters: the later of two spellings of one key wins. */
    private Map<String, String> readTexts() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String key : Lists.reverse(Lists.newArrayList(composite.get().getKeys()))) {
            values.put(key, find(key).orElseThrow().value());
        }
        return Collections.unmodifiableMap(values);
    }
}
