package rebus.core.travel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.plugin.StreetMap;

/** A source's streets, opened on first use. They have a lock of their own, so that their import holds up no booking. */
final class OpenStreets {
    private final OpenSource source;
    private volatile boolean asked;
    private volatile @Nullable Guarded opened;

    OpenStreets(OpenSource source) {
        this.source = source;
    }

    /** A failure to open is not remembered. */
    synchronized Optional<StreetMap> open(OpenSource.Call<Optional<StreetMap>> opening) {
        if (!asked) {
            opened = source.guarded(() -> opening.run().map(map -> new Guarded(map, source)))
                    .orElse(null);
            asked = true;
        }
        return Optional.ofNullable(opened);
    }

    /** It does not wait for an import. */
    void close() {
        Guarded open = opened;
        opened = null;
        asked = false;
        if (open != null) {
            source.guarded(() -> {
                open.map().close();
                return open;
            });
        }
    }

    /** Puts failures in the source's name. Closing it does nothing, as it is shared. */
    private record Guarded(StreetMap map, OpenSource source) implements StreetMap {
        @Override
        public List<Address> find(String text, int most) {
            return source.guarded(() -> List.copyOf(map.find(text, most)));
        }

        @Override
        public List<Feature> features(Area area) {
            return source.guarded(() -> List.copyOf(map.features(area)));
        }

        @Override
        public Optional<Area> area() {
            return source.guarded(() -> Objects.requireNonNull(map.area(), "area gave null"));
        }

        @Override
        public String credit() {
            return source.guarded(() -> Objects.requireNonNull(map.credit(), "credit gave null"));
        }
    }
}
