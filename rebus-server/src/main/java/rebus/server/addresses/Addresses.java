package rebus.server.addresses;

import java.util.List;
import rebus.api.day.Place;
import rebus.core.Roads;
import rebus.io.search.AddressMatch;

/** Searches the agency's saved places and the operator's map together. */
public final class Addresses {
    static final int MOST_MATCHES = 50;

    private final Roads roads;
    private final SavedPlaces saved;

    /** Finds the agency's places by their words. */
    public interface SavedPlaces {
        /** The best first. */
        List<Place> find(String text, int limit);
    }

    /** Without a map, only the saved places are searched. */
    public Addresses(Roads roads, SavedPlaces saved) {
        this.roads = roads;
        this.saved = saved;
    }

    /** The best first. */
    public List<AddressMatch> find(String text) {
        return AddressMatch.best(text, saved.find(text, MOST_MATCHES), roads.streets());
    }
}
