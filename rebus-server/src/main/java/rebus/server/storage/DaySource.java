package rebus.server.storage;

import java.time.LocalDate;
import java.util.Optional;

/**
 * What a day was made from, as it is stored beside the day.
 *
 * @param version that of the agency's records which the day has taken in; empty if it does not follow them
 */
public record DaySource(Optional<LocalDate> date, Optional<Long> version, String document) {}
