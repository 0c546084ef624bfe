package rebus.roads.graphhopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.WeightingFactory;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.util.AreaIndex;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.TurnCostsConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import rebus.roads.graphhopper.EdgeData.Field;

/** GraphHopper with our reader, our values for each edge, and our weighting. */
final class VanHopper extends GraphHopper {
    private final VanProfile profile;

    VanHopper(Path folder, VanProfile profile) {
        this.profile = profile;
        Map<String, ImportUnit> ours = new HashMap<>();
        StringBuilder values = new StringBuilder(EdgeData.BORROWED);
        for (Field field : Field.values()) {
            values.append(", ").append(field.key());
            ours.put(
                    field.key(),
                    ImportUnit.create(
                            field.key(), options -> new IntEncodedValueImpl(field.key(), field.bits, true), null));
        }
        ImportRegistry theirs = new DefaultImportRegistry();
        setImportRegistry(name -> ours.containsKey(name) ? ours.get(name) : theirs.createImportUnit(name));
        setEncodedValuesString(values.toString());
        setGraphHopperLocation(folder.toString());
        setProfiles(new Profile(CarMap.PROFILE)
                .setCustomModel(new CustomModel())
                .setTurnCostsConfig(TurnCostsConfig.car()));
        // GraphHopper would drop small networks, and islands with them.
        setMinNetworkSize(0);
    }

    EdgeData data() {
        return new EdgeData(getBaseGraph(), getEncodingManager());
    }

    @Override
    protected WeightingFactory createWeightingFactory() {
        return (ignored, hints, withoutTurns) -> new VanWeighting(data());
    }

    @Override
    protected void importOSM() {
        createBaseGraphAndProperties();
        EdgeData data = data();
        try {
            new MapReader(data, getOSMParsers(), profile.rules())
                    .setFile(_getOSMFile())
                    .setAreaIndex(new AreaIndex<>(GHUtility.readCountries()))
                    .readGraph();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Junctions.mark(data);
        RestrictedAreas.mark(data).markConnections();
        Dissection.rank(data);
    }
}
