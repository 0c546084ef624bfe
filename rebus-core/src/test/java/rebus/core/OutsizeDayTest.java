package rebus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.core.oracle.EvenDay.request;
import static rebus.core.oracle.EvenDay.van;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.core.oracle.EvenDay;

/** Days that are small as files, but far from any real one in shape. */
class OutsizeDayTest {
    private final Planner planner = Planner.of(EvenDay.rules(), Settings.none());

    @Test
    void aRouteTooLongToScanExactlyIsStillFilledWithinTheRules() {
        Day day = EvenDay.of(List.of(van("van", 0, 14_000).build()), requests(200, 0, 14_000));
        Plan plan = planner.plan(day, Search.none());
        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.routes().get(0).stops()).hasSize(402);
        assertThat(planner.check(day, plan).broken()).isEmpty();
    }

    @Test
    void manyUnservedRequestsKeepOnlyTheirNearestMisses() {
        Day day = EvenDay.of(
                IntStream.range(0, 101)
                        .mapToObj(index -> van("v" + index, 0, 100 + index).build())
                        .toList(),
                requests(1000, 500, 510));
        Plan plan = planner.plan(day, Search.none());
        assertThat(plan.unserved())
                .hasSize(1000)
                .allSatisfy(left -> assertThat(left.reasons()).hasSize(100));
        List<Reason> reasons = plan.unserved().get(0).reasons();
        assertThat(reasons.get(0).vehicle()).contains("v100");
        assertThat(reasons.get(99).vehicle()).contains("v1");
        assertThat(planner.explain(day, plan, "r0").refusals()).hasSize(101);
    }

    private static List<Request> requests(int count, int opens, int closes) {
        return IntStream.range(0, count)
                .mapToObj(index -> request("r" + index, opens, closes).build())
                .toList();
    }
}
