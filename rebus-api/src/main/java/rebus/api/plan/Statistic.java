package rebus.api.plan;

/** A figure of a plan, over the own fleet or one of its vehicles. The first eight are those of the paper's Table 1. */
public enum Statistic {
    /** Requests carried. */
    SERVED("served", "Requests carried", ""),
    /** Minutes driven, for each request served. */
    DRIVING("driving", "Driving", "min/request"),
    /** Minutes from the start of boarding to the end of alighting, for each request served. */
    TOTAL("total", "Boarding to alighting", "min/request"),
    /** Minutes of wait, with or without riders, for each request served. */
    WAITING("waiting", "Waiting", "min/request"),
    /** Of the time with a request aboard, the percentage with more than one. */
    SHARED("shared", "Shared riding", "%"),
    /** Minutes driven with nobody aboard, for each request served. */
    EMPTY("empty", "Driving empty", "min/request"),
    /** Minutes between the planned and the target time, unsigned, for each request served. */
    DEVIATION("deviation", "Deviation from desired time", "min/request"),
    /** Mean units of space in use while a request is aboard. */
    OCCUPANCY("occupancy", "Occupancy", "units"),
    /** Minutes of wait with riders aboard, for each request served. */
    WAITING_ABOARD("waitingAboard", "Waiting with riders aboard", "min/request"),
    /** Minutes by which a ride exceeds the direct drive, for each request served. */
    EXCESS_RIDE("excessRide", "Excess ride", "min/request"),
    /** Shifts that are driven. */
    ROUTES("routes", "Routes", ""),
    /** Kilometres driven. */
    KM("km", "Distance", "km"),
    /** Hours from leaving the depot to returning. */
    VEHICLE_HOURS("vehicleHours", "Vehicle hours", "h"),
    /** Hours from the first pickup to the last drop-off, less the breaks between. */
    REVENUE_HOURS("revenueHours", "Revenue hours", "h"),
    /** Hours driven before the first pickup and after the last drop-off. */
    DEADHEAD_HOURS("deadheadHours", "Deadhead", "h"),
    /** Kilometres driven before the first pickup and after the last drop-off. */
    DEADHEAD_KM("deadheadKm", "Deadhead distance", "km"),
    /** Requests boarded for each revenue hour. */
    PRODUCTIVITY("productivity", "Productivity", "boardings/h"),
    /** The percentage of pickups inside their promised window, or else their own; 100 if none has either. */
    ON_TIME_PICKUPS("onTimePickups", "Pickups on time", "%"),
    /** The percentage of drop-offs inside their window; 100 if none has one. */
    ON_TIME_APPOINTMENTS("onTimeAppointments", "Appointments on time", "%"),
    /** The percentage of the pickups with a promise or window that are expected to begin by its close, with ordinary delays. */
    EXPECTED_ON_TIME_PICKUPS("expectedOnTimePickups", "Pickups expected on time", "%"),
    /** The same for the drop-offs with a window. */
    EXPECTED_ON_TIME_APPOINTMENTS("expectedOnTimeAppointments", "Appointments expected on time", "%"),
    /** The percentage of the rides with a limit that are expected to keep it; 100 if none has one. */
    EXPECTED_RIDES_WITHIN_LIMIT("expectedRidesWithinLimit", "Rides expected within limit", "%");

    private final String key;
    private final String label;
    private final String unit;

    Statistic(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    /** Its name in files and replies. */
    public String key() {
        return key;
    }

    /** Its name for people. */
    public String label() {
        return label;
    }

    /** Its unit for people; empty for a count. */
    public String unit() {
        return unit;
    }
}
