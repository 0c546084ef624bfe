package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.Plugin;
import rebus.core.LoadedPlugin;
import rebus.core.PluginKind;
import rebus.core.Plugins;

class SoundJarTest extends DroppedJars {
    /** In an ASCII locale Java cannot name a file with other letters. */
    static Stream<String> jarNames() {
        return Stream.of("toll.jar", "my-default-rules.jar", "plain (1).jar", "100% ø#1.JAR")
                .filter(Charset.forName(System.getProperty("native.encoding")).newEncoder()::canEncode);
    }

    @ParameterizedTest
    @MethodSource("jarNames")
    void aPlainJarLoadsWhateverItsName(String name) throws IOException {
        toll().saveAs(folder.resolve(name));

        LoadedPlugin toll = loadOne();

        assertThat(toll.jar()).isEqualTo(name);
        assertThat(toll.keyPrefix()).isEqualTo("objectives.toll");
        assertThat(toll.kind()).isEqualTo(PluginKind.COST_TERM);
    }

    @Test
    void aModularJarNeedsNoServicesFile() throws IOException {
        compile(moduleOfToll(""), TOLL).saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().name()).isEqualTo("toll");
    }

    @Test
    void aProviderThatIsListedTwiceLoadsOnce() throws IOException {
        compile(moduleOfToll(""), TOLL)
                .listing("\uFEFF# ours\r", "acme.Toll # the toll\r")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().name()).isEqualTo("toll");
    }

    @Test
    void aModuleMayProvideThroughAFactory() throws IOException {
        String factory =
                "package acme; public class Maker { public static rebus.api.plugin.CostTerm provider() { return new Toll(); } }";
        compile(moduleOfToll("").replace("acme.Toll", "acme.Maker"), TOLL, factory)
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().name()).isEqualTo("toll");
        assertThat(Plugins.load(folder).warnings()).isEmpty();
    }

    @Test
    void aPlainJarMayProvideThroughAFactoryAndStartItsListWithAByteOrderMark() throws IOException {
        String factory = "package acme; public class Maker { public static Toll provider() { return new Toll(); } }";
        compile(TOLL, factory, Jar.term("acme.Ferry", "ferry", "\"\""))
                .listing("\uFEFFacme.Ferry", "acme.Maker")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(Plugins.load(folder).list()).map(LoadedPlugin::name).containsExactly("ferry", "toll");
    }

    @Test
    void aClassMayBeInTheDefaultPackage() throws IOException {
        compile(Jar.term("Toll", "toll", "new int[0].clone().length + \"\""))
                .listing("Toll")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().name()).isEqualTo("toll");
    }

    @Test
    void aPluginMayUseConstructorsFieldsAndInheritedMethodsOfTheApi() throws IOException {
        String source = """
                package acme;
                import rebus.api.day.*;
                import rebus.api.plugin.*;
                public class Toll extends DeclaredPlugin implements CostTerm {
                    public Toll() { super("toll", StopKind.PICKUP.name() + new ClockTime(0).millis() + Load.EMPTY.total()); }
                    public void bind(CostContext context) { context.day().hashCode(); context.toString(); }
                }""";
        compile(source).listing("acme.Toll").saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().description()).isEqualTo("PICKUP00");
    }

    @Test
    void aBundledCopyOfTheApiIsIgnored() throws IOException {
        toll().withCopyOf(CostTerm.class).withCopyOf(Plugin.class).saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().plugin()).isInstanceOf(CostTerm.class);
    }

    @Test
    void aModuleMayRequireMoreOfTheJdk() throws IOException {
        compile(moduleOfToll("requires java.sql;"), Jar.term("acme.Toll", "toll", "java.sql.JDBCType.DATE.getName()"))
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().description()).isEqualTo("DATE");
    }

    @Test
    void twoPluginsBringTwoVersionsOfOneLibrary() throws IOException {
        for (String version : List.of("old", "new")) {
            Path library = compile(rates(version)).saveAs(folder.resolve(version + "/lib/rates.jar"));
            Jar.compile(scratch, List.of(library), Jar.term("acme.Toll", version, "rates.Rates.version()"))
                    .listing("acme.Toll")
                    .saveAs(folder.resolve(version + "/toll.jar"));
        }

        assertThat(Plugins.load(folder).list())
                .map(plugin -> plugin.jar() + " has " + plugin.description())
                .containsExactly("new/toll.jar has new", "old/toll.jar has old");
    }

    @Test
    void aPluginMayBringItsOwnVersionOfALibraryOfOurs() throws IOException {
        String ownGuava =
                "package com.google.common.base; public class Strings { public static String mine() { return \"mine\"; } }";
        compile(ownGuava, Jar.term("acme.Toll", "toll", "com.google.common.base.Strings.mine()"))
                .listing("acme.Toll")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().description()).isEqualTo("mine");
    }

    @Test
    void aModularLibraryFindsItsOwnServices() throws IOException {
        Path library = compile(
                        "module rates { exports rates; provides java.lang.Runnable with rates.Job; }",
                        "package rates; public class Job implements Runnable { public void run() {} }")
                .saveAs(folder.resolve("toll/rates.jar"));
        String found = "java.util.ServiceLoader.load(Runnable.class).findFirst().get().getClass().getName()";
        Jar.compile(scratch, List.of(library), moduleOfToll("requires rates;"), Jar.term("acme.Toll", "toll", found))
                .saveAs(folder.resolve("toll/toll.jar"));

        assertThat(loadOne().description()).isEqualTo("rates.Job");
    }

    @Test
    void aLoadedPluginOutlivesItsJar() throws IOException {
        String reader = """
                package lazy;
                public class Rate {
                    public static String read() {
                        return new java.util.Scanner(Rate.class.getResourceAsStream("rate.txt")).next();
                    }
                }""";
        String source = TOLL.replace(
                "public void bind", "public String toString() { return lazy.Rate.read(); } public void bind");
        Jar jar = compile(source, reader).listing("acme.Toll");
        Path file = jar.with("lazy/rate.txt", "12").saveAs(folder.resolve("toll.jar"));
        LoadedPlugin before = loadOne();

        jar.with("lazy/rate.txt", "1500").saveAs(file);
        LoadedPlugin after = loadOne();
        Files.delete(file);

        assertThat(before.plugin()).hasToString("12");
        assertThat(after.plugin()).hasToString("1500");
        assertThat(Plugins.load(folder).list()).isEmpty();
    }

    @Test
    void notesAndHiddenFilesArePassedOver() throws IOException {
        toll().saveAs(folder.resolve("toll.jar"));
        Files.writeString(folder.resolve("README.txt"), "Drop jars here");
        Files.writeString(folder.resolve("._toll.jar"), "resource fork");
        Files.createDirectory(folder.resolve("empty"));

        assertThat(loadOne().name()).isEqualTo("toll");
    }

    @Test
    void aBuildsOutputMayServeAsTheFolder() throws IOException {
        toll().saveAs(folder.resolve("toll.jar"));
        Files.createDirectory(folder.resolve("maven-archiver"));
        Files.createFile(Files.createDirectory(folder.resolve("classes")).resolve("Toll.class"));

        assertThat(loadOne().name()).isEqualTo("toll");
    }

    @Test
    void anUnlistedPluginIsPointedOut() throws IOException {
        compile(TOLL, Jar.term("acme.Ferry", "ferry", "\"\""))
                .listing("acme.Toll")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(Plugins.load(folder).warnings())
                .singleElement()
                .asString()
                .startsWith("toll.jar: acme.Ferry is a plugin but is not in use");
    }

    @Test
    void jarsAddToAPresetInOrderOfPrecedence() throws IOException {
        String source = """
                package acme;
                public class Ours implements rebus.api.plugin.Presets {
                    public java.util.Map<String, java.net.URL> files() {
                        return java.util.Map.of("night", getClass().getResource("night.yaml"));
                    }
                    public int precedence() { return %d; }
                }""";
        Map<String, String> files = Map.of("a.jar", "timing: latest", "b.jar", "timing: earliest\nsearch: {time: 9s}");
        for (var file : files.entrySet()) {
            compile(source.formatted(file.getKey().equals("a.jar") ? 5 : 1))
                    .with("META-INF/services/rebus.api.plugin.Presets", "acme.Ours")
                    .with("acme/night.yaml", file.getValue())
                    .saveAs(folder.resolve(file.getKey()));
        }
        Plugins plugins = Plugins.load(folder);

        assertThat(plugins.preset("night").asMap()).isEqualTo(Map.of("timing", "latest", "search.time", "9s"));
        assertThatThrownBy(() -> plugins.preset("nihgt")).hasMessageContaining("did you mean \"night\"?");
    }
}
