package rebus.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Issues, recognises and revokes tokens. Only their hashes are kept; 256 random bits need no slow hash. The store is asked at
 * every call, so that a token revoked on one server is at once refused by all.
 */
public final class Tokens {
    /** The id of the token that the operator gave. It lasts as long as the operator gives it. */
    public static final String OPERATORS = "operator";

    private static final int SECRET_BYTES = 32;
    private static final int ID_BYTES = 6;
    private static final int STORE_PATIENCE_SECONDS = 1;

    private final SecureRandom random = new SecureRandom();
    private final Map<String, Grant> unstored = new ConcurrentHashMap<>();
    private final Map<String, Grant> lastKnown = new ConcurrentHashMap<>();
    private final TokenStore store;
    private final Clock clock;

    /** A new token, which cannot be had again, and what it allows. */
    public record Issued(String secret, Grant grant) {
        @Override
        public String toString() {
            return grant.toString();
        }
    }

    public Tokens(TokenStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
        store.byHash().forEach((hash, grant) -> remember(hash, Optional.of(grant)));
    }

    /** Makes and stores a token. */
    public Issued issue(Role role, String label, @Nullable String day, @Nullable String vehicle) {
        Issued issued = new Issued(newSecret(), new Grant(newId(), role, label, day, vehicle, clock.instant()));
        String hash = hash(issued.secret());
        store.add(hash, issued.grant());
        remember(hash, Optional.of(issued.grant()));
        return issued;
    }

    /** Makes a dispatcher's token that ends with this process. */
    public String issueForThisRun(String label) {
        String secret = newSecret();
        admit(secret, newId(), label);
        return secret;
    }

    /** Accepts the operator's own token as a dispatcher's. It may be guessable from its hash, so it is never stored. */
    public void admitOperator(String secret) {
        admit(secret, OPERATORS, "Operator");
    }

    /** What a token allows; empty if it is unknown or revoked. */
    public Optional<Grant> recognise(String secret) {
        String hash = hash(secret);
        return Optional.ofNullable(unstored.get(hash)).or(() -> {
            Optional<Grant> found = store.find(hash);
            remember(hash, found);
            return found;
        });
    }

    /** The same, but if the store fails or is slow, an office token allows what it did when the store last answered. */
    public Optional<Grant> recogniseWithoutStore(String secret) {
        Grant known = lastKnown.get(hash(secret));
        if (known == null) {
            return recognise(secret);
        }
        return CompletableFuture.supplyAsync(() -> recognise(secret), Tokens::inBackground)
                .completeOnTimeout(Optional.of(known), STORE_PATIENCE_SECONDS, TimeUnit.SECONDS)
                .exceptionally(down -> Optional.of(known))
                .join();
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "token-check");
        thread.setDaemon(true);
        thread.start();
    }

    private void remember(String hash, Optional<Grant> grant) {
        grant.filter(own -> own.role() != Role.DRIVER)
                .ifPresentOrElse(own -> lastKnown.put(hash, own), () -> lastKnown.remove(hash));
    }

    /** Every valid token's grant. */
    public List<Grant> list() {
        return Stream.concat(unstored.values().stream(), store.byHash().values().stream())
                .toList();
    }

    /** False if no token has this id. */
    public boolean revoke(String id) {
        lastKnown.values().removeIf(grant -> grant.id().equals(id));
        return unstored.values().removeIf(grant -> grant.id().equals(id)) || store.remove(id);
    }

    private void admit(String secret, String id, String label) {
        unstored.put(hash(secret), new Grant(id, Role.DISPATCHER, label, null, null, clock.instant()));
    }

    private String newSecret() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(randomBytes(SECRET_BYTES));
    }

    private String newId() {
        return HexFormat.of().formatHex(randomBytes(ID_BYTES));
    }

    private byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    private static String hash(String secret) {
        return Hashing.sha256().hashString(secret, UTF_8).toString();
    }
}
