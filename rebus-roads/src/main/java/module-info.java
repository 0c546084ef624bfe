import org.jspecify.annotations.NullMarked;
import rebus.api.plugin.TravelSource;
import rebus.roads.map.GraphHopperSource;
import rebus.roads.osrm.OsrmSource;

/** Travel times from OSRM or a map, and its addresses and streets. */
@NullMarked
module rebus.roads {
    requires rebus.api;
    requires com.fasterxml.jackson.databind;
    requires java.net.http;

    // For GraphHopper, which has no descriptor to ask for them.
    requires java.logging;
    requires java.xml;

    provides TravelSource with
            GraphHopperSource,
            OsrmSource;
}
