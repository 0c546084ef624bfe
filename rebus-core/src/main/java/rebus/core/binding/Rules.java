package rebus.core.binding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Day;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plugin.Amounts;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.Links;
import rebus.api.plugin.RuleContext;
import rebus.api.plugin.TimeLimits;
import rebus.api.plugin.TimedRoute;
import rebus.core.settings.Configured;

/** The shapes that the constraints gave. They hold for every vehicle. */
public final class Rules {
    private final List<Rule<Assignment>> admissions = new ArrayList<>();
    private final List<Rule<Loading>> loads = new ArrayList<>();
    private final List<Rule<TimedRoute>> routes = new ArrayList<>();
    private final List<BiConsumer<Request, List<Limit>>> limits = new ArrayList<>();
    private final List<BoundDay> limiters = new ArrayList<>();
    private final Function<Request, List<Limit>> limitsOf;

    private final List<BiConsumer<Request, List<Link>>> links = new ArrayList<>();
    private final List<BoundDay> linkers = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();
    private final ExtraTimes extraTimes;
    private final PlaceIndex places;

    Rules(List<Configured<Constraint>> constraints, Day day, PlaceIndex places, Probe probe, Answers answers) {
        extraTimes = new ExtraTimes(probe);
        List<Context> contexts = new ArrayList<>();

        limitsOf = answers.remembering(Limit.class, this::areLimitsOfTheDay, this::askLimits);
        for (Configured<Constraint> constraint : constraints) {
            Context context = new Context(constraint, day, places, probe);
            context.plugin.run(() -> constraint.plugin().bind(context));
            contexts.add(context);
        }
        this.places = extraTimes.addedTo(places);
        contexts.forEach(context -> context.setPlaces(this.places));
    }

    /** The places that they were bound to, with the setups that they add. */
    public PlaceIndex places() {
        return places;
    }

    public ExtraTimes extraTimes() {
        return extraTimes;
    }

    public List<Rule<Assignment>> admissions() {
        return admissions;
    }

    public List<Rule<Loading>> loads() {
        return loads;
    }

    public List<Rule<TimedRoute>> routes() {
        return routes;
    }

    /** Every limit on the times of a request. */
    public List<Limit> limitsOf(Request request) {
        return limitsOf.apply(request);
    }

    boolean areLimitsOfTheDay() {
        return limiters.stream().anyMatch(context -> context.hasShownDay);
    }

    private List<Limit> askLimits(Request request) {
        List<Limit> found = new ArrayList<>(3);
        for (BiConsumer<Request, List<Limit>> source : limits) {
            source.accept(request, found);
        }
        return found;
    }

    /** Whether a request's links may depend on the rest of the day. */
    public boolean areLinksOfTheDay() {
        return linkers.stream().anyMatch(context -> context.hasShownDay);
    }

    /** The links that a request states. Nothing holds up one that continues a stranded rider's trip. */
    public List<Link> linksOf(Request request) {
        if (request.continues().isPresent()) {
            return List.of();
        }
        List<Link> found = new ArrayList<>(0);
        for (BiConsumer<Request, List<Link>> source : links) {
            source.accept(request, found);
        }
        return found;
    }

    public List<Total> totals() {
        return totals;
    }

    private final class Context extends BoundDay implements RuleContext {
        private final Caller plugin;
        private final Probe probe;

        Context(Configured<Constraint> constraint, Day day, PlaceIndex places, Probe probe) {
            super(day, places, constraint.values());
            this.plugin = new Caller(constraint);
            this.probe = probe;
        }

        @Override
        public void admission(BiPredicate<Vehicle, Request> admits, BiFunction<Vehicle, Request, String> refusal) {
            admissions.add(new Rule<>(
                    plugin,
                    "admission",
                    probe,
                    pair -> admits.test(pair.vehicle(), pair.request()),
                    pair -> refusal.apply(pair.vehicle(), pair.request())));
        }

        @Override
        public void timeLimits(BiConsumer<Request, TimeLimits> source) {
            limiters.add(this);
            ToDoubleFunction<LimitQuestion> ask =
                    probe.around(plugin, "time limits", (LimitQuestion question) -> question.putTo(source));
            limits.add((request, found) -> plugin.run(() -> {
                double unusedDigest = ask.applyAsDouble(new LimitQuestion(plugin.name(), request, found));
            }));
        }

        @Override
        public <T> void extraBoarding(Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
            extraTimes.addHandling(plugin, StopKind.PICKUP, trait, time);
        }

        @Override
        public <T> void extraAlighting(Function<Vehicle, T> trait, BiFunction<T, Request, Duration> time) {
            extraTimes.addHandling(plugin, StopKind.DROPOFF, trait, time);
        }

        @Override
        public void extraSetup(Function<Place, Duration> time) {
            limiters.add(this);
            extraTimes.addSetup(plugin, time);
        }

        @Override
        public void loadRule(BiPredicate<Vehicle, Load> fits, BiFunction<Vehicle, Load, String> refusal) {
            loads.add(new Rule<>(
                    plugin,
                    "load rule",
                    probe,
                    pair -> fits.test(pair.vehicle(), pair.load()),
                    pair -> refusal.apply(pair.vehicle(), pair.load())));
        }

        @Override
        public <K> void totalLimit(
                BiConsumer<TimedRoute, Amounts<K>> amounts, ToDoubleFunction<K> most, Function<K, String> words) {
            totals.add(Total.limited(List.of(plugin.name(), totals.size()), plugin, probe, amounts, most, words));
        }

        @Override
        public void links(BiConsumer<Request, Links> source) {
            linkers.add(this);
            ToDoubleFunction<LinkQuestion> ask =
                    probe.around(plugin, "links", (LinkQuestion question) -> question.putTo(source));
            links.add((request, found) -> plugin.run(() -> {
                double unusedDigest = ask.applyAsDouble(new LinkQuestion(plugin.name(), request, found));
            }));
        }

        @Override
        public void routeRule(Predicate<TimedRoute> allows, Function<TimedRoute, String> refusal) {
            routes.add(new Rule<>(plugin, "route rule", probe, allows, refusal));
        }
    }
}
