package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.plan.Plan;
import rebus.core.LoadedPlugin;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;

/** A dropped plugin meets what it met in its tests. */
class AsOnTheClassPathTest extends DroppedJars {
    /** Each call of {@code own} fails unless the context loader finds the jar's own service. */
    private static final String EVERY_KIND = """
            package acme;
            import java.util.*;
            import java.util.function.*;
            import rebus.api.day.*;
            import rebus.api.plugin.*;
            public class All implements CostTerm, Constraint, DifficultyMeasure, VehicleSupply, TravelSource {
                public static class Rate implements IntSupplier { public int getAsInt() { return 7; } }
                static int own() { return ServiceLoader.load(IntSupplier.class).findFirst().get().getAsInt(); }
                public All() { own(); }
                public String name() { own(); return "all"; }
                public String description() { return ""; }
                public void bind(CostContext context) { int base = own(); context.routeCost(route -> base + own()); }
                public void bind(RuleContext context) { own(); context.routeRule(route -> own() > 0, route -> ""); }
                public ToDoubleFunction<Request> bind(DifficultyContext context) { own(); return request -> own(); }
                public List<Taxi> offer(DayContext context) { own(); return List.of(); }
                public RoadNetwork open(ParameterValues values) {
                    own();
                    return query -> { double far = own(); return TravelMatrix.of(square(far), square(far)); };
                }
                static double[][] square(double far) { return new double[][] {{0, far}, {far, 0}}; }
            }""";

    private static final String DRIVER = """
            package acme;
            import java.sql.*;
            import java.util.Properties;
            public class Table implements Driver {
                static { try { DriverManager.registerDriver(new Table()); } catch (SQLException e) { throw new Error(e); } }
                public static String found() {
                    try { return DriverManager.getDriver("jdbc:table:").getClass().getName(); }
                    catch (SQLException none) { return "none"; }
                }
                public boolean acceptsURL(String url) { return url.startsWith("jdbc:table:"); }
                public Connection connect(String url, Properties info) { return null; }
                public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) { return null; }
                public int getMajorVersion() { return 1; }
                public int getMinorVersion() { return 0; }
                public boolean jdbcCompliant() { return false; }
                public java.util.logging.Logger getParentLogger() { return null; }
            }""";

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itsOwnLoaderIsTheContextLoaderInEveryCall(boolean isModular) throws IOException {
        (isModular ? compile("module acme { requires rebus.api; }", EVERY_KIND) : compile(EVERY_KIND))
                .listing("acme.All")
                .with("META-INF/services/java.util.function.IntSupplier", "acme.All$Rate")
                .saveAs(folder.resolve("all.jar"));
        ClassLoader before = Thread.currentThread().getContextClassLoader();

        Plan plan = Planner.of(Plugins.load(folder), Settings.none().with("travel.source", "all"))
                .plan(oneRider(), Search.none());

        assertThat(plan.cost().terms()).containsOnly(entry("all", 14.0));
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @Test
    void eachPluginFindsItsOwnDatabaseDriver() throws IOException {
        String asks = DRIVER.substring(DRIVER.indexOf("public static String found"), DRIVER.indexOf("public boolean"));
        for (String name : List.of("one", "two")) {
            String source = Jar.term("acme.Toll", name, "found()")
                    .replace("import", "import java.sql.*; import")
                    .replace("public void bind", asks + " public void bind");
            compile(source, DRIVER)
                    .listing("acme.Toll")
                    .with("META-INF/services/java.sql.Driver", "acme.Table")
                    .saveAs(folder.resolve(name + ".jar"));
        }

        assertThat(Plugins.load(folder).list())
                .map(LoadedPlugin::description)
                .containsExactly("acme.Table", "acme.Table");
    }

    @Test
    void itKnowsItsJarItsVersionAndTheFilesThatItsManifestNames() throws IOException {
        compile(rates("beside")).saveAs(scratch.resolve("lib/rates.jar"));
        Path jar = compile(Jar.term("acme.Toll", "toll", "rates.Rates.version()"), rates(""))
                .without("rates/")
                .listing("acme.Toll")
                .with("META-INF/MANIFEST.MF", "Implementation-Version: 2.1\nClass-Path: lib/rates.jar gone.jar\n")
                .saveAs(scratch.resolve("toll.jar"));

        LoadedPlugin toll = Plugins.load(jar).list().get(0);

        Class<?> type = toll.plugin().getClass();
        assertThat(toll.description()).isEqualTo("beside");
        assertThat(type.getPackage().getImplementationVersion()).isEqualTo("2.1");
        assertThat(Jar.locationOf(type)).isEqualTo(jar);
    }

    @Test
    void itsResourcesHaveTheUrlsThatTheClassPathGives() throws IOException {
        String name = "acme/rates 100%.txt";
        Path jar = toll().with(name, "12").with("top.txt", "top").saveAs(folder.resolve("a toll.jar"));
        ClassLoader loader = loadOne().plugin().getClass().getClassLoader();
        URL url = loader.getResource(name);

        try (var plain = new URLClassLoader(new URL[] {jar.toRealPath().toUri().toURL()}, null)) {
            assertThat(url).hasToString(plain.getResource(name).toString());
        }
        ((JarURLConnection) url.openConnection()).getJarFile().close();
        Files.delete(jar);
        assertThat(url.openStream()).hasContent("12");
        assertThat(url.openConnection().getContentLength()).isEqualTo(2);
        assertThat(new URL(url, "../top.txt").openStream()).hasContent("top");
        assertThat(new URL(url, "/top.txt").openStream()).hasContent("top");
    }

    @Test
    void aUrlThatIsMadeFromTextReadsTheJarThatWasLoadedLast() throws IOException {
        Jar jar = toll();
        for (String rate : List.of("12", "1500")) {
            Files.deleteIfExists(folder.resolve("toll.jar"));
            jar.with("acme/rate.txt", rate).saveAs(folder.resolve("toll.jar"));

            URL url = loadOne().plugin().getClass().getResource("rate.txt");

            assertThat(new URL(url.toString()).openStream()).hasContent(rate);
        }
    }

    @Test
    void aJarForSeveralJavasGivesItsNewestClasses() throws IOException {
        compile(Jar.term("acme.Toll", "toll", "rates.Rates.version()"), rates("old"))
                .listing("acme.Toll")
                .with("META-INF/versions/11/", compile(rates("new")))
                .with("META-INF/MANIFEST.MF", "Multi-Release: true\n")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().description()).isEqualTo("new");
    }

    @Test
    void noCopyLiesInTheTemporaryFolderWhileItRuns() throws IOException {
        Path jar = toll().saveAs(folder.resolve("toll.jar"));
        byte[] content = Files.readAllBytes(jar);

        LoadedPlugin toll = loadOne();

        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            assertThat(files.filter(file -> file.getFileName().toString().startsWith("rebus-plugin-")))
                    .noneMatch(file -> file.toFile().length() == content.length);
        }
        assertThat(toll.plugin().getClass().getResourceAsStream("Toll.class")).isNotEmpty();
    }
}
