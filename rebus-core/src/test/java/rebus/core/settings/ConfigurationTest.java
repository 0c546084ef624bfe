package rebus.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.plan.Plan;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.Plugin;
import rebus.core.Plugins;
import rebus.core.Settings;

class ConfigurationTest {
    private static final Parameter<Double> RATE =
            Parameter.number("rate", 2, "Per entry").between(0, 100);
    private static final Parameter<Integer> ZONES = Parameter.integer("zones", 1, "How many");
    private static final Parameter<Duration> GRACE =
            Parameter.duration("grace", Duration.ZERO, "Free time").optional();
    private static final Parameter<Map<String, Double>> PER_KIND = Parameter.numbersByName("perKind", "By kind");
    private static final Parameter<String> SERVER =
            Parameter.text("url", "", "The server").required();
    private static final Plugins PLUGINS = Plugins.none()
            .with(
                    new Declared.Term("toll", List.of(RATE, ZONES, GRACE, PER_KIND)),
                    new Declared.Term("ferry", List.of()),
                    new Declared.Rule("skills", List.of()),
                    new Declared.Source("maps", List.of(SERVER)));

    private static Settings settings(String... assignments) {
        Settings settings = Settings.none();
        for (String assignment : assignments) {
            settings = settings.withAssignment(assignment, "--set");
        }
        return settings;
    }

    private static Configuration resolve(String... assignments) {
        return Configuration.resolve(PLUGINS, settings(assignments));
    }

