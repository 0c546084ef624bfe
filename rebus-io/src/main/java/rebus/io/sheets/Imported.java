package rebus.io.sheets;

import java.util.List;
import rebus.api.Fault;
import rebus.api.day.Day;

/**
 * What came of some sheets.
 *
 * @param day the day
 * @param skipped the faults of the rows that were skipped
 */
public record Imported(Day day, List<Fault> skipped) {}
