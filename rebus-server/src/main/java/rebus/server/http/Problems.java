package rebus.server.http;

import com.google.common.base.Throwables;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.core.live.RefusedException;
import rebus.io.json.Json;
import rebus.io.json.PlanWriter;
import rebus.server.monitoring.Traces;
import rebus.server.storage.StorageException;

/** Chooses the problem document for what a handler threw. */
final class Problems {
    static final String MORE_MEMORY = "have the operator give the server more memory, as in JAVA_OPTS=-Xmx4g";

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    static Problem of(Throwable failure, Operation operation) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof BadInputException bad) {
            return Problem.of(bad);
        }
        if (failure instanceof RefusedException refusal) {
            return refused(refusal);
        }
        if (failure instanceof StorageException storage) {
            LOG.error("{} {}: {}", operation.method(), operation.path(), storage.getMessage());
            return notStored(storage);
        }
        String incident = UUID.randomUUID().toString().substring(0, 8);
        LOG.error("{} {}: incident {}: {}", operation.method(), operation.path(), incident, Traces.of(failure));
        if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
            return new Problem(Trouble.OUT_OF_MEMORY, "the memory ran out; split the day, or " + MORE_MEMORY);
        }
        return failure instanceof PluginException
                ? new Problem(Trouble.PLUGIN_FAILED, failure.getMessage() + "; nothing was changed")
                : new Problem(Trouble.FAULT, "the server's log has the cause, as incident " + incident);
    }

    private static Problem refused(RefusedException refusal) {
        Trouble trouble = switch (refusal.kind()) {
            case NOT_FOUND -> Trouble.NOT_FOUND;
            case CLASH, NOT_NOW -> Trouble.CONFLICT;
            case BROKEN_RULE -> Trouble.BROKEN_RULE;
        };
        Problem problem = new Problem(trouble, String.valueOf(refusal.getMessage()));
        return refusal.reasons().isEmpty()
                ? problem
                : problem.with("reasons", Json.array(refusal.reasons(), PlanWriter::reason));
    }

    private static Problem notStored(StorageException failure) {
        Problem problem = failure.isInDoubt()
                ? new Problem(
                        Trouble.IN_DOUBT,
                        "the connection to the database broke, and the change is either stored whole or not at all;"
                                + " look before you repeat it")
                : new Problem(
                        Trouble.NOT_STORED, "the database failed, and nothing was changed; the server's log says why");
        return problem.withHeader("Retry-After", "5");
    }
}
