package rebus.core.settings;

import java.io.IOException;
import java.util.List;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;
import rebus.api.plugin.RoadNetwork;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TravelSource;

/** Plugins that only declare things. */
final class Declared {
    record Term(String name, List<Parameter<?>> parameters) implements CostTerm {
        @Override
        public String description() {
            return "A term";
        }

        @Override
        public void bind(CostContext context) {}
    }

    record Rule(String name, List<Parameter<?>> parameters) implements Constraint {
        @Override
        public String description() {
            return "A rule";
        }

        @Override
        public void bind(RuleContext context) {}
    }

    record Source(String name, List<Parameter<?>> parameters) implements TravelSource {
        @Override
        public String description() {
            return "A source";
        }

        @Override
        public RoadNetwork open(ParameterValues values) throws IOException {
            throw new IOException("Settings never open a source");
        }
    }

    private Declared() {}
}
