package rebus.server.storage;

/** An event or an outcome, in UTF-8, with the revision that it belongs to. */
@SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
public record Written(long revision, byte[] json) {}
