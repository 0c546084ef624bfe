package rebus.studies.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import rebus.api.day.Day;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.studies.findings.Estimate;
import rebus.studies.generator.DayGenerator;

/**
 * Tests the claim of section 6, that the time of insertion grows with the square of the jobs and linearly with the
 * vehicles, by fitting {@code time = c * jobs^a * vehicles^b}.
 *
 * @param timings every number of jobs with every number of vehicles
 */
public record Growth(List<Timing> timings) {
    /** The paper's exponent for jobs. */
    public static final int CLAIMED_FOR_JOBS = 2;

    /** The paper's exponent for vehicles. */
    public static final int CLAIMED_FOR_VEHICLES = 1;

    // Around the paper's 300 jobs and from its 24 vehicles up, so that the smallest fleet still carries most jobs.
    private static final List<Integer> JOBS = List.of(50, 100, 200, 400);
    private static final List<Integer> VEHICLES = List.of(24, 48, 96);
    private static final int ROUNDS = 7;

    /**
     * The time of one size of day.
     *
     * @param jobs its requests
     * @param vehicles its vehicles
     * @param millis the least of several rounds, since noise and a cold compiler only ever add time
     */
    public record Timing(int jobs, int vehicles, double millis) {}

    /** Times a planner's insertion on generated days without taxis. Nothing else should be running. */
    public static Growth measure(Planner planner) {
        List<Day> days = new ArrayList<>();
        for (int jobs : JOBS) {
            for (int vehicles : VEHICLES) {
                Day day = DayGenerator.copenhagen()
                        .requests(jobs)
                        .vehicles(vehicles)
                        .generate(1);
                days.add(day.toBuilder().taxis(List.of()).build());
            }
        }
        List<Timing> timings = new ArrayList<>();
        days.forEach(day -> timings.add(time(planner, day)));
        for (int round = 1; round < ROUNDS; round++) {
            for (int size = 0; size < days.size(); size++) {
                Timing again = time(planner, days.get(size));
                if (again.millis() < timings.get(size).millis()) {
                    timings.set(size, again);
                }
            }
        }
        return new Growth(timings);
    }

    private static Timing time(Planner planner, Day day) {
        double millis = planner.plan(day, Search.none()).run().constructionMillis();
        return new Timing(day.requests().size(), day.vehicles().size(), millis);
    }

    /** The exponent a. */
    public Estimate ofJobs() {
        return exponent(centredLogs(Timing::jobs));
    }

    /** The exponent b. */
    public Estimate ofVehicles() {
        return exponent(centredLogs(Timing::vehicles));
    }

    /** An exponent against the paper's, in words. */
    public static String verdict(Estimate exponent, int claimed) {
        if (exponent.isBelow(claimed)) {
            return "grows more slowly than claimed";
        }
        return exponent.isAbove(claimed) ? "grows faster than claimed" : "agrees with the claim";
    }

    /** In a full grid the two factors are uncorrelated, so least squares gives each slope by itself. */
    private Estimate exponent(double[] factor) {
        double[] time = centredLogs(Timing::millis);
        double[] jobs = centredLogs(Timing::jobs);
        double[] vehicles = centredLogs(Timing::vehicles);
        double unexplained =
                dot(time, time) - slope(jobs, time) * dot(jobs, time) - slope(vehicles, time) * dot(vehicles, time);
        int freedom = timings.size() - 3;
        double error = Math.sqrt(Math.max(0, unexplained) / freedom / dot(factor, factor));
        return Estimate.withError(slope(factor, time), error, freedom);
    }

    private double[] centredLogs(ToDoubleFunction<Timing> value) {
        double mean =
                timings.stream().mapToDouble(value).map(Math::log).average().orElseThrow();
        return timings.stream()
                .mapToDouble(value)
                .map(each -> Math.log(each) - mean)
                .toArray();
    }

    private static double slope(double[] factor, double[] time) {
        return dot(factor, time) / dot(factor, factor);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
