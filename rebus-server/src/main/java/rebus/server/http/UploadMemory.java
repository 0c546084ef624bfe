package rebus.server.http;

import java.util.concurrent.Semaphore;

/** The memory that uploads may take together. Each is charged for the bytes that have arrived, so a slow one costs little. */
final class UploadMemory {
    private final Semaphore free = new Semaphore(Limits.SEARCHES * Limits.DAY_BYTES);

    /** One call's part of it. */
    final class Share implements AutoCloseable {
        private int held;

        void take(int bytes) {
            if (!free.tryAcquire(bytes)) {
                throw new HttpProblem(ProblemType.BUSY, "other uploads fill the server's memory; try again shortly")
                        .withHeader("Retry-After", "10");
            }
            held += bytes;
        }

        @Override
        public void close() {
            free.release(held);
            held = 0;
        }
    }

    Share share() {
        return new Share();
    }
}
