package rebus.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * PostgreSQL servers of a test's own on loopback, with PgBouncer on demand. Their programs are in the folder that
 * REBUS_TEST_POSTGRES_PROGRAMS names, or else on the PATH.
 */
final class Cluster implements AutoCloseable {
    private static final boolean AS_ROOT = "root".equals(System.getProperty("user.name"));

    private final String password = UUID.randomUUID().toString();
    private final Path folder = Files.createTempDirectory("rebus-cluster");
    private final List<Node> nodes = new ArrayList<>();
    private final List<Process> bouncers = new ArrayList<>();

    /** One server. */
    final class Node {
        private final Path data = folder.resolve("node-" + nodes.size());
        private final int port = freePort();

        void start() {
            control("start", "--log", data + ".log", "--options", "-h 127.0.0.1 -k '' -c fsync=off -p " + port);
        }

        /** As a crash would. */
        void stop() {
            control("stop", "--mode", "immediate");
        }

        void promote() {
            control("promote");
        }

        private void control(String... arguments) {
            List<String> all = new ArrayList<>(List.of("--pgdata", data.toString(), "--wait"));
            all.addAll(List.of(arguments));
            run("pg_ctl", all.toArray(String[]::new));
        }
    }

    Cluster() throws IOException {
        Files.writeString(folder.resolve("password"), password);
        if (AS_ROOT) {
            // PostgreSQL refuses to run as root.
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
    }

    Node primary() {
        Node node = new Node();
        nodes.add(node);
        run(
                "initdb",
                "--pgdata=" + node.data,
                "--username=rebus",
                "--no-sync",
                "--auth=scram-sha-256",
                "--pwfile=password");
        node.start();
        return node;
    }

    /** It streams from the primary, asynchronously. */
    Node standbyOf(Node primary) {
        Node node = new Node();
        nodes.add(node);
        run(
                "pg_basebackup",
                "--pgdata=" + node.data,
                "--dbname=host=127.0.0.1 user=rebus port=" + primary.port + " password=" + password,
                "--write-recovery-conf",
                "--checkpoint=fast",
                "--no-sync");
        node.start();
        return node;
    }

    /** The database, on whichever of these servers is the primary. */
    Storage storage(Node... servers) {
        return storage(
                Arrays.stream(servers).map(node -> "127.0.0.1:" + node.port).collect(Collectors.joining(",")));
    }

    /** The database through PgBouncer, which gives each transaction the next of three sessions. */
    Storage throughBouncer(Node server) throws IOException {
        int port = freePort();
        Files.writeString(folder.resolve("users"), "\"rebus\" \"" + password + "\"\n");
        Files.writeString(folder.resolve("bouncer.ini"), """
                [databases]
                postgres = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users
                pool_mode = transaction
                default_pool_size = 3
                server_round_robin = 1
                """.formatted(server.port, port));
        List<String> command =
                AS_ROOT ? List.of("pgbouncer", "--user=postgres", "bouncer.ini") : List.of("pgbouncer", "bouncer.ini");
        bouncers.add(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("bouncer.log").toFile())
                .start());
        Await.until(() -> listens(port));
        return storage("127.0.0.1:" + port);
    }

    private Storage storage(String hosts) {
        return new Storage(
                folder, Optional.of("jdbc:postgresql://" + hosts + "/postgres?user=rebus&password=" + password));
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(AS_ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
        String programs = Objects.requireNonNullElse(System.getenv("REBUS_TEST_POSTGRES_PROGRAMS"), "");
        command.add(Path.of(programs).resolve(program).toString());
        command.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue())
                    .as("%s: %s", program, output)
                    .isZero();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static boolean listens(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        bouncers.forEach(bouncer -> bouncer.destroyForcibly().onExit().join());
        nodes.stream()
                .filter(node -> Files.exists(node.data.resolve("postmaster.pid")))
                .forEach(Node::stop);
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
