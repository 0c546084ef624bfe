package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.SlowHours;
import rebus.api.day.Window;
import rebus.api.plan.Explanation;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.io.PlanFile;

/** Drives take twice as long from 08:00 to 10:00. */
class SlowHoursTest {
    private static final Settings RUSH = Town.AS_DESIRED.with("traffic.everyDay", "08:00 2, 10:00 1");

    private static LiveDay live(Settings settings, Object... parts) {
        return LiveDay.open(Town.day(parts), Town.PLUGINS, settings, Town.SEARCH);
    }

    private static Plan plan(Settings settings, Day day) {
        return Planner.of(Town.PLUGINS, settings).plan(day, Town.SEARCH);
    }

    private static double driving(Plan plan) {
        return plan.cost().terms().get("driving");
    }

    @Test
    void aDriveSlowsDownOnTheWayAndIsChargedAsDriven() {
        Day day = Town.day(van("v"), trip("a", 0, 30, "07:50", "07:50"));
        Plan plan = plan(RUSH, day);

        assertThat(plan.routes().get(0).stops().get(2).arrive()).contains(time("08:40"));
        assertThat(driving(plan)).isCloseTo(50 + 60, within(1e-6));
        assertThat(Planner.of(Town.PLUGINS, Settings.none().withThoseOf(plan, ""))
                        .check(day, plan)
                        .plan()
                        .cost())
                .isEqualTo(plan.cost());
    }

    @Test
    void aPlanFileHasTheSlowHoursOfItsSettings() {
        Plan plan = plan(RUSH, Town.day(van("v"), trip("a", 0, 30, "07:50", "07:50")));

        assertThat(PlanFile.read(PlanFile.bytes(plan), "plan").slowHours())
                .containsExactly(new SlowHours(Window.of("08:00", "10:00"), 2));
    }

    @Test
    void anExplanationPricesAndRefusesOtherVehiclesInTheTraffic() {
        FleetVehicle.Builder late = van("late").shifts(List.of(Window.of("08:00", "18:00")));
        Day day = Town.day(van("v"), van("w"), late, trip("a", 10, 20, "08:15", "08:15"));

        Explanation why = Planner.of(Town.PLUGINS, RUSH).explain(day, plan(RUSH, day), "a");

        // Setting out at 07:57:30, it drives a quarter of the first ten minutes before the rush.
        assertThat(why.alternatives())
                .singleElement()
                .satisfies(other ->
                        assertThat(other.cost().terms().get("driving")).isCloseTo(17.5 + 20 + 40, within(1e-6)));
        assertThat(why.refusals())
                .singleElement()
                .satisfies(reason -> assertThat(reason.message()).contains("late", "5 min"));
    }

    @Test
    void aQuoteOffersOnlyWhatCanBeReachedInTheTraffic() {
        Request asked = trip("a", 20, 30, "08:25", "08:25").build();
        FleetVehicle.Builder van = van("v").shifts(List.of(Window.of("08:00", "18:00")));

        assertThat(live(Town.AS_DESIRED, van).quote(asked).offers())
                .anyMatch(offer -> offer.offset().isZero());
        assertThat(live(RUSH, van).quote(asked).offers())
                .isNotEmpty()
                .allSatisfy(offer -> assertThat(offer.offset()).isGreaterThanOrEqualTo(minutes(15)));
    }

