package rebus.core.settings;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DifficultyMeasure;
import rebus.api.plugin.ExportFormat;
import rebus.api.plugin.PlanStatistic;
import rebus.api.plugin.TravelSource;
import rebus.api.plugin.VehicleSupply;
import rebus.api.text.Spelling;
import rebus.core.Plugins;
import rebus.core.Settings;

/** Plugins and settings that fit each other. It is immutable. Its lists hold the plugins that are in use, by name. */
public final class Configuration {
    private final Settings settings;
    private final List<Configured<CostTerm>> terms;
    private final List<Configured<Constraint>> constraints;
    private final List<Configured<DifficultyMeasure>> difficulties;
    private final List<Configured<VehicleSupply>> supplies;
    private final List<Configured<TravelSource>> travelSources;
    private final List<Configured<PlanStatistic>> statistics;
    private final List<Configured<ExportFormat>> exportFormats;
    private final Timing timing;
    private final Duration searchTime;
    private final boolean straightLines;
    private final LiveSettings live;
    private final TrafficProfiles traffic;
    private final Handling handling;
    private final Map<String, String> recorded;
    private final Map<String, String> firstKeyOfVehicle;

    private Configuration(Settings settings, Resolution resolution) {
        this.settings = settings;
        terms = resolution.inUse(CostTerm.class);
        constraints = resolution.inUse(Constraint.class);
        difficulties = resolution.inUse(DifficultyMeasure.class);
        supplies = resolution.inUse(VehicleSupply.class);
        travelSources = resolution.inUse(TravelSource.class);
        statistics = resolution.inUse(PlanStatistic.class);
        exportFormats = resolution.inUse(ExportFormat.class);
        timing = Timing.valueOf(resolution.general("").get(CoreSettings.TIMING).toUpperCase(Locale.ROOT));
        searchTime = resolution.general("search").get(CoreSettings.SEARCH_TIME);
        straightLines = resolution.general("travel").get(CoreSettings.STRAIGHT_LINES);
        live = new LiveSettings(resolution.general(LiveSettings.SECTION));
        traffic = new TrafficProfiles(settings, resolution.general(TrafficProfiles.SECTION));
        handling = new Handling(resolution.general(Handling.SECTION));
        Map<String, String> keys = resolution.recorded();
        keys.putAll(handling.recorded());
        keys.putAll(traffic.recorded());
        recorded = Collections.unmodifiableMap(keys);
        firstKeyOfVehicle = resolution.firstKeyOfVehicle();
    }

    /**
     * Checks every key against the declarations.
     *
     * @throws BadInputException with all the faults
     */
    public static Configuration resolve(Plugins plugins, Settings settings) {
        Settings fitted = settings.fittedTo(plugins);
        return new Configuration(fitted, new Resolution(plugins, fitted));
    }

    /** The cost terms that are enabled for at least one vehicle. */
    public List<Configured<CostTerm>> terms() {
        return terms;
    }

    /** The constraints. */
    public List<Configured<Constraint>> constraints() {
        return constraints;
    }

    /** The measures of difficulty. */
    public List<Configured<DifficultyMeasure>> difficulties() {
        return difficulties;
    }

    /** The supplies of vehicles. */
    public List<Configured<VehicleSupply>> supplies() {
        return supplies;
    }

    /** The statistics that plugins add. */
    public List<Configured<PlanStatistic>> statistics() {
        return statistics;
    }

    /** The export formats that plugins add. */
    public List<Configured<ExportFormat>> exportFormats() {
        return exportFormats;
    }

    /** The source that {@code travel.source} names, if any. */
    public Optional<Configured<TravelSource>> travelSource() {
        return travelSources.stream().findFirst();
    }

    /** Whether a day may be timed by straight lines. */
    public boolean straightLines() {
        return straightLines;
    }

    /** Which timing is published. */
    public Timing timing() {
        return timing;
    }

    /** Whether a setting gives the {@link #searchTime}. If none does, a plan takes the time that suits its day. */
    public boolean isSearchTimeSet() {
        return settings.asMap().containsKey("search." + CoreSettings.SEARCH_TIME.name());
    }

    /** How long a plan is improved unless the caller says otherwise. */
    public Duration searchTime() {
        return searchTime;
    }

    /** The keys under {@code live}. */
    public LiveSettings live() {
        return live;
    }

    /** The keys under {@code handling}. */
    public Handling handling() {
        return handling;
    }

    /** The keys under {@code traffic}. */
    public TrafficProfiles traffic() {
        return traffic;
    }

    /** What a plan records, sorted by key. These keys alone give the same goals, rules and timing again. */
    public Map<String, String> recorded() {
        return recorded;
    }

    /**
     * Refuses settings for a vehicle that is not among these.
     *
     * @throws BadInputException with a fault for each unknown id
     */
    public void checkVehicles(Set<String> ids) {
        List<Fault> faults = firstKeyOfVehicle.entrySet().stream()
                .filter(vehicle -> !ids.contains(vehicle.getKey()))
                .map(vehicle -> settings.fault(
                        vehicle.getValue(),
                        "the day has no vehicle or taxi \"" + vehicle.getKey() + "\""
                                + Spelling.suggestion(vehicle.getKey(), new TreeSet<>(ids))))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