    private static Configured<CostTerm> toll(Configuration configuration) {
        return configuration.terms().stream()
                .filter(term -> term.name().equals("toll"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void withoutSettingsEveryPluginIsOnWithItsDefaults() {
        Configuration configuration = resolve();

        assertThat(configuration.terms()).map(Configured::name).containsExactly("ferry", "toll");
        assertThat(configuration.constraints()).hasSize(1);
        assertThat(configuration.travelSource()).isEmpty();
        assertThat(configuration.timing()).isEqualTo(Timing.DESIRED);
        assertThat(configuration.searchTime()).hasSeconds(3);
        assertThat(toll(configuration).values().get(RATE)).isEqualTo(2);
        assertThat(toll(configuration).values().find(GRACE)).isEmpty();
    }

    @Test
    void laterValuesWinHoweverTheKeyIsSpelt() {
        Configuration configuration = resolve(
                "vehicles.v.objectives.toll.rate=1",
                "vehicles.\"v\".objectives.toll.rate=3",
                "vehicles.v.objectives.toll.rate=5",
                "objectives.toll.grace=5m",
                "objectives.toll.grace=");

        assertThat(toll(configuration).valuesFor("v").get(RATE)).isEqualTo(5);
        assertThat(toll(configuration).values().find(GRACE)).isEmpty();
    }

    @Test
    void aVehicleInheritsWhatItDoesNotSet() {
        Configured<CostTerm> toll = toll(resolve(
                "vehicles.v.objectives.toll.perKind.bed=4",
                "objectives.toll.perKind.seat=1",
                "objectives.toll.weight=3",
                "vehicles.same.objectives.toll.rate=2.0"));

        assertThat(toll.valuesFor("v").get(PER_KIND)).containsExactly(entry("bed", 4.0), entry("seat", 1.0));
        assertThat(toll.valuesFor("v").weight()).isEqualTo(3);
        assertThat(toll.valuesFor("other").get(PER_KIND)).containsOnlyKeys("seat");
        assertThat(toll.valuesFor("same")).isEqualTo(toll.values()).hasSameHashCodeAs(toll.values());
    }

    @Test
    void aTermStaysWhileAnyVehicleUsesIt() {
        assertThat(resolve("objectives.toll.enabled=false").terms())
                .map(Configured::name)
                .containsExactly("ferry");

        Configured<CostTerm> toll =
                toll(resolve("objectives.toll.enabled=false", "vehicles.v.objectives.toll.enabled=true"));
        assertThat(toll.values().enabled()).isFalse();
        assertThat(toll.valuesFor("v").enabled()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"van.1", "a=b", "say \"hi\"", "\"", "x.objectives.y", " bus 7 ", "007", "vogn-ø"})
    void anyIdCanBeWrittenAndRecorded(String id) {
        Configuration configuration = resolve("vehicles.\"" + id.replace("\"", "\"\"") + "\".objectives.toll.rate=9");
        Configuration again =
                Configuration.resolve(PLUGINS, Settings.none().withUntrusted(configuration.recorded(), "plan"));

        assertThat(toll(configuration).valuesFor(id).get(RATE)).isEqualTo(9);
        assertThat(toll(again).valuesFor(id).get(RATE)).isEqualTo(9);
    }

    @Test
    void anIdWithDotsNeedsNoQuotes() {
        assertThat(toll(resolve("vehicles.van.1.objectives.toll.rate=9"))
                        .valuesFor("van.1")
                        .get(RATE))
                .isEqualTo(9);
    }

    @Test
    void aPlanRecordsEveryValueButNoHost() {
        Configuration configuration = resolve(
                "objectives.toll.rate=1e-7",
                "objectives.toll.grace=90",
                "objectives.toll.perKind.a.b=2",
                "vehicles.v.objectives.toll.grace=none",
                "constraints.skills.enabled=no",
                "timing=Latest",
                "search.time=1m",
                "travel.source=maps",
                "travel.maps.url=http://localhost");

        assertThat(configuration.recorded())
                .containsExactly(
                        entry("constraints.skills.enabled", "false"),
                        entry("objectives.ferry.enabled", "true"),
                        entry("objectives.ferry.weight", "1"),
                        entry("objectives.toll.enabled", "true"),
                        entry("objectives.toll.grace", "1m30s"),
                        entry("objectives.toll.perKind.\"a.b\"", "2"),
                        entry("objectives.toll.rate", "0.0000001"),
                        entry("objectives.toll.weight", "1"),
                        entry("objectives.toll.zones", "1"),
                        entry("timing", "latest"),
                        entry("vehicles.v.objectives.toll.grace", ""));
        Configuration again = Configuration.resolve(PLUGINS, Settings.none().with(configuration.recorded()));
        assertThat(again.recorded()).isEqualTo(configuration.recorded());
        assertThat(toll(again).valuesFor("v").find(GRACE)).isEmpty();
    }

    @Test
    void aRecordedPluginMayBeGoneOnlyIfItIsSwitchedOff() {
        Map<String, String> recorded = resolve("objectives.ferry.enabled=false", "vehicles.v.objectives.ferry.weight=2")
                .recorded();
        Settings ofPlan =
                Settings.none().withThoseOf(Plan.builder().settings(recorded).build(), "plan.json");
        Plugins onlyToll = Plugins.none().with(new Declared.Term("toll", List.of(RATE, ZONES, GRACE, PER_KIND)));
        Settings waived = ofPlan.with("constraints.skills.enabled", "false");

        assertThatThrownBy(() -> Configuration.resolve(onlyToll, ofPlan))
                .message()
                .hasLineCount(1)
                .contains("no plugin called \"skills\" is loaded");
        assertThatThrownBy(() -> Configuration.resolve(Plugins.none(), waived))
                .message()
                .hasLineCount(1)
                .contains("objectives.toll.enabled=false");
        assertThat(Configuration.resolve(onlyToll, waived).terms()).hasSize(1);
        assertThatThrownBy(() ->
                        Configuration.resolve(onlyToll, waived.with("vehicles.v.objectives.ferry.enabled", "true")))
                .hasMessageContaining("\"ferry\"");
        assertThatThrownBy(() -> Configuration.resolve(onlyToll, waived.with("constraints.skils.enabled", "false")))
                .hasMessageContaining("\"skils\"");
    }

    @Test
    void aPlanOrACallCannotNameAHost() {
        assertThatThrownBy(() ->
                        Settings.none().withUntrusted(Map.of("travel.maps.url", "x", "timing", "latest"), "plan.json"))
                .message()
                .hasLineCount(1)
                .startsWith("plan.json: travel.maps.url: this key cannot be set from here");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            objectives.toll.rat=1                   | did you mean "objectives.toll.rate"?
            objectives.toll.g=1                     | did you mean "objectives.toll.grace"?
            objective.toll.rate=1                   | did you mean "objectives.toll.rate"?
            objectives.tol.rate=1                   | no plugin called "tol" is loaded; did you mean "objectives.toll.rate"?
            objectives.skills.enabled=false         | did you mean "constraints.skills.enabled"?
            constraints.skills.weight=2             | did you mean "constraints.skills.enabled"?
            objectives.toll.perkind.bed=1           | did you mean "objectives.toll.perKind.bed"?
            objectives.toll.perKind=1               | did you mean "objectives.toll.perKind.<name>"?
            vehicles.v.objectives.toll.rat=1        | did you mean "vehicles.v.objectives.toll.rate"?
            vehicle.v.objectives.toll.rate=1        | did you mean "vehicles.v.objectives.toll.rate"?
            vehicles.v.constraints.skills.enabled=0 | only cost terms can differ by vehicle
            timeing=latest                          | did you mean "timing"?
            timing=erliest                          | did you mean "earliest"?
            travel.source=map                       | did you mean "maps"?
            travel.maps.url=http://localhost        | add travel.source=maps, or travel.source=none
            objectives.toll.rate=1,5                | "1,5" is not a number
            objectives.toll.rate=NaN                | "NaN" is not a number
            objectives.toll.rate=5d                 | "5d" is not a number
            objectives.toll.rate=                   | "" is not a number
            objectives.toll.rate=101                | give a number from 0 to 100
            objectives.toll.weight=-1               | is out of range
            objectives.toll.weight=1e999            | is out of range
            objectives.toll.zones=1.5               | is not a whole number
            objectives.toll.enabled=maybe           | is neither true nor false
            objectives.toll.grace=5 weeks           | is not a duration
            """)
    void aWrongSettingIsRefusedWithAdvice(String assignment, String advice) {
        assertThatThrownBy(() -> resolve(assignment))
                .isInstanceOf(BadInputException.class)
                .message()
                .hasLineCount(1)
                .startsWith("--set: " + assignment.substring(0, assignment.indexOf('=')) + ": ")
                .contains(advice);
    }

    @Test
    void allFaultsComeAtOnce() {
        assertThatThrownBy(() -> resolve("timing=x", "objectives.toll.rate=x", "nothing=x", "travel.source=maps"))
                .message()
                .hasLineCount(4);
    }

    @Test
    void aRequiredSettingIsDemandedOnlyOfAPluginInUse() {
        Plugins plugins = PLUGINS.with(new Declared.Rule("range", List.of(RATE.required())));

        assertThatThrownBy(() -> Configuration.resolve(plugins, Settings.none()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("rebus.core: constraints.range.rate: this setting is required");
        assertThat(Configuration.resolve(plugins, settings("constraints.range.enabled=false"))
                        .constraints())
                .hasSize(1);
        assertThat(Configuration.resolve(plugins, settings("constraints.range.rate=1"))
                        .constraints())
                .hasSize(2);
    }

    @Test
    void settingsForAnUnknownVehicleAreRefused() {
        Configuration configuration = resolve("vehicles.van1.objectives.toll.rate=1");
        configuration.checkVehicles(Set.of("van1"));

        assertThatThrownBy(() -> configuration.checkVehicles(Set.of("van-1", "taxi")))
                .hasMessageContaining("the day has no vehicle or taxi \"van1\"; did you mean \"van-1\"?");
    }

    @Test
    void theHostMayDeclareASectionOfItsOwn() {
        Settings settings = settings("billing.rate=7", "timing=latest");

        assertThat(settings.section("billing", List.of(RATE)).get(RATE)).isEqualTo(7);
        assertThat(Configuration.resolve(PLUGINS, settings.declaring("billing", List.of(RATE)))
                        .recorded())
                .doesNotContainKey("billing.rate");
        assertThat(settings.without("billing").asMap()).containsOnlyKeys("timing");
        assertThatThrownBy(() -> Configuration.resolve(PLUGINS, settings))
                .hasMessageContaining("billing.rate: there is no such setting");
        assertThatThrownBy(() -> settings.section("billing", List.of(ZONES)))
                .hasMessageContaining("did you mean \"billing.zones\"?");
    }

    @Test
    void readingAnUndeclaredParameterIsTheAuthorsFault() {
        assertThatThrownBy(() -> toll(resolve()).values().get(SERVER))
                .hasMessageContaining("return it from parameters()");
    }

    @Test
    void aWrongDeclarationIsRefusedOnLoading() {
        Map<Plugin, String> wrong = Map.of(
                new Declared.Term("My Toll", List.of()), "cannot be called \"My Toll\"",
                new Declared.Rule("toll", List.of()), "is called \"toll\", as is a plugin in",
                new Declared.Term("a", List.of(RATE, RATE)), "\"rate\", which it has already",
                new Declared.Term("b", List.of(Parameter.number("weight", 1, ""))), "\"weight\", which it has already",
                new Declared.Term("c", List.of(Parameter.number("per.km", 1, ""))), "name it with letters and digits",
                new Declared.Term("d", List.of(RATE.between(5, 6))), "a default that no user could give");

        wrong.forEach((plugin, words) -> assertThatThrownBy(() -> PLUGINS.with(plugin))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining(words));
    }
}
