package rebus.studies.generator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import rebus.api.day.ClockTime;
import rebus.api.day.Follows;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.studies.generator.City.District;
import rebus.studies.generator.City.Site;

/** A day's requests. Most are an appointment at a clinic and the trip home afterwards; some are visits. */
final class Bookings {
    private static final double SHARE_OF_VISITS = 0.12;
    private static final double SHARE_THAT_RETURN = 0.8;
    private static final double PEAK_SPREAD_MINUTES = 150;
    private static final Duration MAX_EXCESS_RIDE = Duration.ofMinutes(20);
    private static final List<Integer> WINDOW_MINUTES = List.of(10, 15, 15, 20, 20, 30);

    /** So short that a rider who is on time for her appointment is always ready for the trip home. */
    private static final Duration STAY = Duration.ofMinutes(45);

    private final Service service;
    private final City city;
    private final Dice dice;
    private final boolean links;

    private final List<Request> requests = new ArrayList<>();

    Bookings(Service service, City city, Dice dice, boolean links) {
        this.links = links;
        this.service = service;
        this.city = city;
        this.dice = dice;
    }

    List<Request> take(int count) {
        while (requests.size() < count) {
            Party party = dice.oneOf(service.parties(), Party::share);
            District district = city.anyDistrict();
            Site clinic = city.clinicFor(district);
            Site home = city.home(district.centre(), clinic.point());
            if (dice.chance(SHARE_OF_VISITS)) {
                Site friend = city.home(clinic.point(), home.point());
                requests.add(leaving(party, home, friend, dice.between(service.firstTrip(), service.lastTrip()))
                        .build());
            } else {
                attend(party, home, clinic);
            }
        }
        return requests.subList(0, count);
    }

    private void attend(Party party, Site home, Site clinic) {
        double appointment;
        do {
            appointment = dice.normal(service.peak(), PEAK_SPREAD_MINUTES);
        } while (appointment < service.firstTrip() || appointment > service.lastTrip());
        ClockTime due = roundTime(appointment);
        Window arrival = new Window(due.plus(windowWidth().negated()), due);
        Request out = trip(party, home, clinic).dropoff(arrival).build();
        requests.add(out);

        double ready = appointment + dice.between(60, 270);
        if (dice.chance(SHARE_THAT_RETURN) && ready <= service.lastTrip()) {
            requests.add(leaving(party, clinic, home, ready)
                    .follows(links ? Follows.of(out.id(), STAY) : null)
                    .build());
        }
    }

    private Request.Builder leaving(Party party, Site from, Site to, double minute) {
        ClockTime ready = roundTime(minute);
        return trip(party, from, to).pickup(new Window(ready, ready.plus(windowWidth())));
    }

    private Request.Builder trip(Party party, Site from, Site to) {
        return Request.builder("r" + (requests.size() + 1), from.place(), to.place())
                .needs(party.needs())
                .boarding(party.handling())
                .alighting(party.handling())
                .maxExcessRide(MAX_EXCESS_RIDE);
    }

    private Duration windowWidth() {
        return Duration.ofMinutes(dice.oneOf(WINDOW_MINUTES));
    }

    /** People ask for times in steps of five minutes. */
    private static ClockTime roundTime(double minute) {
        return ClockTime.FIRST.plus(Duration.ofMinutes(Math.round(minute / 5) * 5));
    }
}
