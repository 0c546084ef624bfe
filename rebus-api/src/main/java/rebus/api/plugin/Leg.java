package rebus.api.plugin;

import rebus.api.day.Place;

/** A drive from one stop to the next, which may be at the same place. It is valid only during the call. */
public interface Leg {
    /** Where it starts. */
    Place from();

    /** Where it ends. */
    Place to();

    /** The usual driving time, at the vehicle's speed, with the {@linkplain Place#setup setup} at its end. */
    double minutes();

    /** The distance. */
    double km();
}
