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
import rebus.server.days.DayBusyException;
import rebus.server.monitoring.Traces;
import rebus.server.storage.StorageException;

/** Chooses the problem document for what a handler threw. */
final class ProblemMapper {
    static final String MORE_MEMORY = "have the operator give the server more memory, as in JAVA_OPTS=-Xmx4g";

    private static final Logger LOG = LoggerFactory.getLogger(ProblemMapper.class);

    private ProblemMapper() {}

    static HttpProblem of(Throwable failure, Operation operation) {
        if (failure instanceof HttpProblem problem) {
            return problem;
        }
        if (failure instanceof BadInputException bad) {
            return HttpProblem.of(bad);
        }
        if (failure instanceof RefusedException refusal) {
            return refused(refusal);
        }
        if (failure instanceof DayBusyException) {
            return new HttpProblem(ProblemType.BUSY, String.valueOf(failure.getMessage()))
                    .withHeader("Retry-After", "5");
        }
        if (failure instanceof StorageException storage) {
            LOG.error("{} {}: {}", operation.method(), operation.path(), storage.getMessage());
            return notStored(storage);
        }
        String incident = UUID.randomUUID().toString().substring(0, 8);
        LOG.error("{} {}: incident {}: {}", operation.method(), operation.path(), incident, Traces.of(failure));
        if (Throwables.getRootCause(failure) instanceof OutOfMemoryError) {
            return new HttpProblem(ProblemType.OUT_OF_MEMORY, "the memory ran out; split the day, or " + MORE_MEMORY);
        }
        return failure instanceof PluginException
                ? new HttpProblem(ProblemType.PLUGIN_FAILED, failure.getMessage() + "; nothing was changed")
                : new HttpProblem(ProblemType.FAULT, "the server's log has the cause, as incident " + incident);
    }

    private static HttpProblem refused(RefusedException refusal) {
        ProblemType type = switch (refusal.kind()) {
            case NOT_FOUND -> ProblemType.NOT_FOUND;
            case CLASH, NOT_NOW -> ProblemType.CONFLICT;
            case BROKEN_RULE -> ProblemType.BROKEN_RULE;
        };
        HttpProblem problem = new HttpProblem(type, String.valueOf(refusal.getMessage()));
        return refusal.reasons().isEmpty()
                ? problem
                : problem.with("reasons", Json.array(refusal.reasons(), PlanWriter::reason));
    }

    private static HttpProblem notStored(StorageException failure) {
        HttpProblem problem = failure.isInDoubt()
                ? new HttpProblem(
                        ProblemType.IN_DOUBT,
                        "the connection to the database broke, and the change is either stored whole or not at all;"
                                + " look before you repeat it")
                : new HttpProblem(
                        ProblemType.NOT_STORED,
                        "the database failed, and nothing was changed; the server's log says why");
        return problem.withHeader("Retry-After", "5");
    }
}