    @Test
    void checkFindsAPlanLateThatWasMadeWithoutTheTraffic() {
        Day day = Town.day(van("v"), trip("a", 0, 30, "07:50", "07:50").dropoff(Window.of("08:00", "08:30")));

        assertThat(Planner.of(Town.PLUGINS, RUSH)
                        .check(day, plan(Town.AS_DESIRED, day))
                        .broken())
                .anyMatch(reason -> reason.message().contains("10 min late"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"earliest", "desired", "cheapest"})
    void aRideThatIsTooLongInTheRushIsPutOffUntilItFits(String timing) {
        LiveDay live = live(
                RUSH.with("timing", timing),
                van("v"),
                trip("a", 0, 30, "08:00", "09:40").maxRide(minutes(40)));

        assertThat(stops(live, "v")).containsExactly("+a 09:40", "-a 10:20");
    }

    @Test
    void theExcessOfARideIsMeasuredFromTheDriveThatArrivesAtTheDesiredTime() {
        Request.Builder appointment = Request.builder("a", place(0), place(30))
                .dropoff(Window.of("08:10", "08:40"))
                .maxExcessRide(minutes(0));

        assertThat(stops(live(RUSH, van("v"), appointment), "v")).containsExactly("+a 07:50", "-a 08:40");
    }

    @Test
    void theCheapestTimingDrivesAfterTheRushWhereNobodyMinds() {
        Settings settings = Town.PLUGINS
                .preset("distance")
                .with("timing", "cheapest")
                .with("objectives.driving.perMinute", "1")
                .with("objectives.driving.perKm", "0")
                .with("traffic.everyDay", "07:00 2, 12:00 1, 13:30 2");
        Plan plan = plan(settings, Town.day(van("v"), trip("a", 10, 30, "08:00", "15:00")));

        assertThat(driving(plan)).isCloseTo(60, within(0.1));
    }

    @Test
    void aWeekdaysProfileComesBeforeThatOfEveryDay() {
        Day undated = Town.day(van("v"), trip("a", 0, 30, "08:00", "08:00"));
        Day sunday = undated.toBuilder().date(LocalDate.of(2027, 1, 3)).build();

        assertThat(driving(plan(RUSH.with("traffic.sunday", "none"), sunday))).isCloseTo(60, within(1e-6));
        assertThat(driving(plan(RUSH.with("traffic.monday", "none"), sunday))).isCloseTo(120, within(1e-6));
        assertThatThrownBy(() -> plan(Town.AS_DESIRED.with("traffic.monday", "08:00 2"), undated))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no date");
        assertThatThrownBy(() -> plan(Town.AS_DESIRED.with("traffic.monday", "08:00 1,5"), sunday))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("traffic.monday");
    }

    @Test
    void aLiveBookingIsTimedInTheTrafficAndTheDaysOwnChangesApplyOnTop() {
        LiveDay live =
                live(RUSH, van("v")).book(trip("a", 10, 20, "08:30", "08:30").build());

        assertThat(outings(live, "v")).containsExactly("08:10-09:30");
        assertThat(stops(live.withTrafficFactor(1.5), "v")).containsExactly("+a 08:30", "-a 09:00");
        assertThat(stops(live.withTravelTime("10", "20", minutes(10)), "v")).containsExactly("+a 08:30", "-a 08:40");
    }

    @Test
    void aLateReportIsCarriedOnInTheTrafficOfItsTime() {
        LiveDay live = live(RUSH, van("v"), trip("a", 10, 30, "07:30", "07:40")).at(time("07:55"));

        assertThat(stops(Town.pickUp(live, "a", "07:50"), "v")).containsExactly("+a 07:50*", "-a 08:20");
    }

    @Test
    void anEmptyVehicleSetsOutInTimeForTheTrafficThatItWillMeet() {
        LiveDay live = live(RUSH, van("v"), trip("a", 0, 10, "07:00", "07:00"), trip("b", 30, 40, "09:00", "09:00"));

        assertThat(live.at(time("08:19")).trip("b").underWay()).isFalse();
        assertThat(live.at(time("08:21")).trip("b").underWay()).isTrue();
    }

    @Test
    void onlyAChangeOfItsOwnSettingsGivesAnOpenDayAProfile() {
        LiveDay live = live(Town.AS_DESIRED, van("v"), trip("a", 10, 20, "08:30", "08:30"));

        assertThat(live.reload(Town.PLUGINS, RUSH).settings()).isEqualTo(live.settings());
        assertThat(stops(live.configure(Town.PLUGINS, RUSH), "v")).containsExactly("+a 08:30", "-a 08:50");
        assertThat(stops(live.configure(Town.PLUGINS, RUSH).configure(Town.PLUGINS, Town.AS_DESIRED), "v"))
                .containsExactly("+a 08:30", "-a 08:40");
    }
}
