package rebus.cli.live;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.RuleContext;

/** Plugins whose shapes span routes. */
final class Shapes {
    private Shapes() {}

    static Constraint rule(String name, Consumer<RuleContext> shapes) {
        return new Rule(name, shapes);
    }

    static CostTerm term(String name, Consumer<CostContext> shapes) {
        return new Term(name, shapes);
    }

    /** A limit on the minutes that each vehicle of the fleet is out, over all its shifts. */
    static Constraint duty(int minutes) {
        return rule(
                "duty",
                context -> context.<String>totalLimit(
                        (route, amounts) -> amounts.add(
                                route.vehicle().id(), route.vehicle() instanceof Taxi ? 0 : route.minutes()),
                        vehicle -> minutes,
                        vehicle -> "the duty of " + vehicle));
    }

    /** The requests that pass a test may be declined at a price. */
    static CostTerm fare(double price, Predicate<Request> isOptional) {
        return term(
                "fare",
                context -> context.declineCost(
                        request -> isOptional.test(request) ? OptionalDouble.of(price) : OptionalDouble.empty()));
    }

    private static final class Rule extends DeclaredPlugin implements Constraint {
        private final Consumer<RuleContext> shapes;

        Rule(String name, Consumer<RuleContext> shapes) {
            super(name, "For a test.");
            this.shapes = shapes;
        }

        @Override
        public void bind(RuleContext context) {
            shapes.accept(context);
        }
    }

    private static final class Term extends DeclaredPlugin implements CostTerm {
        private final Consumer<CostContext> shapes;

        Term(String name, Consumer<CostContext> shapes) {
            super(name, "For a test.");
            this.shapes = shapes;
        }

        @Override
        public void bind(CostContext context) {
            shapes.accept(context);
        }
    }
}
