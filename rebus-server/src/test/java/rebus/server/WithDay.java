package rebus.server;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a server of its own, with {@link Samples#DAY} as the day "d". */
abstract class WithDay {
    @TempDir
    Path folder;

    Running server;

    @BeforeEach
    void start() {
        server = Running.start(folder);
        server.put("days/d", Samples.DAY).ok();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    void restart(UnaryOperator<Server.Builder> options) {
        server.close();
        server = Running.start(Storage.sqlite(folder), options);
    }

    Client driverOf(String vehicle) {
        return server.issue("{'role': 'driver', 'day': 'd', 'vehicle': '" + vehicle + "'}");
    }
}
