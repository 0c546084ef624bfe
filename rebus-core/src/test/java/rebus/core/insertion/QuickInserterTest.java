package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.core.oracle.EvenDay.request;
import static rebus.core.oracle.EvenDay.van;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.TravelMatrix;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Leg;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.oracle.EvenDay;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.settings.Configuration;

/** Where no detour saves time and all costs are tabulated, the quick scan has nothing to miss. */
class QuickInserterTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    @Test
    void findsTheCheapestWithinItsBudgetWhateverItRemembers() {
        int inserted = 0;
        for (long seed = 0; seed < 150; seed++) {
            Router router = new Router(Problem.of(
                    dayOnALine(new SplittableRandom(seed)),
                    Configuration.resolve(EvenDay.rules().with(new Minutes()), Settings.none()),
                    Probe.NONE));
            Schedule schedule = new Schedule(router);
            QuickInserter quick = new QuickInserter(router, () -> false);
            for (int request = 0; request < router.problem.requests(); request++) {
                Insertion exact = new Inserter(router).cheapest(request, schedule);
                Choices choices = new Choices();
                for (int slot = 0; slot < schedule.slots(); slot++) {
                    choices.add(schedule.tour(slot), slot, 1L + slot);
                }
                double least = exact == null ? ANY : exact.cost();

                assertThat(quick.cheap(request, choices, 8, least - 0.5))
                        .as("seed %d", seed)
                        .isNull();
                if (exact != null) {
                    for (double budget : List.of(least + 0.5, ANY, least + 0.5)) {
                        assertThat(Objects.requireNonNull(quick.cheap(request, choices, 8, budget))
                                        .cost())
                                .as("seed %d", seed)
                                .isCloseTo(least, within(1e-6));
                    }
                    schedule.apply(exact);
                    inserted++;
                }
            }
        }
        assertThat(inserted).isGreaterThan(1000);
    }

    @Test
    void aFloorHoldsForOneRequestAndOneEditionOfATour() {
        ScanCache floors = new ScanCache(2);
        floors.remember(0, 3, 7, 12.5);
        floors.remember(0, 4, 8, 1);
        floors.remember(1, 3, 7, 2);

        assertThat(floors.of(0, 3, 7)).isEqualTo(12.5);
        assertThat(floors.of(1, 3, 7)).isEqualTo(2);
        assertThat(floors.of(0, 3, 9)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    /** Twenty places, a minute apart. */
    private static Day dayOnALine(SplittableRandom random) {
        List<Place> places = IntStream.range(0, 20)
                .mapToObj(index ->
                        Place.builder(index == 0 ? "here" : "p" + index).build())
                .toList();
        double[][] seconds = new double[20][20];
        for (int from = 0; from < 20; from++) {
            for (int to = 0; to < 20; to++) {
                seconds[from][to] = 60.0 * Math.abs(from - to);
            }
        }
        List<Request> requests = new ArrayList<>();
        for (int index = 0; index < 16; index++) {
            int opens = 20 + random.nextInt(120);
            requests.add(request("r" + index, opens, opens + random.nextInt(30))
                    .from(places.get(random.nextInt(20)))
                    .to(places.get(random.nextInt(20)))
                    .boarding(Duration.ofMinutes(2))
                    .maxRide(Duration.ofMinutes(25))
                    .build());
        }
        return Day.builder()
                .places(places)
                .travel(TravelMatrix.ofSeconds(seconds, 30))
                .vehicles(List.of(
                        van("one", 0, 200)
                                .start(places.get(0))
                                .end(places.get(0))
                                .build(),
                        van("two", 0, 200)
                                .start(places.get(0))
                                .end(places.get(19))
                                .build()))
                .requests(requests)
                .build();
    }

    private static final class Minutes extends DeclaredPlugin implements CostTerm {
        Minutes() {
            super("minutes", "Driving.");
        }

        @Override
        public void bind(CostContext context) {
            context.legCost(Leg::minutes);
        }
    }
}
