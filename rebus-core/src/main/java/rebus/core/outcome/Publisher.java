package rebus.core.outcome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rebus.api.day.ClockTime;
import rebus.api.day.Job;
import rebus.api.day.SlowHours;
import rebus.api.plan.Cost;
import rebus.api.plan.Plan;
import rebus.api.plan.Route;
import rebus.api.plan.Statistic;
import rebus.api.plan.Statistics;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.core.insertion.Schedule;
import rebus.core.problem.Carrier;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.route.Draft;
import rebus.core.route.RouteAmounts;
import rebus.core.route.Router;
import rebus.core.route.TotalSums;
import rebus.core.route.Tour;
import rebus.core.travel.TravelRecord;

/** Gathers timed drafts into a plan, with their cost and statistics. */
public final class Publisher {
    private final Router router;
    private final Problem problem;
    private final List<Route> routes = new ArrayList<>();
    private final double[] terms;
    private final PluginFigures ofPlugins;
    private final List<RouteAmounts> amounts = new ArrayList<>();
    private final Tally fleet = new Tally();
    private final Map<String, Tally> vehicles = new LinkedHashMap<>();

    public Publisher(Router router) {
        this.router = router;
        problem = router.problem;
        ofPlugins = new PluginFigures(problem);
        terms = new double[problem.configuration.terms().size()];
        problem.day.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), new Tally()));
    }

    /** The plan of a schedule, with reasons for the requests that it leaves out. None of those may fit anywhere. */
    public static Plan.Builder publish(Schedule schedule, Router router) {
        Publisher publisher = new Publisher(router);
        publisher.addAll(schedule);
        Arrays.stream(schedule.unserved()).forEach(publisher::addLeftOut);
        Refusals refusals = new Refusals(router, schedule);
        return publisher
                .plan()
                .unserved(Arrays.stream(schedule.unserved())
                        .mapToObj(request -> Unserved.builder(
                                        router.problem.request(request).id())
                                .status(
                                        router.problem.declines.isOptional(request)
                                                ? Unserved.Status.DECLINED
                                                : Unserved.Status.UNSERVED)
                                .reasons(refusals.of(request))
                                .build())
                        .toList());
    }

    /** Adds the tours that are driven. New hires come last, and are numbered in order of time. */
    public void addAll(Schedule schedule) {
        router.lookAt(schedule.others());
        List<Tour> hires = new ArrayList<>();
        for (int slot = 0; slot < schedule.slots(); slot++) {
            Tour tour = schedule.tour(slot);
            if (slot >= problem.shifts.size() && !tour.isIdle()) {
                hires.add(tour);
            } else if (!tour.isIdle() || tour.shift.past().stops > 0) {
                add(tour, tour.shift.name);
            }
        }
        hires.sort(Comparator.<Tour>comparingInt(
                        hire -> problem.nodes.target[hire.node[1]] + problem.nodes.target[hire.node[1] + 1])
                .thenComparingInt(hire -> hire.node[1]));
        HireNames names = new HireNames(problem);
        hires.forEach(hire -> add(hire, names.next(hire.shift.name)));
    }

    /** Charges for a request that is in no route, if it is optional. */
    public void addLeftOut(int request) {
        if (problem.declines.isOptional(request)) {
            problem.declines.itemise(request, terms);
        }
    }

    private void add(Tour tour, String name) {
        router.time(tour);
        addDraft(name);
    }

    /** Adds the router's timed draft. */
    public void addDraft(String name) {
        addDraft(name, router.itemise(), 0);
    }

    /** The same for a draft that is driven even if it has no request, as for a no-show, and of whose stops some have been made. */
    public void addDriven(String name, int made) {
        addDraft(name, router.itemiseDriven(), made);
    }

    private void addDraft(String name, double[] own, int made) {
        Chances chances = new Chances(router, made);
        routes.add(route(router, name, chances));
        Arrays.setAll(terms, term -> terms[term] + own[term]);
        ofPlugins.add(router.view);
        amounts.add(router.amounts());
        Tally vehicle = vehicles.get(router.draft.shift().carrier.vehicle.id());
        if (vehicle != null) {
            fleet.add(router, chances);
            vehicle.add(router, chances);
        }
    }

    /** The plan so far, but for its unserved requests. */
    public Plan.Builder plan() {
        Map<String, Map<Statistic, Double>> figures = new LinkedHashMap<>();
        vehicles.forEach((id, tally) -> figures.put(id, tally.figures()));
        return Plan.builder()
                .routes(routes)
                .cost(cost(problem, termsWithTotals()))
                .statistics(Statistics.of(fleet.figures(), figures).with(ofPlugins.figures()))
                .slowHours(SlowHours.of(problem.day))
                .settings(TravelRecord.addedTo(problem.configuration.recorded(), problem.day));
    }

    private double[] termsWithTotals() {
        double[] all = terms.clone();
        TotalSums sums = new TotalSums();
        amounts.forEach(route -> sums.add(route, 1));
        TotalSums.keysOf(amounts).forEach(key -> key.itemise(sums.of(key), all));
        return all;
    }

    /** Amounts from {@link Router#itemise}, by the names of their terms. */
    public static Cost cost(Problem problem, double[] amounts) {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (String term : problem.binding.termNames()) {
            byName.put(term, amounts[byName.size()]);
        }
        return Cost.of(byName);
    }

    /** The router's timed draft as a route. */
    public static Route route(Router router, String name) {
        return route(router, name, new Chances(router, 0));
    }

    private static Route route(Router router, String name, Chances chances) {
        Draft draft = router.draft;
        Carrier carrier = draft.shift().carrier;
        Nodes nodes = router.problem.nodes;
        int hidden = draft.shift().hiddenEnds();
        List<Stop> stops = new ArrayList<>(draft.size());
        for (int k = hidden; k < draft.size() - hidden; k++) {
            Job job = nodes.job[draft.node[k]];
            Stop.Builder stop = Stop.builder(nodes.kind[draft.node[k]])
                    .job(job == null ? null : job.id())
                    .place(draft.placeAt(k).id())
                    .arrive(ClockTime.nearest(router.times.arrive[k]))
                    .begin(ClockTime.nearest(router.times.begin[k]))
                    .depart(ClockTime.nearest(router.times.depart[k]));
            stops.add(chances.addTo(stop, k).build());
        }
        return Route.builder(name)
                .shift(draft.shift().number)
                .taxi(carrier.isTaxi ? carrier.vehicle.id() : null)
                .stops(stops)
                .build();
    }
}
