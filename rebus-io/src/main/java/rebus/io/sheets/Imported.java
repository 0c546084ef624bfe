package rebus.io.sheets;

import java.util.List;
import rebus.api.Fault;
import rebus.api.day.Day;

/**
 * What came of some sheets.
 *
 * @param day the day
 * @param notes lines to show the user: what each column was taken for, what was guessed, and which rows are not trips
 * @param skipped the faults of the rows that were skipped
 */
public record Imported(Day day, List<String> notes, List<Fault> skipped) {}
