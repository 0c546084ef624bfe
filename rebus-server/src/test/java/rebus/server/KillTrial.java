package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Kills a server's process outright, again and again, while commands and changes of records pour in and the background search runs. */
final class KillTrial {
    private static final int DAYS = 3;
    private static final int CALLERS_PER_DAY = 2;

    private final Random random = new Random(1);
    private final Storage storage;
    private final List<Ledger> ledgers =
            IntStream.range(0, DAYS).mapToObj(day -> new Ledger("day-" + day)).toList();
    private final RecordLedger records = new RecordLedger();
    private final Semaphore acknowledgements = new Semaphore(0);

    KillTrial(Storage storage) {
        this.storage = storage;
    }

    /** The process that is killed. It also ends with the test, which holds its input open. */
    public static void main(String[] arguments) throws IOException {
        Storage storage = new Storage(Path.of(arguments[0]), Optional.ofNullable(System.getenv("DATABASE")));
        try (Running server =
                Running.start(storage, options -> options.settings(Running.QUICK.with("live.replanEvery", "0.2s")))) {
            System.out.println(server.url());
            System.in.readAllBytes();
        }
    }

    void run(int kills) throws Exception {
        for (int start = 0; start <= kills; start++) {
            Process process = launch();
            try (BufferedReader output = process.inputReader(UTF_8)) {
                Client client = new Client(
                        Objects.requireNonNull(output.readLine(), "the server did not start"), Running.TOKEN);
                for (Ledger ledger : ledgers) {
                    if (start == 0) {
                        client.put("days/" + ledger.day, Samples.generated(30, 4))
                                .ok();
                    }
                    ledger.audit(client);
                }
                if (start == 0) {
                    records.prepare(client);
                }
                records.audit(client);
                if (start < kills) {
                    loadAndKill(client, process, start);
                }
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        assertThat(temporary()).as("what the kills left behind").isEmptyDirectory();
        System.out.println(kills + " kills lost none of "
                + ledgers.stream()
                        .mapToInt(ledger -> ledger.acknowledged.size())
                        .sum() + " acknowledged commands");
    }

    private Path temporary() {
        return storage.folder().resolve("tmp");
    }

    private Process launch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djava.io.tmpdir=" + Files.createDirectories(temporary()),
                        "-cp",
                        System.getProperty("java.class.path"),
                        KillTrial.class.getName(),
                        storage.folder().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        storage.postgres().ifPresent(url -> builder.environment().put("DATABASE", url));
        return builder.start();
    }

    private void loadAndKill(Client client, Process process, int round) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            acknowledgements.drainPermits();
            List<Future<?>> callers = new ArrayList<>();
            for (Ledger ledger : ledgers) {
                JsonNode board = client.get("days/" + ledger.day + "/board").ok();
                for (int caller = 0; caller < CALLERS_PER_DAY; caller++) {
                    Shift shift = new Shift(board, round * 100L + callers.size());
                    callers.add(threads.submit(() -> ledger.work(client, shift)));
                }
            }
            callers.add(threads.submit(() -> records.work(client)));
            records.awaitChange();
            boolean loaded = acknowledgements.tryAcquire(20 + random.nextInt(40), 1, TimeUnit.MINUTES);
            process.destroyForcibly().waitFor();
            for (Future<?> caller : callers) {
                caller.get();
            }
            assertThat(loaded).as("commands were being acknowledged").isTrue();
        } finally {
            threads.shutdownNow();
        }
    }

    /** What callers have been told about one day. */
    private final class Ledger {
        private final String day;
        private final Map<Long, String> acknowledged = new ConcurrentHashMap<>();
        private final Map<String, JsonNode> bookings = new ConcurrentHashMap<>();
        private final AtomicReference<Answer> lastPlan = new AtomicReference<>();

        Ledger(String day) {
            this.day = day;
        }

        void work(Client client, Shift shift) {
            try {
                while (true) {
                    send(client, shift.next());
                    Answer plan = client.get("days/" + day + "/plan");
                    lastPlan.accumulateAndGet(plan, (one, other) -> one.revision() > other.revision() ? one : other);
                }
            } catch (UncheckedIOException killed) {
                // The call that was under way was never acknowledged.
            }
        }

        private void send(Client client, Shift.Command command) {
            Answer answer = command.on(client, day);
            assertThat(answer.status()).as(answer.text()).isLessThan(500);
            if (answer.status() == 200 && answer.header("Rebus-Changed").equals("true")) {
                assertThat(acknowledged.put(answer.revision(), command.kind()))
                        .as("another command of that revision")
                        .isNull();
                if (command.kind().equals("booked")) {
                    bookings.put(answer.ok().get("job").asText(), answer.ok().at("/trip/request"));
                }
                acknowledgements.release();
            }
        }

        void audit(Client client) throws IOException {
            Answer plan = client.get("days/" + day + "/plan");
            Answer seen = Objects.requireNonNullElse(lastPlan.getAndSet(plan), plan);
            Map<Long, String> stored = new HashMap<>();
            Set<String> changedUnseen = new HashSet<>();
            try (Events events = client.resume(day, 0)) {
                while (stored.size() < plan.revision()) {
                    JsonNode event = events.next();
                    stored.put(
                            event.get("revision").longValue(), event.get("kind").asText());
                    if (event.get("revision").longValue() > seen.revision()) {
                        event.get("routes").forEach(vehicle -> changedUnseen.add(vehicle.asText()));
                    }
                }
            }
            assertThat(plan.revision()).isGreaterThanOrEqualTo(seen.revision());
            assertThat(stored.entrySet()).containsAll(acknowledged.entrySet());
            assertThat(routes(plan, changedUnseen)).isEqualTo(routes(seen, changedUnseen));

            Map<String, JsonNode> requests = Maps.uniqueIndex(
                    client.get("days/" + day).ok().get("requests"),
                    request -> request.get("id").asText());
            bookings.forEach((id, booked) -> {
                assertThat(requests).containsKey(id);
                booked.forEachEntry(
                        (member, value) -> assertThat(requests.get(id).get(member))
                                .as("%s of %s", member, id)
                                .isEqualTo(value));
            });
        }

        private List<JsonNode> routes(Answer plan, Set<String> except) {
            return plan.ok()
                    .get("routes")
                    .valueStream()
                    .filter(route -> !except.contains(route.get("vehicle").asText()))
                    .toList();
        }
    }
}
