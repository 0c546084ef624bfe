package rebus.server;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.TravelQuery;
import rebus.api.plugin.TravelSource;

/** Plugins as a stranger might write them. */
final class TestPlugins {
    private TestPlugins() {}

    /** Fails with a message that names the rider. */
    static final class Tattler extends DeclaredPlugin implements CostTerm {
        Tattler() {
            super("tattler", "Fails.");
        }

        @Override
        public void bind(CostContext context) {
            context.assignmentCost((vehicle, request) -> {
                throw new IllegalStateException(
                        "No price for " + request.attributes().asMap()
                                + request.from().attributes().asMap());
            });
        }
    }

    /** Stands in for a heap that is too small for more than ten requests. */
    static final class Glutton extends DeclaredPlugin implements CostTerm {
        Glutton() {
            super("glutton", "Runs out of memory.");
        }

        @Override
        public void bind(CostContext context) {
            if (context.day().requests().size() > 10) {
                throw new OutOfMemoryError();
            }
        }
    }

    /** Does not return from pricing a request whose id is "trap", or on demand any. */
    static final class Spinner extends DeclaredPlugin implements CostTerm {
        volatile boolean hangsInAll;
        volatile boolean released;

        Spinner() {
            super("spinner", "Never returns.");
        }

        @Override
        public void bind(CostContext context) {
            context.assignmentCost((vehicle, request) -> {
                // It does not heed an interrupt, as an endless loop would not.
                while (!released && (hangsInAll || request.id().equals("trap"))) {
                    Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(5));
                }
                return 0;
            });
        }
    }

    /** Charges for each rider. */
    static final class Levy extends DeclaredPlugin implements CostTerm {
        static final Parameter<Double> AMOUNT = Parameter.number("amount", 7, "For each request");
        static final Parameter<String> TABLE = Parameter.text("table", "none", "A file of amounts");

        Levy() {
            super("levy", "Charges for each rider.", AMOUNT, TABLE);
        }

        @Override
        public void bind(CostContext context) {
            double amount = context.get(AMOUNT);
            context.assignmentCost((vehicle, request) -> amount);
        }
    }

    /** Streets on a grid, slower northwards. It counts the cells that it is asked for. */
    static final class Grid extends DeclaredPlugin implements TravelSource, RoadNetwork {
        final AtomicInteger cells = new AtomicInteger();

        Grid() {
            super("grid", "Streets on a grid.");
        }

        @Override
        public RoadNetwork open(ParameterValues parameters) {
            return this;
        }

        @Override
        public TravelTimes times(TravelQuery query) {
            cells.addAndGet(query.origins().size() * query.destinations().size());
            return new TravelTimes() {
                @Override
                public double seconds(int from, int to) {
                    return metres(from, to)
                            / (at(query.origins().get(from)).lat()
                                            < at(query.destinations().get(to)).lat()
                                    ? 7
                                    : 11);
                }

                @Override
                public double metres(int from, int to) {
                    Coordinates start = at(query.origins().get(from));
                    Coordinates end = at(query.destinations().get(to));
                    return 90_000 * (Math.abs(start.lat() - end.lat()) + Math.abs(start.lon() - end.lon()));
                }
            };
        }

        @Override
        public Optional<List<Coordinates>> path(Place from, Place to) {
            return Optional.of(List.of(at(from), new Coordinates(at(from).lat(), at(to).lon()), at(to)));
        }

        private static Coordinates at(Place place) {
            return place.coordinates().orElseThrow();
        }
    }
}
