package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.day.ClockTime;
import rebus.api.plan.Plan;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.Parameter;
import rebus.api.plugin.RuleContext;
import rebus.core.LoadedPlugin;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.live.LiveDay;
import rebus.core.settings.Configuration;
import rebus.core.settings.RecordedSettings;

/** A vendor's jar gains the term "comfort", and a site has had one of that name all along. */
class LaterAdditionTest {
    private static final String ADDITION = """
            package vendor.terms;
            import rebus.api.plugin.*;
            public class Comfort extends DeclaredPlugin implements CostTerm, LaterAddition {
                public Comfort() { super("comfort", "The vendor's", Parameter.number("grace", 0, "")); }
                public void bind(CostContext context) {}
            }""";
    private static final String PRESETS = """
            package %s;
            public class Shipped implements rebus.api.plugin.Presets {
                public java.util.Map<String, java.net.URL> files() {
                    return java.util.Map.of("default", getClass().getResource("default.properties"));
                }
            }""";
    private static final String ENABLED = "objectives.comfort.enabled";
    private static final String WEIGHT = "objectives.comfort.weight";

    @TempDir
    static Path scratch;

    private static Jar vendorsJar;
    private static Plugins vendors;

    private static final class SitesTerm extends DeclaredPlugin implements CostTerm {
        SitesTerm() {
            super("comfort", "The site's", Parameter.number("perBump", 3, ""));
        }

        @Override
        public void bind(CostContext context) {}
    }

    private static final class SitesRule extends DeclaredPlugin implements Constraint {
        SitesRule() {
            super("comfort", "The site's");
        }

        @Override
        public void bind(RuleContext context) {}
    }

    @BeforeAll
    static void dropTheVendorsJar() throws IOException {
        vendorsJar = withPreset(
                        "vendor",
                        WEIGHT + "=0.25\nobjectives.comfort.grace=5\ntiming=latest",
                        ADDITION,
                        PRESETS.formatted("vendor"))
                .listing("vendor.terms.Comfort");
        vendors = Plugins.load(vendorsJar.saveAs(scratch.resolve("vendor.jar")));
    }

    private static Jar withPreset(String inPackage, String preset, String... sources) throws IOException {
        return Jar.compile(scratch, List.of(), sources)
                .with("META-INF/services/rebus.api.plugin.Presets", inPackage + ".Shipped")
                .with(inPackage + "/default.properties", preset);
    }

    private static Map<String, String> recorded(Plugins plugins, Settings settings) {
        return Configuration.resolve(plugins, settings).recorded();
    }

    private static Settings overThePreset(Map<String, String> recorded) {
        return vendors.preset("default")
                .withThoseOf(Plan.builder().settings(recorded).build(), "plan.json");
    }

    @Test
    void onlyAPresetOrASettingGivesItAWeight() {
        assertThat(recorded(vendors, Settings.none())).containsEntry(WEIGHT, "0");
        assertThat(recorded(vendors, vendors.preset("default"))).containsEntry(WEIGHT, "0.25");
        assertThat(recorded(Plugins.none().with(vendors.list().get(0).plugin()), Settings.none()))
                .containsEntry(WEIGHT, "1");
    }

    @Test
    void aDroppedPluginTakesItsPlaceWhicheverLoadsFirstAndKeepsItsOwnPreset() throws IOException {
        Jar sites = withPreset(
                        "site", WEIGHT + "=7", Jar.term("site.Comfort", "comfort", "\"\""), PRESETS.formatted("site"))
                .listing("site.Comfort");
        for (String name : List.of("a.jar", "z.jar")) {
            Path folder = scratch.resolve("with-" + name.charAt(0));
            vendorsJar.saveAs(folder.resolve("vendor.jar"));
            sites.saveAs(folder.resolve(name));

            Plugins plugins = Plugins.load(folder);

            assertThat(plugins.list()).map(LoadedPlugin::jar).containsExactly(name);
            assertThat(plugins.warnings())
                    .singleElement()
                    .asString()
                    .startsWith(name + ": \"comfort\" takes the place of the plugin of that name in vendor.jar");
            assertThat(plugins.preset("default").asMap()).containsOnly(entry(WEIGHT, "7"), entry("timing", "latest"));
        }
    }

