package rebus.server.storage;

import org.jspecify.annotations.Nullable;

/**
 * What is stored of one command.
 *
 * @param stamp random, so it tells the entry from a lost one of the same revision; 0 in the rows of 1.0.0
 * @param event what was done
 * @param outcome what it made of the day
 * @param notes what the server keeps beside the day, whole; null if they did not change
 */
@SuppressWarnings("ArrayRecordComponent") // Only handed on, never compared.
public record Entry(long revision, long stamp, byte[] event, byte[] outcome, byte @Nullable [] notes) {
    /** The event alone. */
    public Written writtenEvent() {
        return new Written(revision, stamp, event);
    }
}
