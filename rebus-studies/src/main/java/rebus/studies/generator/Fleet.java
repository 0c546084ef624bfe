package rebus.studies.generator;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Substitution;
import rebus.api.day.Taxi;
import rebus.api.day.Window;

/** A vehicle follows from its number alone, so a larger fleet is a smaller one with more vehicles at its end. */
enum Fleet {
    /** Vans, cars and ambulances on staggered shifts, with taxis behind them. */
    MIXED {
        @Override
        FleetVehicle vehicle(int number, Place depot) {
            FleetVehicle.Builder vehicle = switch (number % 7) {
                case 3 -> ambulance(number, depot);
                case 5 -> car(number, depot);
                default -> van(number, depot);
            };
            if (number % 11 == 0) {
                return vehicle.shifts(SPLIT_SHIFT).build();
            }
            Window shift = SHIFTS.get((number - 1) % SHIFTS.size());
            ClockTime hungry = shift.opens().plus(Duration.ofMinutes(210));
            Break lunch = Break.builder(
                            "lunch-" + number,
                            new Window(hungry, hungry.plus(Duration.ofHours(2))),
                            Duration.ofMinutes(30))
                    .place(number % 4 == 0 ? depot : null)
                    .build();
            return vehicle.shifts(List.of(shift)).breaks(List.of(lunch)).build();
        }

        @Override
        List<Taxi> taxis() {
            return List.of(Taxi.builder("taxi")
                    .layouts(List.of(Load.of("seat", 4), Load.of(Map.of("seat", 1, "wheelchair", 1))))
                    .substitutions(CHILD_ON_A_SEAT)
                    .flagFall(45)
                    .perKm(13)
                    .build());
        }
    },

    /** Alike cars for one morning, and no taxis. */
    FOUR_SEATERS {
        @Override
        FleetVehicle vehicle(int number, Place depot) {
            return car(number, depot)
                    .shifts(List.of(Window.of("06:30", "14:00")))
                    .build();
        }

        @Override
        List<Taxi> taxis() {
            return List.of();
        }
    };

    private static final List<Substitution> CHILD_ON_A_SEAT = List.of(Substitution.of("child-seat", "seat", 1));
    private static final List<Window> SHIFTS = List.of(
            Window.of("06:30", "15:00"),
            Window.of("10:30", "19:00"),
            Window.of("07:45", "16:45"),
            Window.of("07:00", "15:30"),
            Window.of("09:00", "17:30"));
    private static final List<Window> SPLIT_SHIFT = List.of(Window.of("07:30", "11:30"), Window.of("12:45", "17:15"));

    /** The vehicle with this number, from 1. */
    abstract FleetVehicle vehicle(int number, Place depot);

    abstract List<Taxi> taxis();

    private static FleetVehicle.Builder van(int number, Place depot) {
        return FleetVehicle.builder("van-" + number, depot, depot)
                .layouts(List.of(
                        Load.of("seat", 7),
                        Load.of(Map.of("seat", 5, "wheelchair", 1)),
                        Load.of(Map.of("seat", 3, "wheelchair", 2))))
                .substitutions(CHILD_ON_A_SEAT);
    }

    private static FleetVehicle.Builder car(int number, Place depot) {
        return FleetVehicle.builder("car-" + number, depot, depot)
                .layouts(List.of(Load.of("seat", 4)))
                .substitutions(CHILD_ON_A_SEAT);
    }

    private static FleetVehicle.Builder ambulance(int number, Place depot) {
        return FleetVehicle.builder("ambulance-" + number, depot, depot)
                .layouts(List.of(
                        Load.of(Map.of("seat", 2, "bed", 1)),
                        Load.of(Map.of("seat", 2, "lying", 2)),
                        Load.of(Map.of("seat", 2, "wheelchair", 4))))
                .speedFactor(0.95);
    }
}
