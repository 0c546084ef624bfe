package rebus.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Stands between a server and the tests' PostgreSQL, and can break the line during one statement. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final AtomicReference<Optional<Cut>> planned = new AtomicReference<>(Optional.empty());
    private final Storage storage;

    private record Cut(String text, boolean arrives) {}

    private interface Work {
        void run() throws IOException;
    }

    Relay(Storage behind) throws IOException {
        String url = behind.postgres().orElseThrow();
        URI database = URI.create(url.substring("jdbc:".length()));
        String relayed = url.replace(database.getRawAuthority(), "127.0.0.1:" + listener.getLocalPort());
        storage = new Storage(behind.folder(), Optional.of(relayed + "&sslmode=disable"));
        inBackground(() -> {
            while (!listener.isClosed()) {
                join(
                        listener.accept(),
                        new Socket(
                                InetAddress.getAllByName(database.getHost())[0],
                                database.getPort() < 0 ? 5432 : database.getPort()));
            }
        });
    }

    /** The database, as it is reached through the relay. */
    Storage storage() {
        return storage;
    }

    /** Breaks the line at the next statement that holds this text: before it arrives, or before its answer does. */
    void cutAt(String text, boolean arrives) {
        planned.set(Optional.of(new Cut(text, arrives)));
    }

    private void join(Socket server, Socket database) {
        AtomicBoolean broken = new AtomicBoolean();
        inBackground(() -> pass(server, database, sent -> {
            Optional<Cut> cut = planned.get().filter(next -> sent.contains(next.text()));
            if (cut.isPresent()) {
                planned.set(Optional.empty());
                broken.set(true);
            }
            return cut.map(Cut::arrives).orElse(true);
        }));
        inBackground(() -> pass(database, server, answer -> !broken.get()));
    }

    private static void pass(Socket from, Socket to, Predicate<String> goesOn) throws IOException {
        try (from;
                to) {
            byte[] piece = new byte[1 << 16];
            int length = from.getInputStream().read(piece);
            while (length > 0 && goesOn.test(new String(piece, 0, length, ISO_8859_1))) {
                to.getOutputStream().write(piece, 0, length);
                length = from.getInputStream().read(piece);
            }
        }
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how a line ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
