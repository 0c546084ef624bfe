package rebus.server.http;

import com.google.common.base.Throwables;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.api.BadInputException;
import rebus.api.text.Spelling;
import rebus.server.access.Audience;
import rebus.server.monitoring.Metrics;

/** Listens on a port, and takes each call through the gate to its operation. */
public final class Listener implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final int IDLE_THREADS = 8;
    private static final long MOST_DISCARDED = 4L * Limits.MOST_DAY_BYTES;

    private final UploadMemory uploads = new UploadMemory();
    private final AccessCheck access;
    private final Metrics metrics;
    private final Map<String, String> everyReply;
    private final Javalin javalin;

    /** Every reply carries the content security policy. */
    public Listener(List<Operation> operations, AccessCheck access, Metrics metrics, String policy) {
        this.access = access;
        this.metrics = metrics;
        everyReply = Map.of(
                "Content-Security-Policy", policy,
                "Cache-Control", "no-store",
                "Referrer-Policy", "no-referrer",
                "X-Content-Type-Options", "nosniff",
                "Cross-Origin-Resource-Policy", "same-origin");
        javalin = Javalin.create(config -> {
            tune(config);
            for (Operation operation : operations) {
                HandlerType method = HandlerType.findOrCreate(operation.method());
                config.routes.addHttpHandler(method, operation.path(), context -> answer(operation, context));
                if (method.equals(HandlerType.GET)) {
                    // Javalin would answer 200 to anybody. Only what is public is cheap enough to make and drop.
                    Operation head = operation.audience() == Audience.ANYONE ? operation : wrongMethod("GET");
                    config.routes.addHttpHandler(HandlerType.HEAD, operation.path(), context -> answer(head, context));
                }
            }
            config.routes.exception(HttpResponseException.class, this::answerUnmatched);
        });
    }

    private static void tune(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(Deflater.BEST_SPEED));
        QueuedThreadPool threads = new QueuedThreadPool(Limits.THREADS, IDLE_THREADS);
        threads.setName("calls");
        config.jetty.threadPool = threads;
        config.jetty.modifyServer(server -> server.setErrorHandler(new MalformedCalls()));
    }

    /** Starts to listen, and gives the port, which is a free one if 0 was asked for. */
    public int listen(String host, int port) {
        try {
            return javalin.start(host, port).port();
        } catch (RuntimeException failure) {
            Throwable cause = Throwables.getRootCause(failure);
            throw new BadInputException(
                    "",
                    "cannot listen on " + host + ", port " + port + " ("
                            + (cause.getMessage() == null ? "no such address" : cause.getMessage())
                            + "); choose another with --port or --host");
        }
    }

    private void answer(Operation operation, Context context) {
        long start = System.nanoTime();
        boolean known = false;
        Reply reply;
        try (UploadMemory.Share memory = uploads.share()) {
            Call call = access.admit(context, operation.audience(), memory);
            known = operation.audience() != Audience.ANYONE;
            requireKnownQuery(operation, context);
            reply = operation.handler().apply(call);
        } catch (RuntimeException | Error failure) {
            reply = ProblemMapper.of(failure, operation).reply();
        }
        long nanos = System.nanoTime() - start;
        metrics.count(operation.method(), operation.path(), reply.status(), nanos);
        LOG.debug("{} {} {} {} ms", operation.method(), operation.path(), reply.status(), nanos / 1_000_000);
        everyReply.forEach(context::header);
        if (known && reply.status() >= 400 && isStillSending(context)) {
            reply.sendAndHearOut(context, MOST_DISCARDED);
        } else {
            reply.send(context);
        }
    }

    private static boolean isStillSending(Context context) {
        long length = context.req().getContentLengthLong();
        return (length > Limits.BODY_BYTES || context.header("Transfer-Encoding") != null) && length <= MOST_DISCARDED;
    }

    /** A misspelt parameter would have a command do something other than was meant. */
    private static void requireKnownQuery(Operation operation, Context context) {
        if (operation.audience() == Audience.ANYONE || operation.method().equals("GET")) {
            return;
        }
        for (String name : context.queryParamMap().keySet()) {
            if (!operation.queries().contains(name)) {
                throw new BadInputException(
                        name,
                        "this call's query has no such parameter" + Spelling.suggestion(name, operation.queries()));
            }
        }
    }

    private void answerUnmatched(HttpResponseException unmatched, Context context) {
        if (unmatched instanceof MethodNotAllowedResponse) {
            answer(wrongMethod(String.join(", ", unmatched.getDetails().values())), context);
        } else {
            String detail = "there is no such path; " + Operation.API + "/openapi.json lists them";
            answer(refusal(new HttpProblem(ProblemType.NOT_FOUND, detail)), context);
        }
    }

    private static Operation wrongMethod(String allowed) {
        return refusal(new HttpProblem(ProblemType.WRONG_METHOD, "use " + allowed).withHeader("Allow", allowed));
    }

    private static Operation refusal(HttpProblem problem) {
        return new Operation("OTHER", "unmatched", Audience.ANYONE, List.of(), call -> problem.reply());
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
