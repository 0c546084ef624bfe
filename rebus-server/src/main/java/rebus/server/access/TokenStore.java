package rebus.server.access;

import java.util.Map;
import java.util.Optional;

/** Where grants are kept, under their tokens' hashes. */
public interface TokenStore {
    /** Keeps one. */
    void add(String hash, Grant grant);

    /** The one with this hash. */
    Optional<Grant> find(String hash);

    /** All, the oldest first. */
    Map<String, Grant> byHash();

    /** False if none has this id. */
    boolean remove(String id);
}
