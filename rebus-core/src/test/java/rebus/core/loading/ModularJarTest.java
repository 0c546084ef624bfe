package rebus.core.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.Plugin;
import rebus.core.Plugins;

class ModularJarTest extends DroppedJars {
    private static final String JOB = "package rates; public class Job implements Runnable { public void run() {} }";
    private static final String FIRST_JOB =
            "java.util.ServiceLoader.load(Runnable.class).findFirst().get().getClass().getModule().getName() + \"\"";

    private Module moduleOfOne() {
        assertThat(Plugins.load(folder).warnings()).isEmpty();
        return loadOne().plugin().getClass().getModule();
    }

    @Test
    void eachModularJarHasALayerOfItsOwn() throws IOException {
        for (String name : List.of("one", "two")) {
            compile(moduleOfToll(""), Jar.term("acme.Toll", name, "\"\"")).saveAs(folder.resolve(name + " (1).jar"));
        }

        List<Module> modules = Plugins.load(folder).list().stream()
                .map(loaded -> loaded.plugin().getClass().getModule())
                .toList();

        assertThat(modules).map(Module::getName).containsExactly("acme", "acme");
        assertThat(modules)
                .allSatisfy(module -> assertThat(module.getLayer().modules()).containsExactly(module));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void serviceLoaderMakesThePlugin(boolean isModular) throws IOException {
        String source = Jar.term("acme.Toll", "toll", "maker")
                .replace(
                        "public void bind",
                        "String maker = java.util.Arrays.toString(new Error().getStackTrace()); public void bind");
        (isModular ? compile(moduleOfToll(""), source) : compile(source).listing("acme.Toll"))
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().description()).contains("java.util.ServiceLoader$");
    }

    @Test
    void aModularLibraryIsInTheSameLayer() throws IOException {
        Path library = compile("module rates { provides java.lang.Runnable with rates.Job; }", JOB)
                .saveAs(folder.resolve("toll/rates.jar"));
        Jar.compile(
                        scratch,
                        List.of(library),
                        moduleOfToll("requires rates;"),
                        Jar.term("acme.Toll", "toll", FIRST_JOB))
                .saveAs(folder.resolve("toll/toll.jar"));

        assertThat(moduleOfOne().getLayer().modules()).map(Module::getName).containsOnly("acme", "rates");
        assertThat(loadOne().description()).isEqualTo("rates");
    }

    @Test
    void aModuleMayUseAPlainLibraryOfAnyNameAndProvideItsServices() throws IOException {
        Jar library = compile("package rates; public interface Rate { String get(); }");
        library.saveAs(folder.resolve("toll/default-rates (1).jar"));
        Jar.compile(
                        scratch,
                        List.of(library.saveAs(scratch.resolve("rates.jar"))),
                        moduleOfToll("requires rates; uses rates.Rate; provides rates.Rate with acme.Flat;"),
                        "package acme; public class Flat implements rates.Rate { public String get() { return \"flat\"; } }",
                        Jar.term(
                                "acme.Toll",
                                "toll",
                                "java.util.ServiceLoader.load(rates.Rate.class).findFirst().get().get()"))
                .saveAs(folder.resolve("toll/toll.jar"));

        assertThat(moduleOfOne().getName()).isEqualTo("acme");
        assertThat(loadOne().description()).isEqualTo("flat");
    }

    @Test
    void servicesThatOnlyTheClassPathWouldFindAreFound() throws IOException {
        compile("module acme { requires rebus.api; }", Jar.term("acme.Toll", "toll", FIRST_JOB), JOB)
                .listing("acme.Toll")
                .with("META-INF/services/java.lang.Runnable", "rates.Job")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(loadOne().description()).isEqualTo("acme");
    }

    @Test
    void aMergedLibraryMayAskForAServiceThatNobodyProvides() throws IOException {
        String counts = "java.util.ServiceLoader.load(rates.Rate.class).stream().count() + \"\""
                + " + java.util.ServiceLoader.load(java.nio.file.spi.FileTypeDetector.class).stream().count()";
        compile(moduleOfToll(""), Jar.term("acme.Toll", "toll", counts), "package rates; public interface Rate {}")
                .saveAs(folder.resolve("toll.jar"));

        assertThat(moduleOfOne().isNamed()).isTrue();
        assertThat(loadOne().description()).isEqualTo("00");
    }

    @Test
    void aLibrarysDescriptorInAMergedJarIsPassedOver() throws IOException {
        Path annotations = compile("module notes {}").saveAs(scratch.resolve("notes.jar"));
        toll().with("", Jar.compile(scratch, List.of(annotations), "module rates { requires notes; }", rates("1")))
                .saveAs(folder.resolve("toll.jar"));

        assertThat(moduleOfOne().isNamed()).isFalse();
    }

    @Test
    void librariesMayReflectOnAModuleAndReadItsResources() throws IOException {
        compile(moduleOfToll(""), TOLL)
                .with("acme/rate.txt", "12")
                .withCopyOf(CostTerm.class)
                .withCopyOf(Plugin.class)
                .saveAs(folder.resolve("toll.jar"));

        Module module = moduleOfOne();

        assertThat(module.isNamed() && module.isOpen("acme")).isTrue();
        assertThat(module.getResourceAsStream("acme/rate.txt")).hasContent("12");
        assertThat(module.getClassLoader().getResourceAsStream("acme/rate.txt")).hasContent("12");
    }

    @Test
    void modulesThatShareAPackageRunWithoutALayer() throws IOException {
        compile("module rates { provides java.lang.Runnable with rates.Job; }", JOB)
                .saveAs(folder.resolve("toll/rates.jar"));
        compile(moduleOfToll(""), Jar.term("acme.Toll", "toll", FIRST_JOB), rates("1"))
                .saveAs(folder.resolve("toll/toll.jar"));

        assertThat(loadOne().description()).isEqualTo("null");
        assertThat(Plugins.load(folder).warnings())
                .singleElement()
                .asString()
                .startsWith("toll: runs as on the class path")
                .endsWith("the package rates is in both rates and acme");
    }
}
