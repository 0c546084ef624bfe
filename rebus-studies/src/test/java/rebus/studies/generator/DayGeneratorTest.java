package rebus.studies.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.Follows;
import rebus.api.day.Load;
import rebus.api.day.Request;

final class DayGeneratorTest {
    private static final DayGenerator COPENHAGEN = DayGenerator.copenhagen();

    @Test
    void linkingTheTripsHomeChangesNothingElse() {
        Day linked = DayGenerator.copenhagen().roundTrips(true).generate(3);
        List<Request> requests = linked.requests();

        assertThat(requests)
                .filteredOn(request -> request.follows().isPresent())
                .hasSizeBetween(90, 130)
                .allSatisfy(back -> {
                    Request out = requests.get(requests.indexOf(back) - 1);
                    Follows link = back.follows().orElseThrow();
                    assertThat(List.of(link.request(), back.from(), back.to()))
                            .containsExactly(out.id(), out.to(), out.from());
                    assertThat(out.dropoff()
                                    .orElseThrow()
                                    .closes()
                                    .plus(out.alighting())
                                    .plus(link.stay()))
                            .isLessThanOrEqualTo(back.pickup().orElseThrow().opens());
                });
        assertThat(requests.stream()
                        .map(request -> request.toBuilder().follows(null).build()))
                .containsExactlyElementsOf(DayGenerator.copenhagen().generate(3).requests());
    }

    @Test
    void theSeedDecidesTheDay() {
        assertThat(COPENHAGEN.generate(7)).isEqualTo(COPENHAGEN.generate(7)).isNotEqualTo(COPENHAGEN.generate(8));
    }

    @Test
    void hasThePapersSizeAndKindsOfSpace() {
        Day day = COPENHAGEN.generate(1);

        assertThat(day.requests())
                .hasSize(300)
                .allMatch(request ->
                        request.pickup().isPresent() != request.dropoff().isPresent())
                .allMatch(request -> day.vehicles().stream().anyMatch(vehicle -> vehicle.fits(request.needs())));
        assertThat(day.requests().stream().flatMap(request -> request.needs().kinds().stream()))
                .containsOnly("seat", "child-seat", "wheelchair", "lying", "bed");
        assertThat(day.vehicles()).hasSize(24).anyMatch(van -> van.shifts().size() == 2);
    }

    @Test
    void tableOneHasFourCarsWithFourSeatsForChildrenOrAdults() {
        Day day = DayGenerator.tableOne().generate(1);

        assertThat(day.requests()).hasSize(30);
        assertThat(day.taxis()).isEmpty();
        assertThat(day.vehicles())
                .hasSize(4)
                .allMatch(car -> car.fits(Load.of("child-seat", 4)) && !car.fits(Load.of("seat", 5)));
    }

    @Test
    void theFleetLeavesTheTripsAlone() {
        Day usual = COPENHAGEN.generate(3);
        Day other = COPENHAGEN.vehicles(10).generate(3);

        assertThat(other.vehicles()).isEqualTo(usual.vehicles().subList(0, 10));
        assertThat(other.requests()).isEqualTo(usual.requests());
    }

    @Test
    void aBiggerDayIsWiderWhileItsTripsStayLocal() {
        Day city = COPENHAGEN.generate(1);
        Day region = COPENHAGEN.requests(10_000).generate(1);

        assertThat(degreesSouthToNorth(region)).isGreaterThan(2.5 * degreesSouthToNorth(city));
        assertThat(meanTripMinutes(city)).isBetween(7.0, 18.0);
        assertThat(meanTripMinutes(region)).isBetween(7.0, 18.0);
    }

    @Test
    void makesAnEmptyDayAndRefusesImpossibleCounts() {
        assertThat(COPENHAGEN.requests(0).vehicles(0).generate(1).requests()).isEmpty();
        assertThatThrownBy(() -> COPENHAGEN.requests(100_001).vehicles(-1).generate(1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("requests: 100001", "vehicles: -1");
    }

    private static double degreesSouthToNorth(Day day) {
        DoubleSummaryStatistics latitudes = day.places().stream()
                .mapToDouble(place -> place.coordinates().orElseThrow().lat())
                .summaryStatistics();
        return latitudes.getMax() - latitudes.getMin();
    }

    private static double meanTripMinutes(Day day) {
        double seconds = 0;
        for (Request request : day.requests()) {
            seconds +=
                    day.travel().between(List.of(request.from(), request.to())).seconds(0, 1);
        }
        return seconds / 60 / day.requests().size();
    }
}
