package rebus.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.ExportContext;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimedRoute;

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

    static PlanStatistic statistic(ToDoubleFunction<List<TimedRoute>> measure) {
        final class Figure extends DeclaredPlugin implements PlanStatistic {
            Figure() {
                super("tested", "A statistic.");
            }

            @Override
            public double measure(List<TimedRoute> routes, DayContext context) {
                return measure.applyAsDouble(routes);
            }
        }
        return new Figure();
    }

    static ExportFormat format(String extension, Function<ExportContext, String> text) {
        final class Format extends DeclaredPlugin implements ExportFormat {
            Format() {
                super("tested", "A format.");
            }

            @Override
            public String extension() {
                return extension;
            }

            @Override
            public void write(ExportContext context, OutputStream out) throws IOException {
                out.write(text.apply(context).getBytes(UTF_8));
            }
        }
        return new Format();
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
