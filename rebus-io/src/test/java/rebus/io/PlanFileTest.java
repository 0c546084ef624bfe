package rebus.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.Samples.faults;
import static rebus.io.Samples.plan;

import org.junit.jupiter.api.Test;
import rebus.api.day.StopKind;
import rebus.api.plan.Plan;
import rebus.api.plan.Stop;

class PlanFileTest {
    @Test
    void writesEveryFieldAsItWasRead() {
        assertThat(Samples.text(PlanFile.bytes(plan(Samples.PLAN)))).isEqualTo(Samples.PLAN);
    }

    @Test
    void aPlanWrittenByHandNeedsOnlyItsStops() {
        Plan plan = plan("""
                {"routes": [{"vehicle": 1, "stops": [{"kind": "pickup", "job": 7, "begin": null}]}],
                 "cost": {"total": 99}, "statistics": {"retired": 1}}
                """);

        assertThat(plan.routes().get(0).vehicle()).isEqualTo("1");
        assertThat(plan.routes().get(0).stops())
                .containsExactly(Stop.builder(StopKind.PICKUP).job("7").build());
        assertThat(plan.cost().total()).isZero();
    }

    @Test
    void reportsAllFaultsAtOnce() {
        assertThat(faults(() -> plan("""
                        {"routes": [{"vehicle": "v", "stops": [
                          {"kind": "drop-off", "job": "r"},
                          {"kind": "pickup", "begin": "8.05"}]}]}
                        """)))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("line 2, routes[0].stops[0].kind", "mean \"dropoff\""),
                        fault -> assertThat(fault).contains("line 3, routes[0].stops[1].job", "missing"),
                        fault -> assertThat(fault).contains("stops[1].begin", "\"8.05\" is not a time"));
    }

    @Test
    void aDayIsNotAPlan() {
        assertThat(faults(() -> plan(Samples.DAY))).singleElement().asString().contains("this is a day file");
    }
}
