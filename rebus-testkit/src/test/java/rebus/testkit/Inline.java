package rebus.testkit;

import java.util.function.Consumer;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.RuleContext;

/** Plugins that are written in the test that uses them. */
final class Inline {
    private Inline() {}

    static CostTerm term(Consumer<CostContext> shapes, Parameter<?>... parameters) {
        final class Term extends DeclaredPlugin implements CostTerm {
            Term() {
                super("tested", "A term.", parameters);
            }

            @Override
            public void bind(CostContext context) {
                shapes.accept(context);
            }
        }
        return new Term();
    }

    static Constraint rule(Consumer<RuleContext> shapes) {
        final class Rule extends DeclaredPlugin implements Constraint {
            Rule() {
                super("tested", "A rule.");
            }

            @Override
            public void bind(RuleContext context) {
                shapes.accept(context);
            }
        }
        return new Rule();
    }
}
