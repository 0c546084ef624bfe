package rebus.testkit;

import java.util.List;
import rebus.api.day.Taxi;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Leg;
import rebus.api.plugin.Plugin;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.VehicleSupply;
import rebus.core.Planner;
import rebus.core.Plugins;

/** The least that makes a plan worth the name. The kit cannot use the built-in plugins, which it also tests. */
final class Companions {
    private Companions() {}

    static Planner plannerOf(Subject subject, String timing) {
        Plugins plugins =
                Plugins.none().with(subject.plugin(), new Punctuality(), new Minutes(), new Tariffs(subject.plugin()));
        return Planner.of(plugins, subject.settings().with("timing", timing));
    }

    /** Windows, and so waits. */
    static final class Punctuality extends DeclaredPlugin implements Constraint {
        Punctuality() {
            super("testkit-windows", "Keeps the requests' windows.");
        }

        @Override
        public void bind(RuleContext context) {
            context.timeLimits((request, limits) -> {
                request.pickup().ifPresent(limits::pickupWithin);
                request.dropoff().ifPresent(limits::dropoffWithin);
            });
        }
    }

    /** A reason to prefer one route to another. */
    static final class Minutes extends DeclaredPlugin implements CostTerm {
        Minutes() {
            super("testkit-driving", "Minutes of driving.");
        }

        @Override
        public void bind(CostContext context) {
            context.legCost(Leg::minutes);
        }
    }

    /** The day's tariffs, unless the plugin under test is a supply itself. */
    static final class Tariffs extends DeclaredPlugin implements VehicleSupply {
        private final boolean offers;

        Tariffs(Plugin tested) {
            super("testkit-taxis", "The day's taxis.");
            offers = !(tested instanceof VehicleSupply);
        }

        @Override
        public List<Taxi> offer(DayContext context) {
            return offers ? context.day().taxis() : List.of();
        }
    }
}
