import org.jspecify.annotations.NullMarked;

/** Plugins to read and copy. */
@NullMarked
module rebus.examples {
    requires rebus.api;

    provides rebus.api.plugin.Constraint with
            rebus.examples.ClinicDoor,
            rebus.examples.DailyKm,
            rebus.examples.DriverHours,
            rebus.examples.ElectricRange,
            rebus.examples.LicensedRiders,
            rebus.examples.OpeningHours,
            rebus.examples.RequiredSkills,
            rebus.examples.SameVehicleHome,
            rebus.examples.SlowLift,
            rebus.examples.TaxiBudget,
            rebus.examples.TravelTogether,
            rebus.examples.TravelsAlone;
    provides rebus.api.plugin.CostTerm with
            rebus.examples.AgencyFee,
            rebus.examples.CongestionCharge,
            rebus.examples.ExcessRide,
            rebus.examples.LinearDeviation,
            rebus.examples.LostFares,
            rebus.examples.MissedWindows,
            rebus.examples.OvertimePay,
            rebus.examples.PreferredDriver;
    provides rebus.api.plugin.DifficultyMeasure with
            rebus.examples.LongTripsFirst;
    provides rebus.api.plugin.ExportFormat with
            rebus.examples.RiderMessages;
    provides rebus.api.plugin.PlanStatistic with
            rebus.examples.Emissions;
    provides rebus.api.plugin.VehicleSupply with
            rebus.examples.Volunteers;
}
