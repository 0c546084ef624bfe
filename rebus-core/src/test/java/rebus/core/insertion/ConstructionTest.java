package rebus.core.insertion;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.core.oracle.EvenDay.request;
import static rebus.core.oracle.EvenDay.van;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Request;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.DifficultyContext;
import rebus.api.plugin.DifficultyMeasure;
import rebus.core.Settings;
import rebus.core.binding.Probe;
import rebus.core.oracle.EvenDay;
import rebus.core.problem.Problem;
import rebus.core.route.Router;
import rebus.core.settings.Configuration;

/** The order of requests and the schedule's own books, which brute force shares and so cannot check. */
class ConstructionTest {
    /** Each van can make only one pickup at minute 100, and the second request has priority. */
    private final Router router = new Router(Problem.of(
            EvenDay.of(
                    List.of(van("one", 0, 500).build(), van("two", 0, 500).build()),
                    IntStream.range(0, 3)
                            .mapToObj(index -> request("r" + index, 100, 100)
                                    .priority(index % 2)
                                    .build())
                            .toList()),
            Configuration.resolve(EvenDay.rules(), Settings.none()),
            Probe.NONE));

    private final Schedule schedule = new Schedule(router);

    @Test
    void priorityGoesFirstAndWhatFitsNowhereIsLeft() {
        Construction.complete(schedule, router);

        assertThat(IntStream.range(0, 3).map(schedule::slotOf)).containsExactly(1, 0, Schedule.UNSERVED);
        assertThat(schedule.unserved()).containsExactly(2);
    }

    @Test
    void withinAPriorityTheHardestGoesFirst() {
        Problem problem = Problem.of(
                router.problem.day,
                Configuration.resolve(EvenDay.rules().with(new LaterIsHarder()), Settings.none()),
                Probe.NONE);
        List<Integer> asked = new ArrayList<>();

        Router router = new Router(problem);
        Construction.completeBy(new Schedule(router), router, request -> {
            asked.add(request);
            return null;
        });

        assertThat(asked).containsExactly(1, 2, 0);
    }

    @Test
    void aRequestThatFoundNoRoomIsTriedAgainAfterOthersWentIn() {
        Inserter inserter = new Inserter(router);
        List<Integer> asked = new ArrayList<>();

        Construction.completeBy(schedule, router, request -> {
            asked.add(request);
            return asked.size() == 1 ? null : inserter.cheapest(request, schedule);
        });

        assertThat(asked).containsExactly(1, 0, 2, 1);
    }

    @Test
    void whoIsWhereFollowsThePuttingAndRestoringOfTours() {
        Construction.complete(schedule, router);
        Schedule full = new Schedule(schedule);

        schedule.put(0, router.idle(router.problem.shifts.get(0)));
        assertThat(schedule.unserved()).containsExactly(1, 2);

        schedule.restore(List.of(full.tour(0), router.idle(router.problem.shifts.get(1))));
        assertThat(schedule.unserved()).containsExactly(0, 2);
        assertThat(schedule.slotOf(1)).isZero();
    }

    private static final class LaterIsHarder extends DeclaredPlugin implements DifficultyMeasure {
        LaterIsHarder() {
            super("later-is-harder", "By the place in the day's list.");
        }

        @Override
        public ToDoubleFunction<Request> bind(DifficultyContext context) {
            return context.day().requests()::indexOf;
        }
    }
}
