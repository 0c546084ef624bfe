package rebus.cli.commands;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rebus.core.Search;

/** The options that say how hard to look for a better plan. */
final class SearchOptions {
    private final Invocation invocation;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Improve for this long, such as 10s or 2m; 0 is insertion alone. Default: the setting"
                    + " search.time.")
    @Nullable
    Duration time;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Improve for N steps instead. The same input, seed and threads give the same routes.")
    @Nullable
    Long iterations;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    @Nullable
    Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices. Default: 1.")
    long seed = 1;

    SearchOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    Search search() {
        if (time != null && iterations != null) {
            invocation.terminal().warn(invocation.program() + ": --time is ignored, since --iterations is given");
        }
        Search search = Search.standard().seed(seed);
        search = time == null ? search : search.time(time);
        search = iterations == null ? search : search.iterations(iterations);
        return threads == null ? search : search.threads(threads);
    }
}
