package rebus.server.http;

import com.google.common.base.Ticker;
import io.javalin.http.Context;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.io.json.PlanWriter;
import rebus.server.access.Audience;
import rebus.server.access.Grant;
import rebus.server.access.RateLimit;
import rebus.server.access.Role;
import rebus.server.access.Tokens;

/** Admits a call by its token, before anything of its body is read. */
public final class AccessCheck {
    private static final String SCHEME = "Bearer ";

    private final Tokens tokens;
    private final int callsPerSecond;
    private final RateLimit admitted;
    private final RateLimit refused;

    public AccessCheck(Tokens tokens, int callsPerSecond) {
        this.tokens = tokens;
        this.callsPerSecond = callsPerSecond;
        admitted = new RateLimit(callsPerSecond * Limits.BURST_SECONDS, callsPerSecond, Ticker.systemTicker());
        refused = new RateLimit(Limits.REFUSED_BURST, Limits.REFUSED_PER_SECOND, Ticker.systemTicker());
    }

    Call admit(Context context, Audience audience, UploadMemory.Share memory) {
        if (audience == Audience.ANYONE) {
            return new Call(context, null, memory);
        }
        Grant grant = secretIn(context.header("Authorization"))
                .flatMap(audience == Audience.MONITORS ? tokens::recogniseWithoutStore : tokens::recognise)
                .orElseThrow(() -> noToken(context));
        if (!admitted.allows(grant.id())) {
            throw tooMany("a token may make " + callsPerSecond + " calls a second");
        }
        if (!audience.includes(grant, context.pathParamMap())) {
            throw new HttpProblem(
                    ProblemType.FORBIDDEN,
                    grant.role() == Role.DRIVER
                            ? "a driver's token is only for the route of its own vehicle and day"
                            : "a " + PlanWriter.word(grant.role()) + "'s token cannot do this; ask a dispatcher");
        }
        return new Call(context, grant, memory);
    }

    /** Whether the token of a call that was admitted is still valid. */
    public boolean stillAdmits(Call call) {
        return secretIn(call.header("Authorization").orElse(null))
                .flatMap(tokens::recognise)
                .isPresent();
    }

    private static Optional<String> secretIn(@Nullable String authorization) {
        return authorization != null && authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? Optional.of(authorization.substring(SCHEME.length()).strip())
                : Optional.empty();
    }

    /** Behind a proxy everybody has one address, so wrong tokens from an address never shut out its valid ones. */
    private HttpProblem noToken(Context context) {
        if (!refused.allows(context.ip())) {
            return tooMany("too many calls from this address had no valid token");
        }
        String detail = context.header("Authorization") == null
                ? "send the header \"Authorization: Bearer TOKEN\""
                : "the token is unknown or has been revoked; ask a dispatcher for a new one";
        return new HttpProblem(ProblemType.NO_TOKEN, detail).withHeader("WWW-Authenticate", "Bearer");
    }

    private static HttpProblem tooMany(String detail) {
        return new HttpProblem(ProblemType.TOO_MANY, detail + "; wait a second").withHeader("Retry-After", "1");
    }
}
