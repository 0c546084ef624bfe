package rebus.server.agency.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.BadInputException;

class RecurrenceTest {
    private static Stream<String> dates(String rule, String starts, int years) {
        LocalDate first = LocalDate.parse(starts);
        return first.minusDays(10)
                .datesUntil(first.plusYears(years))
                .filter(Recurrence.of(rule, first)::includes)
                .map(LocalDate::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=WEEKLY;BYDAY=MO,WE;COUNT=3                           | 2027-02-28 | 2027-03-01 2027-03-03 2027-03-08
            rrule:freq=weekly; interval=2; until=20280115T235959Z     | 2027-12-18 | 2027-12-18 2028-01-01 2028-01-15
            BYDAY=-1FR;FREQ=MONTHLY;UNTIL=20270430                    | 2027-03-01 | 2027-03-26 2027-04-30
            FREQ=MONTHLY;COUNT=3                                      | 2027-01-31 | 2027-01-31 2027-03-31 2027-05-31
            FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1;COUNT=2      | 2027-05-01 | 2027-05-03 2027-06-01
            FREQ=YEARLY                                               | 2028-02-29 | 2028-02-29 2032-02-29
            FREQ=YEARLY;BYMONTH=11;BYDAY=4TH;COUNT=2                  | 2027-01-01 | 2027-11-25 2028-11-23
            """)
    void aRuleGivesItsDatesAndNoOthers(String rule, String starts, String expected) {
        assertThat(dates(rule, starts, 5))
                .containsExactlyElementsOf(Splitter.on(' ').split(expected));
    }

    @Test
    void aRuleWithoutAnEndKeepsItsBeatForCenturies() {
        LocalDate starts = LocalDate.of(2027, 3, 2);
        for (int interval : List.of(1, 2, 3, 11)) {
            Recurrence days = Recurrence.of("FREQ=DAILY;INTERVAL=" + interval, starts);
            Recurrence weeks = Recurrence.of("FREQ=WEEKLY;BYDAY=TU;INTERVAL=" + interval, starts);
            new Random(interval).ints(300, 0, 60_000).forEach(later -> {
                assertThat(days.includes(starts.plusDays(later))).isEqualTo(later % interval == 0);
                assertThat(weeks.includes(starts.plusDays(later))).isEqualTo(later % (7 * interval) == 0);
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30        | matches no date
            FREQ=MONTHLY;BYDAY=MO;BYSETPOS=9          | matches no date
            FREQ=DAILY;INTERVAL=7;BYDAY=TU            | matches no date
            FREQ=WEEKLY;UNTIL=20270101                | matches no date
            FREQ=SECONDLY                             | needs a FREQ
            FREQ=DAILY;BYHOUR=9                       | only dates
            FREQ=DAILY;COUNT=2000000000               | 1 to 5000
            FREQ=DAILY;INTERVAL=0                     | 1 to 5000
            FREQ=DAILY;COUNT=2;UNTIL=20280101         | both
            FREQ=WEEKLY;BYDAY=MO;BYDAY=TU             | twice
            FREQ=WEEKLY;BYDAY=MON                     | not a valid rule
            FREQ=WEEKLY;BYDAY=MO,XX                   | not a valid rule
            FREQ=MONTHLY;BYMONTHDAY=1,32              | not a valid rule
            FREQ=YEARLY;BYMONTHDAY=15                 | needs BYMONTH
            every Monday                              | no part of a rule
            """)
    void aRuleThatCannotBeMeantIsRefused(String rule, String message) {
        assertThatThrownBy(() -> Recurrence.of(rule, LocalDate.of(2027, 3, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
