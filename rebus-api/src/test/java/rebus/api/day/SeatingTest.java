package rebus.api.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeatingTest {
    private static final List<String> KINDS = List.of("seat", "wheelchair", "bed");

    private static Vehicle vehicle(List<Load> layouts, Substitution... substitutions) {
        return Taxi.builder("t")
                .layouts(layouts)
                .substitutions(List.of(substitutions))
                .build();
    }

    @Test
    void anAmbulanceTakesABedOrFourWheelchairs() {
        Vehicle ambulance = vehicle(List.of(Load.of("wheelchair", 4)), Substitution.of("bed", "wheelchair", 4));
        assertThat(ambulance.fits(Load.of("bed", 1))).isTrue();
        assertThat(ambulance.fits(Load.of(Map.of("bed", 1, "wheelchair", 1)))).isFalse();
        assertThat(ambulance.spaceLeft(Load.of("wheelchair", 1))).containsExactly(Load.of("wheelchair", 3));
    }

    @Test
    void substitutionsDoNotChain() {
        Vehicle van = vehicle(
                List.of(Load.of("seat", 9)),
                Substitution.of("bed", "wheelchair", 1),
                Substitution.of("wheelchair", "seat", 1));
        assertThat(van.fits(Load.of("wheelchair", 1))).isTrue();
        assertThat(van.fits(Load.of("bed", 1))).isFalse();
    }

    @Test
    void findsTheWaysThatSeatingUnitByUnitFinds() {
        Random random = new Random(1995);
        for (int round = 0; round < 2000; round++) {
            Substitution[] substitutions = Stream.generate(() -> Substitution.of(
                            KINDS.get(random.nextInt(3)), KINDS.get(random.nextInt(3)), 1 + random.nextInt(2)))
                    .limit(random.nextInt(5))
                    .toArray(Substitution[]::new);
            Vehicle vehicle = vehicle(List.of(load(random, 6), load(random, 4)), substitutions);
            Load load = load(random, 4);
            Set<Load> expected = new HashSet<>();
            vehicle.layouts().forEach(layout -> seat(vehicle, load, layout, expected));
            assertThat(vehicle.spaceLeft(load)).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(vehicle.fits(load)).isEqualTo(!expected.isEmpty());
        }
    }

    private static Load load(Random random, int bound) {
        return KINDS.stream().map(kind -> Load.of(kind, random.nextInt(bound))).reduce(Load.EMPTY, Load::plus);
    }

    private static void seat(Vehicle vehicle, Load waiting, Load free, Set<Load> ways) {
        if (waiting.total() == 0) {
            ways.add(free);
            return;
        }
        String need = waiting.kinds().get(0);
        Stream.concat(Stream.of(Substitution.of(need, need, 1)), vehicle.substitutions().stream())
                .filter(option -> option.need().equals(need) && free.units(option.use()) >= option.units())
                .forEach(option -> seat(
                        vehicle,
                        waiting.minus(Load.of(need, 1)),
                        free.minus(Load.of(option.use(), option.units())),
                        ways));
    }
}
