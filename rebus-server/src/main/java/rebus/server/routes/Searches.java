package rebus.server.routes;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import rebus.api.BadInputException;
import rebus.api.text.Durations;
import rebus.core.Search;
import rebus.io.json.Field;
import rebus.server.http.Call;
import rebus.server.http.HttpProblem;
import rebus.server.http.Limits;
import rebus.server.http.ProblemType;
import rebus.server.monitoring.PluginWatchdog;

/** Runs the searches that callers wait for, a few at a time. One core is left to the other calls. */
final class Searches {
    private static final Duration LONGEST = Duration.ofSeconds(Limits.SEARCH_SECONDS);

    private final Semaphore turns = new Semaphore(Limits.SEARCHES, true);
    private final Search search;
    private final Duration usual;
    private final PluginWatchdog watchdog;

    Searches(Duration usual, PluginWatchdog watchdog, BooleanSupplier stopping) {
        this.usual = usual;
        this.watchdog = watchdog;
        int threads = Math.max(1, Math.min(16, Runtime.getRuntime().availableProcessors() - 1));
        search = Search.standard().threads(threads).cancelWhen(stopping);
    }

    /** The time that a body asks for, or else the setting {@code search.time}. */
    Duration time(Field body) {
        return body.get("time").duration().map(Searches::checked).orElse(usual);
    }

    /** The time that a query asks for. */
    static Duration time(Call call, Duration otherwise) {
        try {
            return call.query("time")
                    .map(Durations::parse)
                    .map(Searches::checked)
                    .orElse(otherwise);
        } catch (BadInputException faulty) {
            throw new BadInputException("time", faulty.faults().get(0).message());
        }
    }

    private static Duration checked(Duration time) {
        if (time.compareTo(LONGEST) > 0) {
            throw new BadInputException(
                    "time", Durations.format(time) + " is too long; give " + Durations.format(LONGEST) + " at most");
        }
        return time;
    }

    /** Searches in a turn, and gives up if a plugin does not return. */
    <T> T run(Duration time, Function<Search, T> work) {
        return inTurn(time, timed -> watchdog.run(time, () -> work.apply(timed)));
    }

    /** For work that also reads or stores, and so has only its parts watched. */
    <T> T inTurn(Duration time, Function<Search, T> work) {
        try {
            if (!turns.tryAcquire(Limits.SEARCH_SECONDS, TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return work.apply(search.time(time));
        } finally {
            turns.release();
        }
    }

    private static HttpProblem busy() {
        return new HttpProblem(ProblemType.BUSY, "other days are being planned; try again shortly")
                .withHeader("Retry-After", "10");
    }
}
