package rebus.studies.generator;

import java.util.List;

/**
 * Whom a service carries and when. Times are minutes of the day.
 *
 * @param parties who books
 * @param firstTrip the earliest time that is asked for
 * @param lastTrip the latest
 * @param peak the most common time of an appointment
 * @param fleet what carries them
 */
record Service(List<Party> parties, int firstTrip, int lastTrip, int peak, Fleet fleet) {
    static final Service COPENHAGEN =
            new Service(Party.ALL_KINDS, 7 * 60 + 30, 17 * 60 + 30, 10 * 60 + 30, Fleet.MIXED);

    /**
     * Table 1 has 27 jobs on four vehicles, each with 30 minutes of driving and waiting. With boarding that is some
     * four hours a vehicle, so the trips fall in a morning of that length.
     */
    static final Service SECTION_3_3 = new Service(Party.SEATED, 8 * 60, 12 * 60, 10 * 60, Fleet.FOUR_SEATERS);
}
