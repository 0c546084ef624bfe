package rebus.server.access;

import java.util.List;
import java.util.Optional;

/** Where grants are kept, under their tokens' hashes. */
public interface TokenStore {
    /** Keeps one. */
    void add(String hash, Grant grant);

    /** The one with this hash. */
    Optional<Grant> find(String hash);

    /** All, the oldest first. */
    List<Grant> list();

    /** False if none has this id. */
    boolean remove(String id);
}
