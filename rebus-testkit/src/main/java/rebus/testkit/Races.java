package rebus.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;

/** Asks a plugin from several threads, and holds the answers against those that it gives to one. */
final class Races {
    private static final String CIRCUMSTANCE = "while another thread was asking too; keep no state that changes";
    private static final int THREADS = 4;
    private static final int CALLS_OF_EACH_THREAD = 2000;
    private static final int CALLS_OF_EACH_QUESTION = 50;
    private static final int INTERRUPTED_QUESTIONS = 12;

    private final List<Question> questions;
    private final List<Object> expected;
    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final List<Thread> threads = new ArrayList<>();

    Races(Sample sample) {
        expected = Interview.of(sample).questions().stream().map(Question::ask).toList();
        // Bound anew, so that what it remembers is filled in during the race.
        questions = Interview.of(sample).questions();
    }

    void run() {
        if (!questions.isEmpty()) {
            crowd();
            interrupt();
        }
    }

    private void crowd() {
        int calls = Math.min(CALLS_OF_EACH_THREAD, CALLS_OF_EACH_QUESTION * questions.size());
        Phaser start = new Phaser(THREADS);
        for (int thread = 0; thread < THREADS; thread++) {
            Random order = new Random(thread);
            start(() -> {
                start.arriveAndAwaitAdvance();
                order.ints(calls, 0, questions.size()).forEach(index -> ask(index, () -> {}));
            });
        }
        finish();
    }

    /** Leaves nothing to luck: while the plugin is reading a view, another thread asks it about something else. */
    private void interrupt() {
        for (int round = 0; round < INTERRUPTED_QUESTIONS; round++) {
            int index = round * questions.size() / INTERRUPTED_QUESTIONS;
            AtomicInteger uses = new AtomicInteger();
            ask(index, () -> {
                if (Integer.bitCount(uses.incrementAndGet()) == 1) {
                    awaitUnlessBlocked(start(() -> ask((index + 1) % questions.size(), () -> {})));
                }
            });
            finish();
        }
    }

    private void ask(int index, Runnable onUse) {
        Question question = questions.get(index);
        question.requireSame(expected.get(index), question.ask(onUse), CIRCUMSTANCE);
    }

    private Thread start(Runnable work) {
        Thread thread = new Thread(work, "plugin-contract");
        thread.setUncaughtExceptionHandler((unused, failure) -> failures.add(failure));
        threads.add(thread);
        thread.start();
        return thread;
    }

    /** A plugin may rightly hold a lock, which the other thread then waits for. */
    private static void awaitUnlessBlocked(Thread thread) {
        while (thread.getState() == Thread.State.RUNNABLE) {
            join(thread, 1);
        }
    }

    private void finish() {
        threads.forEach(thread -> join(thread, 0));
        threads.clear();
        Throwable first = failures.peek();
        if (first != null) {
            throw new AssertionError(first.getMessage(), first);
        }
    }

    private static void join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new AssertionError("The test was interrupted", interrupted);
        }
    }
}
