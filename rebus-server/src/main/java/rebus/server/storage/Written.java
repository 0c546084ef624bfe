package rebus.server.storage;

/** An event or an outcome, in UTF-8, with the revision and the stamp of its {@link Entry}. */
@SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
public record Written(long revision, long stamp, byte[] json) {}
