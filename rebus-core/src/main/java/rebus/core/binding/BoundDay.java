package rebus.core.binding;

import java.time.Duration;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.plugin.DayContext;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.ParameterValues;

/** The context that every kind of plugin is bound through. */
class BoundDay implements DayContext {
    private final Day day;
    private PlaceIndex places;
    private final ParameterValues values;

    /** Whether the plugin has looked at the day as a whole. */
    volatile boolean hasShownDay;

    BoundDay(Day day, PlaceIndex places, ParameterValues values) {
        this.day = day;
        this.places = places;
        this.values = values;
    }

    /** For a constraint, since the setups are known only when all constraints are bound. */
    void setPlaces(PlaceIndex complete) {
        places = complete;
    }

    @Override
    public Day day() {
        hasShownDay = true;
        return day;
    }

    @Override
    public Optional<Duration> directRide(Request request) {
        return places.directRide(request);
    }

    @Override
    public Optional<Duration> driveLeaving(Place from, Place to, ClockTime leaving) {
        return places.driveLeaving(from, to, leaving);
    }

    @Override
    public Optional<Duration> driveArriving(Place from, Place to, ClockTime arriving) {
        return places.driveArriving(from, to, arriving);
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        return values.find(parameter);
    }
}
