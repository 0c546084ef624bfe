package rebus.roads.graphhopper;

import java.time.YearMonth;
import java.time.ZoneOffset;
import rebus.api.BadInputException;
import rebus.api.plugin.ParameterValues;
import rebus.roads.map.MapParameters;
import rebus.roads.osm.Conditions;
import rebus.roads.osm.RoadRules;
import rebus.roads.osm.VehicleSize;
import rebus.roads.osm.WeekHours;

/** The settings that go into an import. */
record VanProfile(VehicleSize size, WeekHours workingHours) {
    static VanProfile of(ParameterValues parameters) {
        String text = parameters.get(MapParameters.WORKING_HOURS);
        WeekHours hours = WeekHours.parse(text);
        if (!hours.isWeekly()) {
            throw new BadInputException(
                    "travel.graphhopper." + MapParameters.WORKING_HOURS.name(),
                    "\"" + text + "\" is not hours of the week; write them like Mo-Fr 07:00-18:00; Sa 09:00-14:00");
        }
        VehicleSize size = new VehicleSize(
                parameters.get(MapParameters.HEIGHT),
                parameters.get(MapParameters.WIDTH),
                parameters.get(MapParameters.LENGTH),
                parameters.get(MapParameters.WEIGHT));
        return new VanProfile(size, hours);
    }

    RoadRules rules() {
        return new RoadRules(new Conditions(size, workingHours, YearMonth.now(ZoneOffset.UTC)));
    }

    /** Equal for equal profiles, in any process. */
    String fingerprint() {
        return size.height() + " " + size.width() + " " + size.length() + " " + size.weight() + " "
                + workingHours.inEveryWeek();
    }
}
