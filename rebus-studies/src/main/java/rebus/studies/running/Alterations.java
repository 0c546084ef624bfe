package rebus.studies.running;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;

/** The ways in which a variant changes a day. */
final class Alterations {
    private Alterations() {}

    /** With its first vehicles. If it has too few, they are repeated in turn, as {@code van-1+1} and so on. */
    static Day withFleetOf(int size, Day day) {
        List<FleetVehicle> own = day.vehicles();
        if (own.isEmpty() && size > 0) {
            throw new BadInputException("vehicles", "the day has no vehicle to make " + size + " of; give it one");
        }
        List<FleetVehicle> fleet = new ArrayList<>();
        for (int index = 0; index < size; index++) {
            FleetVehicle model = own.get(index % own.size());
            fleet.add(index < own.size() ? model : copy(model, "+" + index / own.size()));
        }
        return day.toBuilder().vehicles(fleet).build();
    }

    static Day withMaxExcessRide(Duration limit, Day day) {
        return day.toBuilder()
                .requests(day.requests().stream()
                        .map(request -> request.toBuilder().maxExcessRide(limit).build())
                        .toList())
                .build();
    }

    private static FleetVehicle copy(FleetVehicle model, String suffix) {
        return model.toBuilder()
                .id(model.id() + suffix)
                .breaks(model.breaks().stream()
                        .map(pause -> pause.toBuilder().id(pause.id() + suffix).build())
                        .toList())
                .build();
    }
}
