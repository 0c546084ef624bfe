package rebus.roads.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadRulesTest {
    private final RoadRules rules = new RoadRules(new Conditions(
            new VehicleSize(2.8, 2, 6, 3.5), WeekHours.parse("Mo-Fr 07:00-18:00"), YearMonth.of(2026, 6)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            access=private                                                          | PRIVATE
            access=no & motor_vehicle=destination                                   | DESTINATION
            access=private & motorcar=yes                                           | OPEN
            access=private & motorcar=unknown                                       | PRIVATE
            motor_vehicle=delivery;destination                                      | DESTINATION
            motor_vehicle=agricultural                                              | CLOSED
            highway=footway                                                         | CLOSED
            highway=track & tracktype=grade5                                        | CLOSED
            highway=pedestrian & access=yes                                         | CLOSED
            highway=pedestrian & motor_vehicle=destination                          | DESTINATION
            highway=pedestrian & vehicle:conditional=yes @ (06:00-11:00)            | CLOSED
            highway= & route=ferry                                                  | OPEN
            highway= & route=ferry & foot=yes                                       | CLOSED
            highway= & route=ferry & foot=yes & motorcar=yes                        | OPEN
            maxheight=2.8                                                           | OPEN
            maxheight=default                                                       | OPEN
            maxheight=2,1 m                                                         | CLOSED
            maxheight=7'6"                                                          | CLOSED
            maxheight=12'6"                                                         | OPEN
            maxheight=4 & maxheight:physical=2.5                                    | CLOSED
            maxwidth=1.8                                                            | CLOSED
            maxlength=5                                                             | CLOSED
            maxweight=3.5                                                           | OPEN
            maxweight=10,000 lbs                                                    | OPEN
            maxweight=2 t                                                           | CLOSED
            maxweight=2 & maxweight:conditional=none @ destination                  | DESTINATION
            maxweight:conditional=2 @ (08:00-10:00)                                 | CLOSED
            access=no & access:conditional=yes @ (Mo-Sa 06:00-20:00)                | OPEN
            access=no & access:conditional=yes @ (18:00-10:00)                      | CLOSED
            access=no & access:conditional=yes @ (May-Oct)                          | CLOSED
            access:conditional=no @ (08:00-09:00) & motorcar=yes                    | OPEN
            vehicle:conditional=destination @ (Mo-Fr 08:00-09:00)                   | DESTINATION
            vehicle:conditional=no @ (Su); destination @ (Mo 8:00-9:00; Tu 8:00-9:00) | DESTINATION
            vehicle:conditional=no @ (08:00-09:00); yes @ (weight<7.5)              | OPEN
            """)
    void aWayIsReadForAVan(String tags, Access access) {
        assertThat(rules.ofWay(tags("highway=residential & " + tags), false)).isEqualTo(access);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (Mo-Fr 07:30-08:30,14:00-15:00)          | true
            10:00-17:00                              | true
            (22:00-07:30)                            | true
            (Su 22:00-08:00)                         | true
            (Sa-Mo)                                  | true
            (We)                                     | true
            (Sa 10:00-12:00, Th 10:00-12:00)         | true
            (Mo-Fr 08:00-09:00; PH off; SH off)      | true
            (Mo-Fr 8-16)                             | true
            (sunrise-sunset)                         | true
            (Nov-Apr)                                | true
            (Dec 20-22)                              | true
            winter                                   | true
            (school days)                            | true
            (2026 May 01-2026 Jun 20)                | true
            (2025 Dec 01-Jul 10)                     | true
            (weight>2.8 AND 06:00-20:00)             | true
            (18:00-07:00)                            | false
            (22-6)                                   | false
            (Fr 22:00-10:00)                         | false
            (Sa,Su,PH)                               | false
            (PH 10:00-16:00)                         | false
            (Mo-Fr 19:00-23:00; Sa 10:00-16:00)      | false
            (Mo-Fr 19:00-23:00, Sa 10:00-16:00)      | false
            (10:00-16:00; Mo-Fr off)                 | false
            (Jun-Aug Su 10:00-16:00)                 | false
            (May 01-Sep 30 22:00-06:00)              | false
            (sunset-sunrise)                         | false
            (2019 May 01-2026 Apr 20)                | false
            (2021-03-01 - 2021-04-01)                | false
            (weight>7.5)                             | false
            (weight > 7.5) AND (06:00-20:00)         | false
            snow                                     | false
            """)
    void aClosureCountsIfItMayFallInTheWorkingHours(String condition, boolean closed) {
        Map<String, Object> way = tags("highway=residential & motor_vehicle:conditional=no @ " + condition);

        assertThat(rules.ofWay(way, false)).isEqualTo(closed ? Access.CLOSED : Access.OPEN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            oneway=yes                                                | OPEN   | CLOSED
            oneway=-1                                                 | CLOSED | OPEN
            oneway=reversible                                         | CLOSED | CLOSED
            junction=roundabout                                       | OPEN   | CLOSED
            oneway:conditional=yes @ (Mo-Fr 07:00-09:00)              | OPEN   | CLOSED
            oneway=yes & oneway:conditional=-1 @ (15:00-19:00)        | CLOSED | CLOSED
            motor_vehicle:forward=no                                  | CLOSED | OPEN
            motor_vehicle:backward:conditional=no @ (07:00-09:00)     | OPEN   | CLOSED
            maxheight:backward=2                                      | OPEN   | CLOSED
            """)
    void eachDirectionHasItsOwnRule(String tags, Access forward, Access backward) {
        Map<String, Object> way = tags("highway=residential & " + tags);

        assertThat(List.of(rules.ofWay(way, false), rules.ofWay(way, true))).containsExactly(forward, backward);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            barrier=gate                                              | OPEN
            barrier=gate & access=private                             | DESTINATION
            barrier=gate & locked=yes                                 | CLOSED
            barrier=gate & access:conditional=no @ (08:00-16:00)      | CLOSED
            barrier=bollard                                           | CLOSED
            barrier=bollard & access=private                          | CLOSED
            barrier=bollard & motor_vehicle=yes                       | OPEN
            barrier=height_restrictor & maxheight=2.1                 | CLOSED
            """)
    void aBarrierIsReadForAVan(String tags, Access access) {
        assertThat(rules.ofBarrier(tags(tags))).isEqualTo(access);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            restriction=no_left_turn & except=bicycle;psv                              | true
            restriction:motorcar=no_left_turn & type=restriction:motorcar              | true
            restriction=no_left_turn & restriction:bicycle=give_way                    | true
            restriction:conditional=no_left_turn @ (07:00-09:00)                       | true
            restriction=no_left_turn & restriction:conditional=none @ (10:00-15:00)    | true
            restriction=no_left_turn & restriction:conditional=none @ (06:00-20:00)    | false
            restriction:conditional=no_left_turn @ (22:00-05:00)                       | false
            restriction=no_left_turn & except=bicycle;motorcar                         | false
            restriction:hgv=no_left_turn                                               | false
            restriction=no_right_turn_on_red                                           | false
            """)
    void aTurnRestrictionBindsAVan(String tags, boolean binds) {
        assertThat(rules.ofTurn(tags("type=restriction & " + tags)).isPresent()).isEqualTo(binds);
    }

    @Test
    void noConditionStopsAnImport() {
        List<String> pieces = List.of(
                "Mo", "Su", "-", " ", ",", ";", "(", ")", "@", "no", "99:59", "07:00", "24:00", "+", "off", "2020",
                "13", "Dec", " AND ", "weight", "height", ">", "=", "'", "\"", "ft", "in", "24/7");
        Random random = new Random(1);
        for (int attempt = 0; attempt < 3000; attempt++) {
            String text = random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            Map<String, Object> way =
                    Map.of("highway", "service", "access:conditional", "no @ " + text, "maxheight", text);

            assertThatNoException().as(text).isThrownBy(() -> rules.ofWay(way, false));
        }
    }

    private static Map<String, Object> tags(String text) {
        Map<String, Object> tags = new HashMap<>();
        for (String tag : text.split(" & ", -1)) {
            String[] pair = tag.split("=", 2);
            tags.put(pair[0], pair[1]);
        }
        return tags;
    }
}
