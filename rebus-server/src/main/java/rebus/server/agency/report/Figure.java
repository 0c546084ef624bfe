package rebus.server.agency.report;

import java.util.List;
import java.util.stream.Stream;

/** A figure of a report. Stored figures go by these keys, so a key never changes. */
enum Figure {
    DAYS_OPERATED("daysOperated", Group.SERVICE, "Days operated", 0),
    PEAK_VEHICLES("peakVehicles", Group.SERVICE, "Most vehicles in service at once", 0),
    PASSENGER_TRIPS("passengerTrips", Group.SERVICE, "Passenger trips, counting everyone in a party", 0),
    FLEET_PASSENGER_TRIPS("fleetPassengerTrips", Group.SERVICE, "Of those, in the fleet", 0),
    PRODUCTIVITY("productivity", Group.SERVICE, "Passenger trips per revenue hour, in the fleet", 2),

    REQUESTED("requested", Group.OUTCOMES, "Trips requested", 0),
    COMPLETED("completed", Group.OUTCOMES, "Completed", 0),
    CANCELLED("cancelled", Group.OUTCOMES, "Cancelled", 0),
    NO_SHOWS("noShows", Group.OUTCOMES, "No-shows", 0),
    MISSED("missed", Group.OUTCOMES, "Missed by the operator", 0),
    DENIED("denied", Group.OUTCOMES, "Denied", 0),
    TAXI_TRIPS("taxiTrips", Group.OUTCOMES, "Completed by taxi", 0),
    MOVED("movedOverAnHour", Group.OUTCOMES, "Booked more than an hour from the time first asked for", 0),

    ON_TIME_PICKUPS("onTimePickups", Group.PUNCTUALITY, "Pickups on time, %", 1),
    PICKUPS_MEASURED("pickupsMeasured", Group.PUNCTUALITY, "Pickups with a window and a reported time", 0),
    PICKUPS_ON_TIME("pickupsOnTime", Group.PUNCTUALITY, "Pickups inside the window", 0),
    PICKUPS_EARLY("pickupsEarly", Group.PUNCTUALITY, "Pickups before it", 0),
    PICKUPS_LATE("pickupsLate", Group.PUNCTUALITY, "Pickups after it", 0),
    ON_TIME_APPOINTMENTS("onTimeAppointments", Group.PUNCTUALITY, "Appointments on time, %", 1),
    APPOINTMENTS_MEASURED("appointmentsMeasured", Group.PUNCTUALITY, "Appointments with a reported arrival", 0),
    APPOINTMENTS_ON_TIME("appointmentsOnTime", Group.PUNCTUALITY, "Appointments reached in time", 0),
    UNREPORTED("unreportedStops", Group.PUNCTUALITY, "Stops that nobody reported, and that count in neither share", 0),

    VEHICLE_HOURS("vehicleHours", Group.DRIVING, "Vehicle hours", 2),
    REVENUE_HOURS("revenueHours", Group.DRIVING, "Revenue hours", 2),
    DEADHEAD_HOURS("deadheadHours", Group.DRIVING, "Deadhead hours", 2),
    VEHICLE_KM("vehicleKm", Group.DRIVING, "Vehicle kilometres", 1),
    REVENUE_KM("revenueKm", Group.DRIVING, "Revenue kilometres", 1),
    DEADHEAD_KM("deadheadKm", Group.DRIVING, "Deadhead kilometres", 1),
    PASSENGER_KM("passengerKm", Group.DRIVING, "Passenger kilometres", 1),
    VEHICLE_MILES("vehicleMiles", Group.DRIVING, "Vehicle miles", 1),
    REVENUE_MILES("revenueMiles", Group.DRIVING, "Revenue miles", 1),
    DEADHEAD_MILES("deadheadMiles", Group.DRIVING, "Deadhead miles", 1),
    PASSENGER_MILES("passengerMiles", Group.DRIVING, "Passenger miles", 1);

    enum Group {
        SERVICE("Service"),
        OUTCOMES("Outcomes"),
        PUNCTUALITY("Punctuality"),
        DRIVING("Hours and distances");

        final String title;

        Group(String title) {
            this.title = title;
        }
    }

    final String key;
    final Group group;
    final String label;
    final int decimals;

    Figure(String key, Group group, String label, int decimals) {
        this.key = key;
        this.group = group;
        this.label = label;
        this.decimals = decimals;
    }

    /** Those that people are shown, with distances in one unit. */
    static List<Figure> shown(boolean inMiles) {
        return Stream.of(values())
                .filter(figure -> !figure.key.endsWith(inMiles ? "Km" : "Miles"))
                .toList();
    }
}
