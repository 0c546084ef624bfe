package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.api.plugin.Plugin;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;

class FaultyJarTest extends DroppedJars {
    private void assertRefused(Jar jar, String... words) throws IOException {
        jar.saveAs(folder.resolve("site.jar"));
        assertRefused(words);
    }

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> Plugins.load(folder))
                .isInstanceOf(PluginException.class)
                .message()
                .hasLineCount(1)
                .startsWith("site.jar: ")
                .contains(words);
    }

    @Test
    void aCorruptJar() throws IOException {
        Path jar = toll().saveAs(folder.resolve("site.jar"));
        Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 300));

        assertRefused("is not a readable jar", "copy or build it again");
    }

    @Test
    void aCorruptClass() throws IOException {
        assertRefused(toll().with("acme/Toll.class", "not a class"), "acme.Toll", "ClassFormatError");
    }

    @Test
    void noProvider() throws IOException {
        assertRefused(compile(TOLL), "provides no plugin", "META-INF/services");
    }

    @Test
    void aProviderThatIsNotThere() throws IOException {
        assertRefused(toll().listing("acme.Tol"), "acme.Tol is listed as a provider but is not in the jar");
    }

    @Test
    void aMisspeltServiceBesideASoundOne() throws IOException {
        assertRefused(
                toll().with("META-INF/services/rebus.api.plugin.Constrain", "acme.Rule"),
                "did you mean \"rebus.api.plugin.Constraint\"?");
    }

    @Test
    void aProviderOfTheWrongKind() throws IOException {
        assertRefused(
                compile(TOLL).with("META-INF/services/rebus.api.plugin.Constraint", "acme.Toll"),
                "is listed as a Constraint but is none");
    }

    @Test
    void aClassThatIsNotPublic() throws IOException {
        assertRefused(compile(TOLL.replace("public class", "class")).listing("acme.Toll"), "must be a public class");
    }

    @Test
    void aRepeatedName() throws IOException {
        toll().saveAs(folder.resolve("older.jar"));

        assertRefused(toll(), "is called \"toll\", as is a plugin in older.jar");
    }

    @Test
    void aLibraryThatOnlyAShapeWouldMiss() throws IOException {
        String source = Jar.plugin("acme.Toll", "toll", "\"\"", "context.legCost(leg -> 2.5 * Zone.rate());");
        String zone = "package acme; class Zone { static int rate() { return rates.Rates.version().length(); } }";

        assertRefused(
                compile(source, zone, rates("1")).without("rates/").listing("acme.Toll"),
                "needs the class rates.Rates",
                "subfolder");
    }

    @Test
    void aLibraryThatOnlyTheProgramHas() throws IOException {
        String source = Jar.term("acme.Toll", "toll", "com.google.common.base.Strings.nullToEmpty(null)");

        assertRefused(
                Jar.compile(scratch, List.of(Jar.locationOf(Strings.class)), source)
                        .listing("acme.Toll"),
                "needs the class com.google.common.base.Strings");
    }

    @Test
    void aMissingModule() throws IOException {
        Path library = compile("module rates { exports rates; }", rates("1")).saveAs(scratch.resolve("rates.jar"));

        assertRefused(
                Jar.compile(scratch, List.of(library), moduleOfToll("requires rates;"), TOLL),
                "requires the module rates, which is missing");
    }

    @Test
    void aModuleOfTheJdkThatWasNotLoaded() throws IOException {
        String module = "jdk.incubator.vector";

        assertRefused(compile(moduleOfToll("requires " + module + ";"), TOLL), "--add-modules " + module);
    }

    @Test
    void aPlainJarForANewerJava() throws IOException {
        assertRefused(toll().forNextJava(), "built for a newer Java", "--release");
    }

    @Test
    void aModularJarForANewerJava() throws IOException {
        assertRefused(compile(moduleOfToll(""), TOLL).forNextJava(), "built for a newer Java");
    }

    @Test
    void aManifestThatAsksForANewerApi() throws IOException {
        assertRefused(
                toll().with("META-INF/MANIFEST.MF", "Rebus-Api-Version: 1.99.0\n"),
                "needs version 1.99.0 of the API",
                "upgrade REBUS");
    }

    @Test
    void aCallThatOnlyANewerApiHas() throws IOException {
        String newerContext = "package rebus.api.plugin; public interface CostContext { void fleetCost(double cost); }";
        String source = Jar.plugin("acme.Toll", "toll", "\"\"", "context.fleetCost(1);");

        assertRefused(
                compile(source, newerContext).listing("acme.Toll"), "CostContext.fleetCost", "built for a newer REBUS");
    }

    @Test
    void aCallIntoAPackageThatTheApiKeepsToItself() throws IOException {
        String source = Jar.plugin("acme.Toll", "toll", "\"\"", "rebus.api.text.Durations.parse(\"5m\");");

        assertRefused(compile(source).listing("acme.Toll"), "rebus.api.text.Durations", "no part of REBUS but its API");
    }

    @Test
    void aConstructorThatThrows() throws IOException {
        String source = TOLL.replace(
                "public void bind", "{ if (true) throw new IllegalStateException(\"no licence\"); } public void bind");

        assertRefused(
                compile(source).listing("acme.Toll"),
                "threw java.lang.IllegalStateException: no licence at Toll.java:5");
    }

    @Test
    void aStaticInitialiserThatThrows() throws IOException {
        String source =
                TOLL.replace("public void bind", "static final int RATE = Integer.parseInt(\"x\"); public void bind");

        assertRefused(compile(source).listing("acme.Toll"), "NumberFormatException", "at Toll.java:5");
    }

    @Test
    void aDeclarationThatThrows() throws IOException {
        assertRefused(
                compile(Jar.term("acme.Toll", "toll", "\"\".substring(1)")).listing("acme.Toll"),
                "StringIndexOutOfBounds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Integer.parseInt("x");                         | NumberFormatException
            context.legCost(leg -> Integer.parseInt("x")); | at Toll.java:5
            context.stopCost(stop -> Double.NaN);          | NaN
            """)
    void aPluginThatFailsWhilePlanning(String bind, String words) throws IOException {
        compile(Jar.plugin("acme.Toll", "toll", "\"\"", bind))
                .listing("acme.Toll")
                .saveAs(folder.resolve("site.jar"));
        Planner planner = Planner.of(Plugins.load(folder), Settings.none());

        assertThatThrownBy(() -> planner.plan(oneRider(), Search.none()))
                .isInstanceOf(PluginException.class)
                .message()
                .hasLineCount(1)
                .contains("toll", "site.jar", words);
    }

    @Test
    void everyFaultyJarIsNamedAtOnce() throws IOException {
        Files.writeString(folder.resolve("a.jar"), "");
        compile(TOLL).saveAs(folder.resolve("b.jar"));
        Files.writeString(folder.resolve("c.zip"), "");

        assertThatThrownBy(() -> Plugins.load(folder))
                .message()
                .hasLineCount(3)
                .containsSubsequence("a.jar: ", "b.jar: ", "c.zip: is not a jar");
    }

    @Test
    void aMissingFolderIsBadInput() {
        assertThatThrownBy(() -> Plugins.load(folder.resolve("plugnis")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("plugnis: there is no such plugin folder");
    }

    @Test
    void theVersionOnOfferIsThatOfTheApi() {
        assertThat(Plugin.class.getModule().getDescriptor().rawVersion().orElseThrow())
                .startsWith(Requirements.API_VERSION.get(0) + "." + Requirements.API_VERSION.get(1) + ".");
    }
}
