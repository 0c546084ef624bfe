package rebus.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.PluginException;
import rebus.api.day.Coordinates;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.api.plugin.TravelSource;

class RoadsTest {
    private static final Place DEPOT = place("depot", 0, 1);
    private static final Place HOME = place("home", 0, 2);
    private static final Place CLINIC = place("clinic", 0, 4);
    private static final Place SCHOOL = place("school", 0, 8);
    private static final Place ISLE = place("isle", 1, 1);

    private final Highways highways = new Highways();
    private final Plugins plugins = Plugins.none().with(highways);
    private final Settings chosen = Settings.none().with("travel.source", "highways");
    private final Roads roads = Roads.of(plugins, chosen);
    private final Roads none = Roads.of(plugins, Settings.none());

    @Test
    void aDayGetsItsMatrixFromTheSource() {
        Day day = roads.timed(day(DEPOT, HOME));

        assertThat(day.travel()).isEqualTo(TravelMatrix.of(new double[][] {{0, 60}, {120, 0}}, new double[][] {
            {0, 600}, {1200, 0}
        }));
        assertThat(roads.timed(day)).isSameAs(day);
        roads.close();
        assertThat(highways.log).containsExactly("open", "[depot, home] to [depot, home]", "close");
    }

    @Test
    void nothingIsOpenedUnlessItIsChosenAndNeeded() {
        Day day = day(DEPOT, HOME);

        assertThat(none.timed(day)).isSameAs(day);
        assertThat(none.withPlaces(day, List.of(CLINIC))).isEqualTo(day(DEPOT, HOME, CLINIC));
        assertThat(none.path(DEPOT, HOME)).isEmpty();
        roads.close();
        assertThat(highways.log).isEmpty();
    }

    @Test
    void newPlacesFetchOnlyTheirRowsAndColumns() {
        Day grown = roads.withPlaces(roads.withPlaces(roads.timed(day(DEPOT)), List.of(CLINIC, HOME)), List.of(SCHOOL));

        assertThat(highways.log)
                .endsWith("[school] to [depot, clinic, home, school]", "[depot, clinic, home] to [school]");
        Day whole = roads.timed(day(DEPOT, CLINIC, HOME, SCHOOL));
        assertThat(grown).isEqualTo(whole).hasSameHashCodeAs(whole);
    }

