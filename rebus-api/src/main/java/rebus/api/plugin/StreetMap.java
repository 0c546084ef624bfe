package rebus.api.plugin;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import rebus.api.day.Coordinates;

/** The addresses and streets of the area served, from a {@link TravelSource}. Several threads may call it at once. */
public interface StreetMap extends AutoCloseable {
    /**
     * The addresses that share the most words with what somebody has typed so far. REBUS ranks them and drops those that
     * fit badly, so give too many rather than miss one that is misspelt.
     *
     * @param most how many to give at most
     * @throws UncheckedIOException if the source fails; the message of its cause is shown to the user
     */
    List<Address> find(String text, int most);

    /** What to draw in an area, the most important first. The larger the area, the more is left out. */
    default List<Feature> features(Area area) {
        return List.of();
    }

    /** Where most of its streets are. */
    default Optional<Area> area() {
        return Optional.empty();
    }

    /** The words that must be shown with its data. */
    String credit();

    @Override
    default void close() {}

    /** What lies between two corners. */
    record Area(Coordinates southWest, Coordinates northEast) {}

    /**
     * Something that can be searched for. A part that is not known is empty.
     *
     * @param name of a clinic, a shop or a town
     * @param line the street, with any house number where the country writes it
     * @param number the house number alone
     * @param otherNames former, short and foreign names, by which it is found too
     */
    record Address(
            Kind kind,
            String name,
            String line,
            String number,
            String town,
            String postcode,
            List<String> otherNames,
            Coordinates point) {
        /** How exact the point is. */
        public enum Kind {
            /** A house or a named place. */
            DOOR,
            /** Somewhere along a street. */
            STREET,
            /** The middle of a town or a district. */
            /** The name of a town or a part of one. */
            TOWN
        }

        /** Copies the names. */
        public Address {
            otherNames = List.copyOf(otherNames);
        }
    }

    /**
     * A line on the map, or the point of a town's name.
     *
     * @param name may be empty
     */
    record Feature(Category category, String name, List<Coordinates> points) {
        /** From the most important to the least. */
        public enum Category {
            /** The name of a town or a part of one. */
            TOWN,
            /** A coastline. */
            COAST,
            /** A main road. */
            MAIN,
            /** A lesser road for through traffic. */
            THROUGH,
            /** A river or canal. */
            RIVER,
            /** A local street. */
            LOCAL,
            /** A service road. */
            SERVICE
        }

        /** Copies the points. */
        public Feature {
            points = List.copyOf(points);
        }
    }
}
