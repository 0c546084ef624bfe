package rebus.io.sheets;

import java.util.List;
import rebus.api.Fault;
import rebus.api.day.Day;

/**
 * What came of some sheets.
 *
 * @param day the day
 * @param skipped the faults of the rows that were skipped
 * @param summary what a scheduler would check
 * @param warnings what may not be as the user meant, and was not worth a question
 */
public record Imported(Day day, List<Fault> skipped, Summary summary, List<String> warnings) {}
