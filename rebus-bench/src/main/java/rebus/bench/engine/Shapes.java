package rebus.bench.engine;

import java.util.function.Consumer;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.RuleContext;

/** Makes a plugin of a few shapes. */
final class Shapes {
    private Shapes() {}

    static Plugin term(String name, Consumer<CostContext> shapes) {
        return new Term(name, shapes);
    }

    static Plugin rule(String name, Consumer<RuleContext> shapes) {
        return new Site(name, shapes);
    }

    private static final class Term extends DeclaredPlugin implements CostTerm {
        private final Consumer<CostContext> shapes;

        Term(String name, Consumer<CostContext> shapes) {
            super(name, "A cost for the benchmark.");
            this.shapes = shapes;
        }

        @Override
        public void bind(CostContext context) {
            shapes.accept(context);
        }
    }

    private static final class Site extends DeclaredPlugin implements Constraint {
        private final Consumer<RuleContext> shapes;

        Site(String name, Consumer<RuleContext> shapes) {
            super(name, "A rule for the benchmark.");
            this.shapes = shapes;
        }

        @Override
        public void bind(RuleContext context) {
            shapes.accept(context);
        }
    }
}
