package rebus.cli.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C into a request to stop, and keeps the process alive until the command has saved its work. */
public final class Interruption {
    private static final int PATIENCE_SECONDS = 30;
    private static final int STATUS_OF_CTRL_C = 130;

    private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
    private final Thread hook = new Thread(this::awaitCommand, "interruption");
    private volatile boolean requested;
    private boolean watching;

    /** From now on Ctrl-C only makes the answer true. Until this is called, it ends the process at once. */
    public BooleanSupplier watch() {
        if (!watching) {
            Runtime.getRuntime().addShutdownHook(hook);
            watching = true;
        }
        return () -> requested;
    }

    /** Says that the command has ended. If it was interrupted, so does the process, with this status. */
    public void finish(int status) {
        exitStatus.complete(status);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has the status.
        }
    }

    private void awaitCommand() {
        requested = true;
        int status = exitStatus
                .completeOnTimeout(STATUS_OF_CTRL_C, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        Runtime.getRuntime().halt(status);
    }
}
