package rebus.bench.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.bench.Table;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.json.DayWriter;
import rebus.io.json.Json;
import rebus.server.Server;
import rebus.studies.generator.DayGenerator;

/**
 * Times bookings over HTTP in turn with a call that only writes one row, that of a new token. A generated day opens with four
 * fifths of its requests, and the rest are booked; this is repeated on new days. The background search never pauses for
 * more than a tenth of a second.
 */
@Command(name = "server", description = "A booking over HTTP against a bare durable write, and reopening a long day.")
public final class ServerBenchmark implements Callable<Integer> {
    private static final String DAY = "/api/v1/days/benchmark";
    private static final byte[] NEW_TOKEN = "{\"role\": \"viewer\"}".getBytes(UTF_8);
    private static final Pattern SEARCHES = Pattern.compile("(?m)^rebus_background_replans_total (\\d+)");
    private static final int REOPENINGS = 3;

    private final String token = UUID.randomUUID().toString();

    @Option(names = "--requests", split = ",", paramLabel = "N", description = "The sizes of day; 0 for none.")
    private int[] sizes = {300, 3000};

    @Option(names = "--bookings", paramLabel = "N", description = "How many are timed, after as many to warm up.")
    private int bookings = 1200;

    @Option(names = "--commands", paramLabel = "N", description = "The length of the day that is reopened; 0 for none.")
    private int commands = 10_000;

    @Option(names = "--database", paramLabel = "JDBC_URL", description = "PostgreSQL instead of SQLite.")
    private @Nullable String database;

    @Override
    public Integer call() throws IOException {
        Path folder = Files.createTempDirectory("rebus-bench");
        try {
            Table table = new Table(
                    "Requests",
                    "Booking, median ms",
                    "Booking, p99 ms",
                    "One row, median ms",
                    "One row, p99 ms",
                    "Ratio of p99",
                    "Searches");
            for (int requests : sizes) {
                if (requests > 0) {
                    timeBookings(folder, requests, table);
                }
            }
            System.out.println(table);
            if (commands > 0) {
                System.out.println(timeReopening(folder));
            }
        } finally {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        return 0;
    }

    private Server start(Path folder, String replanEvery) {
        Map<String, String> settings = Map.of(
                "server.firstSearch",
                "0",
                "server.callsPerSecond",
                "100000",
                "search.time",
                "0.2s",
                "live.replanEvery",
                replanEvery);
        return Server.builder()
                .port(0)
                .data(folder)
                .database(database)
                .token(token)
                .settings(Settings.none().with(settings))
                .start();
    }

    private void timeBookings(Path folder, int requests, Table table) throws IOException {
        List<Double> booked = new ArrayList<>();
        List<Double> written = new ArrayList<>();
        try (Server server = start(folder, "0.001s")) {
            Caller caller = new Caller(server.url(), token);
            for (int seed = 1; booked.size() < 2 * bookings; seed++) {
                Day day = DayGenerator.copenhagen().requests(requests).generate(seed);
                List<Request> later = open(caller, day);
                awaitSearch(caller);
                for (Request request : later) {
                    booked.add(caller.millis("POST", DAY + "/requests", Json.bytes(DayWriter.request(request))));
                    written.add(caller.millis("POST", "/api/v1/tokens", NEW_TOKEN));
                }
                caller.call("DELETE", DAY);
            }
            table.row(
                    Table.number(requests, 0),
                    Table.number(percentile(booked, 50), 2),
                    Table.number(percentile(booked, 99), 2),
                    Table.number(percentile(written, 50), 2),
                    Table.number(percentile(written, 99), 2),
                    Table.number(percentile(booked, 99) / percentile(written, 99), 1),
                    Table.number(searches(caller), 0));
        }
    }

    /** Creates the day without every fifth request, and gives those. */
    private static List<Request> open(Caller caller, Day day) throws IOException {
        List<Request> ahead = new ArrayList<>();
        List<Request> later = new ArrayList<>();
        day.requests().forEach(request -> ((ahead.size() + later.size()) % 5 == 0 ? later : ahead).add(request));
        caller.call("PUT", DAY, DayFile.bytes(day.toBuilder().requests(ahead).build()));
        return later;
    }

    private static void awaitSearch(Caller caller) throws IOException {
        while (!caller.call("GET", "/metrics").contains("rebus_background_searching 1")) {
            Thread.onSpinWait();
        }
    }

    private static int searches(Caller caller) throws IOException {
        Matcher count = SEARCHES.matcher(caller.call("GET", "/metrics"));
        return count.find() ? Integer.parseInt(count.group(1)) : 0;
    }

    private double percentile(List<Double> millis, int index) {
        return Quantiles.percentiles().index(index).compute(millis.subList(bookings, millis.size()));
    }

    /** Each command changes a route: a request is booked, and then cancelled. */
    private Table timeReopening(Path folder) throws IOException {
        String plan;
        try (Server server = start(folder, "0")) {
            Caller caller = new Caller(server.url(), token);
            List<Request> later = open(caller, DayGenerator.copenhagen().generate(1));
            for (int pair = 0; pair < commands / 2; pair++) {
                Request request = later.get(pair % later.size()).toBuilder()
                        .id("call-" + pair)
                        .build();
                caller.call("POST", DAY + "/requests", Json.bytes(DayWriter.request(request)));
                caller.call("DELETE", DAY + "/requests/" + request.id());
            }
            plan = caller.call("GET", DAY + "/plan");
        }
        Table table =
                new Table("Reopening after " + Table.number(commands, 0) + " commands", "Until the plan is read, ms");
        for (int round = 1; round <= REOPENINGS; round++) {
            try (Server server = start(folder, "0")) {
                Caller caller = new Caller(server.url(), token);
                table.row("Restart " + round, Table.number(caller.millis("GET", DAY + "/plan", new byte[0]), 0));
                if (!caller.call("GET", DAY + "/plan").equals(plan)) {
                    throw new IllegalStateException("The day opened with another plan");
                }
                if (round == REOPENINGS) {
                    caller.call("DELETE", DAY);
                }
            }
        }
        return table;
    }
}