    @Test
    void aMatrixCannotGrowWithoutASource() {
        assertThatThrownBy(() -> none.withPlaces(roads.timed(day(DEPOT)), List.of(HOME)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("\"home\"", "travel.source");
    }

    @Test
    void aPlanMadeOnRoadsIsNotJudgedByStraightLines() {
        Day day = day(DEPOT, HOME);
        Plan plan = Planner.of(plugins, chosen).plan(day, Search.none());
        Planner checking = Planner.of(plugins, Settings.none().withUntrusted(plan.settings(), "plan.json"));

        assertThat(highways.log).containsExactly("open", "[depot, home] to [depot, home]", "close");
        assertThat(plan.settings().toString()).doesNotContain("highways");
        assertThatThrownBy(() -> checking.check(day, plan)).hasMessageStartingWith("travel.straightLines");
        assertThatNoException().isThrownBy(() -> checking.check(roads.timed(day), plan));
        assertThat(Planner.of(plugins, Settings.none()).plan(day, Search.none()).settings())
                .doesNotContainKey("travel.straightLines");
    }

    @Test
    void onlyADepotOrAnAddedPlaceThatIsCutOffIsRefused() {
        Day day = roads.timed(day(DEPOT, ISLE, HOME));

        assertThat(day.travel().between(day.places()).seconds(0, 1)).isEqualTo(TravelTimes.NO_WAY);
        assertThatThrownBy(() -> roads.timed(day(ISLE, HOME, CLINIC)))
                .hasMessageStartingWith("place \"isle\", the start of \"van\": no road leads");
        assertThatThrownBy(() -> roads.withPlaces(day(DEPOT), List.of(ISLE, place("jetty", 1, 2))))
                .hasMessageContainingAll("\"isle\"", "\"jetty\"");
    }

    @Test
    void anIslandWithItsOwnDepotIsServed() {
        Day day = roads.withPlaces(day(ISLE, place("jetty", 1, 2), HOME, CLINIC, SCHOOL), List.of(place("inn", 1, 3)));

        assertThat(day.travel().between(day.places()).seconds(0, 5)).isEqualTo(120);
        assertThat(day.travel().between(day.places()).seconds(2, 5)).isEqualTo(TravelTimes.NO_WAY);
    }

    @Test
    void aDepotWithNobodyToServeDoesNotStopTheOthers() {
        Day two = day(ISLE, place("jetty", 1, 2), DEPOT);
        List<FleetVehicle> vans = List.of(
                two.vehicles().get(0),
                two.vehicles().get(0).toBuilder()
                        .id("idle")
                        .start(DEPOT)
                        .end(DEPOT)
                        .build());
        List<Fault> warnings = new ArrayList<>();

        roads.timed(two.toBuilder().vehicles(vans).build(), warnings::add);

        assertThat(warnings).extracting(Fault::place).containsExactly("place \"depot\", the start of \"idle\"");
    }

    @Test
    void placesOffTheRoadsHaveNoWayAndTheDayCanStillGrow() {
        List<Fault> warnings = new ArrayList<>();
        Day day = roads.timed(day(DEPOT, place("sea", -1, 0), HOME, place("reef", -2, 0)), warnings::add);
        Day grown = roads.withPlaces(day, List.of(CLINIC));

        assertThat(warnings).map(Fault::toString).containsExactly("place \"sea\": wet", "place \"reef\": wet");
        TravelTimes times = grown.travel().between(grown.places());
        double none = TravelTimes.NO_WAY;
        assertThat(IntStream.range(0, 5).mapToObj(to -> times.seconds(2, to)))
                .containsExactly(120.0, none, 0.0, none, 120.0);
        assertThat(IntStream.range(0, 5).mapToObj(to -> times.seconds(4, to)))
                .containsExactly(360.0, none, 240.0, none, 0.0);
        assertThat(IntStream.range(0, 5).mapToObj(to -> times.metres(1, to)))
                .containsExactly(none, 0.0, none, none, none);
    }

    @Test
    void mostPlacesOrAnAddedPlaceOffTheRoadsAreRefused() {
        assertThatThrownBy(() -> roads.timed(day(DEPOT, place("sea", -1, 0), place("reef", -2, 0))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("\"sea\": wet", "\"reef\": wet");
        assertThatThrownBy(() -> roads.withPlaces(day(DEPOT, HOME), List.of(place("sea", -1, 0))))
                .hasMessage("place \"sea\": wet");
    }

    @Test
    void aPlaceThatTheSourceCannotUseIsNamed() {
        assertThatThrownBy(() -> roads.timed(day(place("sea", -1, 0), HOME)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("place \"sea\", the start of \"van\": wet");
        assertThatThrownBy(() -> roads.withPlaces(
                        day(DEPOT), List.of(Place.builder("nowhere").build())))
                .hasMessageStartingWith("place \"nowhere\": it has no coordinates");
    }

    @Test
    void aSourceThatFailsOrTalksNonsenseIsAnError() {
        highways.down = true;
        assertThatThrownBy(() -> roads.timed(day(DEPOT, HOME)))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("highways", "failed: closed for repairs");

        highways.down = false;
        highways.secondsPerDegree = Double.NaN;
        assertThatThrownBy(() -> roads.timed(day(DEPOT, HOME)))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("highways", "gave NaN");
    }

    @Test
    void aPathRunsFromDoorToDoorAndIsFetchedOnce() {
        assertThat(roads.path(DEPOT, HOME))
                .contains(List.of(new Coordinates(0, 1), new Coordinates(5, 5), new Coordinates(0, 2)))
                .isEqualTo(roads.path(DEPOT, HOME));
        assertThat(highways.log).containsExactly("open", "path");
    }

    private static Place place(String id, double lat, double lon) {
        return Place.builder(id).coordinates(new Coordinates(lat, lon)).build();
    }

    /** With a van at the first place. */
    private static Day day(Place... places) {
        FleetVehicle van = FleetVehicle.builder("van", places[0], places[0])
                .shifts(List.of(Window.of("7:00", "15:00")))
                .layouts(List.of(Load.of("seat", 4)))
                .build();
        return Day.builder().places(List.of(places)).vehicles(List.of(van)).build();
    }

    /** One road along each latitude, twice as slow westwards. South of the equator is sea. */
    private static final class Highways implements TravelSource, RoadNetwork {
        final List<String> log = new ArrayList<>();
        double secondsPerDegree = 60;
        boolean down;

        @Override
        public String name() {
            return "highways";
        }

        @Override
        public String description() {
            return "Straight roads from west to east.";
        }

        @Override
        public RoadNetwork open(ParameterValues parameters) throws IOException {
            if (down) {
                throw new IOException("closed for repairs");
            }
            log.add("open");
            return this;
        }

        @Override
        public TravelTimes times(TravelQuery query) {
            log.add(query.origins() + " to " + query.destinations());
            for (Place place : query.destinations()) {
                if (place.coordinates().orElseThrow().lat() < 0) {
                    throw new BadInputException(place.id(), "wet");
                }
            }
            return new TravelTimes() {
                @Override
                public double seconds(int from, int to) {
                    Coordinates start = query.origins().get(from).coordinates().orElseThrow();
                    Coordinates end = query.destinations().get(to).coordinates().orElseThrow();
                    double east = end.lon() - start.lon();
                    return start.lat() == end.lat() ? secondsPerDegree * Math.max(east, -2 * east) : NO_WAY;
                }

                @Override
                public double metres(int from, int to) {
                    return 10 * seconds(from, to);
                }
            };
        }

        @Override
        public Optional<List<Coordinates>> path(Place from, Place to) {
            log.add("path");
            return Optional.of(List.of(new Coordinates(5, 5)));
        }

        @Override
        public void close() {
            log.add("close");
        }
    }
}
