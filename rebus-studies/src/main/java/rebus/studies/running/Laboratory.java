package rebus.studies.running;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.PluginException;
import rebus.api.day.Day;
import rebus.api.text.Spelling;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Roads;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.studies.design.Measure;
import rebus.studies.design.Run;
import rebus.studies.design.Study;
import rebus.studies.design.StudyDay;
import rebus.studies.design.Variant;
import rebus.studies.generator.DayGenerator;
import rebus.studies.simulation.Simulation;

/** A study with its plugins loaded and its settings checked. It does any of its runs, on any thread. */
public final class Laboratory implements AutoCloseable {
    private final Study study;
    private final Function<String, Path> files;
    private final List<Setup> setups = new ArrayList<>();
    private final Map<Map<String, String>, Roads> roadsBySettings = new ConcurrentHashMap<>();

    /**
     * Opens all that the study names, so that a slip is found before the first run and not in the last.
     *
     * @param study the study
     * @param files where each of the study's {@linkplain Study#inputs() inputs} lies
     * @throws BadInputException with every fault in its days and settings
     */
    public Laboratory(Study study, Function<String, Path> files) {
        this.study = study;
        this.files = files;
        Map<String, Fault> faults = new LinkedHashMap<>();
        Set<String> suggested = new LinkedHashSet<>();
        for (StudyDay day : study.days()) {
            collecting(faults, () -> suggested.add(suggestedPreset(day)));
        }
        String preset = suggested.size() == 1 && !suggested.contains("default")
                ? suggested.iterator().next()
                : study.brief().preset();
        Map<Optional<String>, Plugins> loaded = new HashMap<>();
        for (Variant variant : study.variants()) {
            collecting(faults, () -> setups.add(setUp(variant, preset, loaded)));
        }
        if (faults.isEmpty()) {
            collecting(faults, this::checkTradeOff);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(List.copyOf(faults.values()))
                    .in(study.brief().source());
        }
    }

    /** The study. */
    public Study study() {
        return study;
    }

    /** One for each variant, in order. */
    public List<Setup> setups() {
        return setups;
    }

    /** All that a run can give, in the order of columns. Those of plugins come last, so that the others keep their places. */
    public List<Measure> measures() {
        Map<String, Measure> byKey = new LinkedHashMap<>();
        Stream<Measure> added = setups.stream()
                .flatMap(Setup::pluginMeasures)
                .sorted(Comparator.comparing(Measure::topic).thenComparing(Measure::key));
        Stream.concat(Measure.ALL.stream(), added).forEach(measure -> byKey.putIfAbsent(measure.key(), measure));
        return List.copyOf(byKey.values());
    }

    private void checkTradeOff() {
        List<String> known = measures().stream().map(Measure::key).toList();
        for (String key : study.tradeOffs().stream().flatMap(List::stream).toList()) {
            if (!known.contains(key)) {
                throw new BadInputException(
                        "tradeOff",
                        "\"" + key + "\" is not one of " + String.join(", ", known) + Spelling.suggestion(key, known));
            }
        }
    }

    /** Where one of the study's inputs lies. */
    public Path locate(String input) {
        return files.apply(input);
    }

    /** Does one run. If it fails, its result says why. */
    public Result run(Run run) {
        long began = System.nanoTime();
        try {
            Setup setup = setups.get(run.variant());
            Day day = roads(setup).timed(day(study.days().get(run.day()), setup.variant()));
            Map<String, Double> figures = setup.measure(day, study.dayOf(run), run.seed());
            figures.put(Measure.MILLIS.key(), (System.nanoTime() - began) / 1e6);
            figures.values().removeIf(figure -> !Double.isFinite(figure));
            return Result.of(run, figures);
        } catch (BadInputException | PluginException known) {
            return failed(run, String.valueOf(known.getMessage()), known instanceof BadInputException);
        } catch (OutOfMemoryError full) {
            return failed(run, "out of memory; give fewer --threads, or allow more, as in JAVA_OPTS=-Xmx4g", false);
        } catch (RuntimeException | StackOverflowError fault) {
            return failed(run, "a fault in the program: " + fault, false);
        }
    }

    @Override
    public void close() {
        roadsBySettings.values().forEach(Roads::close);
    }

    private static Result failed(Run run, String message, boolean isBadInput) {
        return new Result(run, Map.of(), message, isBadInput);
    }

    /** Variants share most of their settings, so one slip would else be told once for each. */
    private static void collecting(Map<String, Fault> faults, Runnable step) {
        try {
            step.run();
        } catch (BadInputException bad) {
            bad.faults().forEach(fault -> faults.putIfAbsent(fault.toString(), fault));
        }
    }

    private String suggestedPreset(StudyDay day) {
        return day instanceof StudyDay.FromFile
                ? DayFile.read(locate(day.name())).preset()
                : "default";
    }

    private Setup setUp(Variant variant, String usualPreset, Map<Optional<String>, Plugins> loaded) {
        Plugins plugins = loaded.computeIfAbsent(
                variant.plugins(),
                folder -> folder.map(files).map(Plugins::load).orElseGet(Plugins::installed));
        Settings preset = plugins.preset(variant.preset().orElse(usualPreset));
        // One file of settings serves every command, so it may hold sections that mean nothing to a study.
        Settings settings = variant.config()
                .map(files)
                .map(preset::withFile)
                .orElse(preset)
                .without("import", "server")
                .with(variant.keys())
                .declaring(Simulation.SECTION, Simulation.PARAMETERS);
        return new Setup(variant, plugins, settings, Planner.of(plugins, settings));
    }

    private Day day(StudyDay source, Variant variant) {
        Day day = source instanceof StudyDay.Generated generated
                ? generate(generated, variant)
                : read(source.name(), variant);
        return variant.maxExcessRide()
                .map(limit -> Alterations.withMaxExcessRide(limit, day))
                .orElse(day);
    }

    private static Day generate(StudyDay.Generated day, Variant variant) {
        DayGenerator generator = day.generator();
        return variant.vehicles().map(generator::vehicles).orElse(generator).generate(day.seed());
    }

    private Day read(String file, Variant variant) {
        Day day = DayFile.read(locate(file)).day();
        return variant.vehicles()
                .map(size -> Alterations.withFleetOf(size, day))
                .orElse(day);
    }

    /** Variants with the same source of travel times share it, since a map is slow to open. */
    private Roads roads(Setup setup) {
        Map<String, String> travel = new TreeMap<>(setup.settings().asMap());
        travel.keySet().removeIf(key -> !key.startsWith("travel."));
        travel.put("plugins", setup.variant().plugins().orElse(""));
        return roadsBySettings.computeIfAbsent(travel, key -> Roads.of(setup.plugins(), setup.settings()));
    }
}
