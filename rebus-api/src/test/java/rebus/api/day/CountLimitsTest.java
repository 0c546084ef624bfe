package rebus.api.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;

class CountLimitsTest {
    private static final Place DEPOT =
            Place.builder("depot").coordinates(new Coordinates(55, 12)).build();
    private static final Window ALL_DAY = new Window(ClockTime.FIRST, ClockTime.LAST);
    private static final List<Load> SEATS = List.of(Load.of("seat", 4));

    @Test
    void eachCountIsTakenAtItsLimitAndRefusedAbove() {
        Break tea = Break.builder("tea", ALL_DAY, Duration.ZERO).build();
        assertLimit(
                200,
                "breaks",
                count -> van().breaks(Collections.nCopies(count, tea)).build());
        assertLimit(
                100,
                "shifts",
                count -> van().shifts(listOf(count, at -> new Window(new ClockTime(at), new ClockTime(at + 1L))))
                        .build());
        assertLimit(
                1000,
                "layouts",
                count -> van().layouts(Collections.nCopies(count, Load.EMPTY)).build());
        assertLimit(
                100,
                "substitutions",
                count -> van().substitutions(anyKindForASeat(count)).build());
        assertLimit(200, "kinds of space", count -> tenOfEachKind(count));
    }

    @Test
    void tariffsTimesGroupsAreLimited() {
        Day.Builder day = Day.builder()
                .places(List.of(DEPOT))
                .requests(listOf(
                        1000,
                        at -> Request.builder("r" + at, DEPOT, DEPOT)
                                .pickup(ALL_DAY)
                                .group("g" + at)
                                .build()));
        IntFunction<Taxi> tariff = at -> Taxi.builder("t" + at).layouts(SEATS).build();
        assertThat(day.taxis(listOf(20, tariff)).build().taxis()).hasSize(20);
        assertThatThrownBy(day.taxis(listOf(21, tariff))::build)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("21 tariffs times 1000 groups");
    }

    @Test
    void manySubstitutionsAreSettledOrRefusedWithoutTryingEveryWay() {
        Vehicle van = van().layouts(List.of(tenOfEachKind(12)))
                .substitutions(anyKindForASeat(12))
                .build();
        assertThat(van.fits(Load.of("seat", 120))).isTrue();
        assertThat(van.fits(Load.of("seat", 121))).isFalse();
        assertThatThrownBy(() -> van.spaceLeft(Load.of("seat", 60)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("vehicle \"van\"", "too many ways to place 60 seat");
    }

    @Test
    void theMostKindsAndSubstitutionsDoNotOverflowTheStack() {
        Load all = tenOfEachKind(200);
        assertThat(van().layouts(List.of(all))
                        .substitutions(anyKindForASeat(100))
                        .build()
                        .fits(all))
                .isTrue();
    }

    private static void assertLimit(int most, String things, IntFunction<?> build) {
        assertThat(build.apply(most)).isNotNull();
        assertThatThrownBy(() -> assertThat(build.apply(most + 1)).isNull())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining((most + 1) + " " + things + " are too many; give at most " + most);
    }

    private static FleetVehicle.Builder van() {
        return FleetVehicle.builder("van", DEPOT, DEPOT)
                .shifts(List.of(ALL_DAY))
                .layouts(SEATS);
    }

    private static Load tenOfEachKind(int kinds) {
        return Load.of(IntStream.range(0, kinds).boxed().collect(Collectors.toMap(kind -> "k" + kind, kind -> 10)));
    }

    private static List<Substitution> anyKindForASeat(int kinds) {
        return listOf(kinds, kind -> Substitution.of("seat", "k" + kind, 1));
    }

    private static <T> List<T> listOf(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }
}
