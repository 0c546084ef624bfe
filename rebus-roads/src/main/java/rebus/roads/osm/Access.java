package rebus.roads.osm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Who may use a road, from the most open to the least. */
public enum Access {
    OPEN,
    /** For those who could not get where they are going without it. */
    DESTINATION,
    /** For those who start or end on it. */
    PRIVATE,
    CLOSED;

    /** Of several values, as in {@code delivery;destination}, the most open counts. Empty if none is known. */
    static Optional<Access> of(String values) {
        return Arrays.stream(values.split(";", -1))
                .flatMap(value -> ofOne(value.strip()).stream())
                .min(Comparator.naturalOrder());
    }

    private static Optional<Access> ofOne(String value) {
        return switch (value) {
            case "yes", "designated", "official", "permissive" -> Optional.of(OPEN);
            case "destination", "customers", "visitors", "disabled" -> Optional.of(DESTINATION);
            case "private", "permit", "residents" -> Optional.of(PRIVATE);
            case "no", "restricted", "military", "emergency", "agricultural", "forestry", "delivery" ->
                Optional.of(CLOSED);
            case "bus", "psv", "taxi" -> Optional.of(CLOSED);
            default -> Optional.empty();
        };
    }

    public boolean isStricterThan(Access other) {
        return compareTo(other) > 0;
    }

    public Access orStricter(Access other) {
        return isStricterThan(other) ? this : other;
    }
}
