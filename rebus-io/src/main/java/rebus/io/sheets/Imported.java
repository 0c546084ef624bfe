package rebus.io.sheets;

import java.util.List;
import java.util.Map;
import rebus.api.Fault;
import rebus.api.day.Day;

/**
 * What came of some sheets.
 *
 * @param day the day
 * @param skipped the faults of the rows that were skipped
 * @param follows for each request that takes a rider on from where another left her, the id of that other
 * @param summary what a scheduler would check
 * @param warnings what may not be as the user meant, and was not worth a question
 */
public record Imported(
        Day day, List<Fault> skipped, Map<String, String> follows, Summary summary, List<String> warnings) {}
