import org.jspecify.annotations.NullMarked;

/** The supply of taxis and their fare. */
@NullMarked
module rebus.taxi {
    requires rebus.api;

    provides rebus.api.plugin.CostTerm with
            rebus.taxi.TaxiFare;
    provides rebus.api.plugin.Presets with
            rebus.taxi.TaxiPresets;
    provides rebus.api.plugin.VehicleSupply with
            rebus.taxi.TaxiSupply;
}
