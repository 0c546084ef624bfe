package rebus.core.route;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Request;
import rebus.core.binding.Charges;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;
import rebus.core.binding.PriceSource;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.settings.Timing;

/** One thread's tables of the prices on time. The plugins are asked about a vehicle or request when it is first timed. */
final class Pricings {
    private final Problem problem;
    private final @Nullable Pricing[] byCarrier;
    private final Map<List<Object>, Table> tables = new HashMap<>();
    private @Nullable SoloProbe probe;

    Pricings(Problem problem) {
        this.problem = problem;
        byCarrier = new Pricing[problem.carriers.size()];
    }

    Pricing of(Carrier carrier) {
        Pricing pricing = byCarrier[carrier.index];
        return pricing != null ? pricing : add(carrier);
    }

    private Pricing add(Carrier carrier) {
        Charges charges = carrier.charges;
        Table table = tables.computeIfAbsent(
                List.of(
                        charges.requestPrices(),
                        charges.misses(),
                        charges.spreads(),
                        charges.stops(),
                        charges.routes(),
                        carrier.isTaxi),
                alike -> new Table(carrier));
        Pricing pricing = new Pricing(
                carrier, !problem.binding.rules().routes().isEmpty(), problem.places.periods() != null, table);
        byCarrier[carrier.index] = pricing;
        return pricing;
    }

    /** The prices by node, which carriers share if they are charged alike. */
    final class Table {
        private final Carrier sample;
        private @Nullable StopPrices[] byNode = new StopPrices[0];

        private final Function<Request, StopPrices[]> ask;

        private Table(Carrier sample) {
            this.sample = sample;
            Function<Request, StopPrices[]> anew = request -> pricesOf(Nodes.request(problem.nodeOf(request.id())));
            // Guides depend on the problem's shifts.
            boolean hasGuides = !sample.charges.stops().isEmpty()
                    || !sample.charges.routes().isEmpty()
                    || !problem.binding.rules().routes().isEmpty();
            ask = hasGuides ? anew : problem.binding.rememberingPrices(sample.vehicle, anew);
        }

        StopPrices of(int node) {
            StopPrices prices = node < byNode.length ? byNode[node] : null;
            return prices != null ? prices : fill(node);
        }

        private StopPrices fill(int node) {
            if (byNode.length == 0) {
                byNode = new StopPrices[problem.nodes.size()];
            }
            if (!problem.nodes.isRider(node)) {
                byNode[node] = StopPrices.NONE;
                return StopPrices.NONE;
            }
            int request = Nodes.request(node);
            StopPrices[] both = ask.apply(problem.request(request));
            System.arraycopy(both, 0, byNode, Nodes.pickup(request), 2);
            return both[node - Nodes.pickup(request)];
        }

        private StopPrices[] pricesOf(int request) {
            List<Hinge> hinges = PriceSource.hinges(sample.charges.requestPrices(), problem.request(request));
            List<Guide> guides = guides(request);
            StopPrices pickup = new StopPrices(
                    hinges,
                    Subject.PICKUP,
                    guides.get(0),
                    MissPrices.of(problem, sample.charges, Nodes.pickup(request)));
            StopPrices dropoff = new StopPrices(
                    hinges,
                    Subject.DROPOFF,
                    guides.get(1),
                    MissPrices.of(problem, sample.charges, Nodes.dropoff(request)));
            return new StopPrices[] {pickup, dropoff};
        }

        private List<Guide> guides(int request) {
            if (problem.configuration.timing() != Timing.CHEAPEST || !Pricings.this.of(sample).isOpaque) {
                return SoloProbe.NOTHING;
            }
            if (probe == null) {
                probe = new SoloProbe(problem);
            }
            return probe.guides(request, carrier -> Pricings.this.of(carrier).stops == this);
        }
    }
}
