package rebus.roads.map;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.StreetMap;
import rebus.api.plugin.TravelSource;
import rebus.roads.RoadParameters;

/** Travel times from an OpenStreetMap extract, found in this process by GraphHopper. */
public final class GraphHopperSource implements TravelSource {
    private static final Parameter<String> MAP = Parameter.text(
                    "map", "", "The OpenStreetMap extract: a .osm.pbf, .osm.gz or .osm file")
            .required();

    @Override
    public String name() {
        return "graphhopper";
    }

    @Override
    public String description() {
        return "Travel times by van on an OpenStreetMap extract, with no server.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                MAP,
                Extract.CACHE,
                MapParameters.HEIGHT,
                MapParameters.WIDTH,
                MapParameters.LENGTH,
                MapParameters.WEIGHT,
                MapParameters.WORKING_HOURS,
                RoadParameters.MAX_SNAP_METRES,
                RoadParameters.TIME_FACTOR);
    }

    @Override
    public RoadNetwork open(ParameterValues parameters) throws IOException {
        return new Extract(name(), parameters.get(MAP), parameters).roads();
    }

    @Override
    public Optional<StreetMap> openStreets(ParameterValues parameters) throws IOException {
        return Optional.of(new Extract(name(), parameters.get(MAP), parameters).streets());
    }
}
