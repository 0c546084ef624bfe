package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.day.TravelMatrix;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** Travel times and places that change during the day. */
class TrafficTest {
    /** Leaves at 07:40, for a pickup at 08:00. */
    private final LiveDay live = live(van("van"), trip("a", 20, 30, "08:00", "08:10"));

    @Test
    void aSetTimeHoldsOneWayWhateverTheFactorUntilItIsTakenBack() {
        LiveDay set = live.withTravelTime("20", "30", minutes(7))
                .withTravelTime("20", "25", minutes(1))
                .withTravelTime("0", "30", minutes(2))
                .withTrafficFactor(2);
        LiveDay back = set.withTravelTime("20", "30", null);

        assertThat(set.travelTime("20", "30")).contains(minutes(7));
        assertThat(set.travelTime("30", "20")).contains(minutes(20));
        assertThat(List.of(back.travelTime("20", "30"), back.travelTime("20", "25"), back.travelTime("0", "30")))
                .containsExactly(Optional.of(minutes(20)), Optional.of(minutes(1)), Optional.of(minutes(2)));
        assertThat(set.withTrafficFactor(2)).isSameAs(set);
        assertThatThrownBy(() -> live.withTravelTime("20", "30", minutes(-1))).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> live.withTravelTime("20", "30", Duration.ofDays(11)))
                .isInstanceOf(BadInputException.class);
        refused(RefusedException.Kind.NOT_FOUND, () -> live.withTravelTime("20", "31", minutes(1)));
    }

    @Test
    void whatIsLeftOfADriveChangesInProportion() {
        LiveDay halfway = live.at(time("07:50"));

        assertThat(stops(halfway.withTrafficFactor(1.5), "van")).containsExactly("+a 08:05", "-a 08:20");
        assertThat(stops(halfway.withTrafficFactor(0.5), "van")).containsExactly("+a 08:00", "-a 08:05");
        assertThat(stops(live.at(time("08:02")).withTrafficFactor(0.5), "van")).containsExactly("+a 08:00", "-a 08:06");
    }

    @Test
    void aVehicleThatStoodByIsDelayedFromWhenItSetOut() {
        LiveDay late = live.book(trip("b", 50, 60, "12:00", "12:30").build())
                .at(time("11:50"))
                .withTrafficFactor(2);

        assertThat(stops(late, "van")).endsWith("+b 12:10", "-b 12:30");
    }

    @Test
    void newPlacesMustFollowThoseThatTheDayHas() {
        Day known = live.day();
        Day extended = known.toBuilder()
                .places(Stream.concat(known.places().stream(), Stream.of(place(99)))
                        .toList())
                .travel(TravelMatrix.ofSeconds(new double[14][14], 60))
                .build();

        assertThat(live.withPlacesOf(extended).travelTime("0", "99")).contains(Duration.ZERO);
        assertThat(live.withPlacesOf(known)).isSameAs(live);
        refused(RefusedException.Kind.NOT_NOW, () -> live.withPlacesOf(extended).withPlacesOf(known));
    }
}
