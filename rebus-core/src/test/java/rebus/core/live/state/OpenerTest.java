package rebus.core.live.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.PluginException;
import rebus.api.day.ClockTime;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.RuleContext;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;

class OpenerTest {
    private static final Opener<LiveDay> OPENER = Opener.find();
    private static final Parameter<Double> RATE = Parameter.number("rate", 1, "For each kilometre");
    private static final Place DEPOT = place("depot", 55.60);
    private static final Place HOME = place("home", 55.65);

    private record Mileage(String name, String description, List<Parameter<?>> parameters) implements CostTerm {
        Mileage(String name, Parameter<?>... parameters) {
            this(name, "Charges by distance.", List.of(parameters));
        }

        @Override
        public void bind(CostContext context) {
            double rate = context.get(RATE);
            context.legCost(leg -> rate * leg.km());
        }
    }

    private record Faulty(String name, String description) implements Constraint {
        @Override
        public void bind(RuleContext context) {
            throw new IllegalStateException("out of order");
        }
    }

    private final Plugins plugins = Plugins.none().with(new Mileage("mileage", RATE));
    private final LiveDay live = LiveDay.open(
                    Day.builder()
                            .places(List.of(DEPOT, HOME))
                            .vehicles(List.of(van("one", "north"), van("two", "south")))
                            .build(),
                    plugins,
                    Settings.none().with("objectives.mileage.rate", "3").with("live.promiseWidth", "10m"),
                    Search.none())
            .book(request("a", "north", HOME))
            .book(request("b", "south", HOME))
            .at(ClockTime.parse("08:00"));

    @Test
    void aRestoredDayHasTheSamePlanAndSettingsWhateverTheOperatorNowSays() {
        LiveDay restored =
                OPENER.restore(OPENER.stateOf(live), plugins, Settings.none().with("objectives.mileage.rate", "9"));

        assertThat(restored.plan()).isEqualTo(live.plan());
        assertThat(restored.settings())
                .containsEntry("objectives.mileage.rate", "3")
                .containsEntry("live.promiseWidth", "10m");
        assertThat(restored.alerts()).isEmpty();
    }

    @Test
    void aDayWhosePluginIsGoneOpensWithAnAlertUntilItIsBack() {
        LiveDay without = OPENER.restore(OPENER.stateOf(live), Plugins.none(), Settings.none());

        assertThat(without.plan().routes()).isEqualTo(live.plan().routes());
        assertThat(without.alerts())
                .extracting(alert -> alert.reason().message())
                .containsExactly("the plugin objectives.mileage is gone, and the day goes on without it");
        LiveDay back = without.book(request("c", "north", HOME)).reload(plugins, Settings.none());
        assertThat(back.alerts()).isEmpty();
        assertThat(back.settings()).containsEntry("objectives.mileage.rate", "3");
        assertThat(without.configure(Plugins.none(), Settings.none().with(without.settings()))
                        .alerts())
                .isEmpty();
    }

    @Test
    void aNewPluginIsOnUnlessItLacksASetting() {
        Plugins more = plugins.with(
                new Mileage("toll", RATE),
                new Mileage(
                        "wear",
                        RATE,
                        Parameter.number("tyres", 0, "Their price").required()));

        LiveDay reloaded = live.reload(more, Settings.none());

        assertThat(reloaded.plan().cost().terms()).containsOnlyKeys("mileage", "toll");
        assertThat(reloaded.alerts()).extracting(alert -> alert.reason().rule()).containsExactly("objectives.wear");
        assertThat(reloaded.reload(more, Settings.none().with("objectives.wear.tyres", "2"))
                        .plan()
                        .cost()
                        .terms())
                .containsKey("wear");
    }

    @Test
    void aPluginThatFailsOnTheDayIsNotTakenOn() {
        assertThatThrownBy(() -> live.reload(plugins.with(new Faulty("faulty", "Fails.")), Settings.none()))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("faulty");
    }

    @Test
    void aBookingReplacesOnlyWhatItChanges() {
        DayState before = OPENER.stateOf(live);
        DayState after = OPENER.stateOf(live.book(request("c", "north", place("clinic", 55.70))));

        assertThat(after.routesOf("one")).isNotEqualTo(before.routesOf("one"));
        assertThat(after.routesOf("two")).isSameAs(before.routesOf("two"));
        assertThat(after.day().requests().get(0))
                .isSameAs(before.day().requests().get(0));
        assertThat(after.day().vehicles()).isSameAs(before.day().vehicles());
        assertThat(after.settings()).isSameAs(before.settings());
        assertThat(after.day().places()).extracting(Place::id).containsExactly("depot", "home", "clinic");
    }

    private static Place place(String id, double lat) {
        return Place.builder(id).coordinates(new Coordinates(lat, 12.5)).build();
    }

    private static FleetVehicle van(String id, String group) {
        return FleetVehicle.builder(id, DEPOT, DEPOT)
                .shifts(List.of(Window.of("09:00", "17:00")))
                .layouts(List.of(Load.of("seat", 4)))
                .group(group)
                .build();
    }

    private static Request request(String id, String group, Place from) {
        return Request.builder(id, from, DEPOT)
                .pickup(Window.of("10:00", "10:30"))
                .group(group)
                .build();
    }
}
