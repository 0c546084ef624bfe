package rebus.bench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;
import rebus.bench.Table;
import rebus.core.Settings;
import rebus.server.Server;

/**
 * Times calls over HTTP to a large agency and to one with a tenth of its riders and days, in turn. Both have the same trips
 * on the day that is made. Searches are for riders and homes that both have, typed in part or with a slip.
 */
@Command(name = "agency", description = "Finding a rider or an address, and making a day, as an agency grows tenfold.")
public final class AgencyBenchmark implements Callable<Integer> {
    private static final int SMALLER_BY = 10;

    private final String token = UUID.randomUUID().toString();
    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

    @Option(names = "--riders", paramLabel = "N", description = "Those of the large agency, each with a home.")
    private int riders = 20_000;

    @Option(names = "--days", paramLabel = "N", description = "Its closed days.")
    private int days = 365;

    @Option(names = "--past-trips", paramLabel = "N", description = "The single trips of each of those.")
    private int pastTrips = 50;

    @Option(names = "--trips", paramLabel = "N", description = "The standing trips of the day that is made.")
    private int trips = 300;

    @Option(names = "--searches", paramLabel = "N", description = "How many are timed, after as many to warm up.")
    private int searches = 1500;

    @Option(names = "--makings", paramLabel = "N", description = "Likewise, for making the day.")
    private int makings = 15;

    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Keeps the agencies there for later runs, as filling them takes minutes.")
    private @Nullable Path kept;

    private interface Timed {
        double millis(Caller caller, int round) throws IOException;
    }

    @Override
    public Integer call() throws IOException {
        if (riders / SMALLER_BY < trips) {
            throw new BadInputException("--riders", "each trip needs a rider; give " + SMALLER_BY * trips + " or more");
        }
        Path folder = kept == null
                ? Files.createTempDirectory("rebus-bench")
                : kept.resolve(riders + "-" + days + "-" + pastTrips + "-" + trips);
        try {
            fill(folder.resolve("small"), riders / SMALLER_BY, days / SMALLER_BY);
            fill(folder.resolve("large"), riders, days);
            try (Server small = start(folder.resolve("small"));
                    Server large = start(folder.resolve("large"))) {
                System.out.println(measure(new Caller(small.url(), token), new Caller(large.url(), token)));
            }
        } finally {
            if (kept == null) {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        }
        return 0;
    }

    private Server start(Path folder) {
        Map<String, String> settings =
                Map.of("server.firstSearch", "0", "server.callsPerSecond", "100000", "live.replanEvery", "0");
        return Server.builder()
                .port(0)
                .data(folder)
                .token(token)
                .settings(Settings.none().with(settings))
                .start();
    }

    private void fill(Path folder, int riderCount, int dayCount) throws IOException {
        if (Files.exists(folder.resolve("filled"))) {
            return;
        }
        try (Server server = start(folder)) {
            new GeneratedAgency(new Caller(server.url(), token), today).fill(riderCount, dayCount, pastTrips, trips);
        }
        Files.createFile(folder.resolve("filled"));
    }

    private Table measure(Caller small, Caller large) throws IOException {
        Table table = new Table(
                "Median, ms",
                Table.number(Math.floorDiv(riders, SMALLER_BY), 0) + " riders, " + days / SMALLER_BY + " days",
                Table.number(riders, 0) + " riders, " + days + " days",
                "Ratio");
        List<Caller> both = List.of(small, large);
        row(table, "Finding a rider", searches, both, search("agency/riders?limit=8&q=", GeneratedAgency::name));
        row(table, "Finding an address", searches, both, search("addresses?q=", GeneratedAgency::address));
        row(table, "Making a day", makings, both, (caller, round) -> {
            String day = GeneratedAgency.API + "days/made";
            double millis = caller.millis("POST", day + "/from-agency", GeneratedAgency.order(today));
            caller.call("DELETE", day);
            return millis;
        });
        return table;
    }

    private Timed search(String path, IntFunction<String> texts) {
        return (caller, round) -> {
            String whole = texts.apply(round % (riders / SMALLER_BY));
            String typed = switch (round % 3) {
                case 0 -> whole;
                case 1 -> whole.substring(0, 3 + round / 3 % (whole.length() - 3));
                default -> whole.substring(0, whole.length() - 3) + whole.substring(whole.length() - 2);
            };
            return caller.millis("GET", GeneratedAgency.API + path + URLEncoder.encode(typed, UTF_8), new byte[0]);
        };
    }

    private static void row(Table table, String name, int rounds, List<Caller> both, Timed call) throws IOException {
        double[][] millis = new double[2][rounds];
        for (int round = 0; round < 2 * rounds; round++) {
            for (int turn = 0; turn < 2; turn++) {
                int side = (round + turn) % 2;
                millis[side][round % rounds] = call.millis(both.get(side), round);
            }
        }
        double small = Quantiles.median().compute(millis[0]);
        double large = Quantiles.median().compute(millis[1]);
        table.row(name, Table.number(small, 2), Table.number(large, 2), Table.number(large / small, 2));
    }
}