    @Test
    void aPresetThatWasReadEarlierDoesNotReachTheSitesPluginEither() {
        Settings preset = vendors.preset("default");

        assertThat(recorded(vendors.with(new SitesTerm()), preset))
                .containsOnly(
                        entry(ENABLED, "true"),
                        entry(WEIGHT, "1"),
                        entry("objectives.comfort.perBump", "3"),
                        entry("timing", "latest"));
        assertThat(recorded(vendors.with(new SitesTerm()), preset.with(WEIGHT, "0.25")))
                .containsEntry(WEIGHT, "0.25");
        assertThat(recorded(vendors.with(new SitesRule()), preset))
                .containsOnlyKeys("constraints.comfort.enabled", "timing");
    }

    @Test
    void twoOfTheSitesStillClash() {
        assertThatThrownBy(() -> vendors.with(new SitesTerm(), new SitesRule()))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("is called \"comfort\", as is a plugin in");
    }

    @Test
    void anOlderPlanIsPricedAndTimedWithoutItUnlessItIsAskedFor() {
        Settings older = overThePreset(Map.of("timing", "earliest"));

        assertThat(Configuration.resolve(vendors, older).terms()).isEmpty();
        assertThat(recorded(vendors, older)).containsEntry("timing", "earliest");
        assertThat(recorded(vendors, older.with(WEIGHT, "2"))).contains(entry(ENABLED, "true"), entry(WEIGHT, "2"));
    }

    @Test
    void aPlanGivesItsOwnSettingsAgain() {
        Settings preset = vendors.preset("default");
        Settings off = preset.with(ENABLED, "false").with("vehicles.v." + WEIGHT, "4");
        for (Settings settings : List.of(preset, off, off.with("vehicles.v." + ENABLED, "true"))) {
            Map<String, String> recorded = recorded(vendors, settings);

            assertThat(recorded(vendors, overThePreset(recorded))).isEqualTo(recorded);
            assertThat(recorded(vendors, Settings.none().with(recorded))).isEqualTo(recorded);
            assertThat(RecordedSettings.of(vendors, recorded)).isEqualTo(new RecordedSettings(recorded, List.of()));
        }
    }

    @Test
    void whatAPlanRecordedForItDoesNotReachTheSitesPlugin() {
        Settings plan = overThePreset(recorded(vendors, vendors.preset("default")));

        assertThat(recorded(vendors.with(new SitesTerm()), plan)).containsEntry(WEIGHT, "1");
    }

    @Test
    void itNeverStandsInForTheSitesPluginInAPlan() {
        Plugins sites = Plugins.none().with(new SitesTerm());
        Map<String, String> recorded = recorded(sites, Settings.none().with(WEIGHT, "9"));
        Settings plan = overThePreset(recorded);

        assertThat(recorded(vendors.with(new SitesTerm()), plan)).isEqualTo(recorded);
        assertThatThrownBy(() -> Configuration.resolve(vendors, plan))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("plan.json: " + ENABLED + ": the plan was made with another plugin");
        assertThat(Configuration.resolve(vendors, plan.with(ENABLED, "false")).terms())
                .isEmpty();
        assertThat(RecordedSettings.of(vendors, recorded).gone()).containsExactly("objectives.comfort");
    }

    @Test
    void aLiveDayFromBeforeGoesOnWithoutIt() {
        LiveDay before = LiveDay.open(
                DroppedJars.oneRider(),
                Plugins.none(),
                Settings.none().with("timing", "earliest"),
                new ClockTime(0),
                Search.none());

        LiveDay after = before.reload(vendors, vendors.preset("default").with(WEIGHT, "2"));

        assertThat(after.settings()).contains(entry(ENABLED, "false"), entry("timing", "earliest"));
        assertThat(after.plan().cost().terms()).isEmpty();
    }
}
