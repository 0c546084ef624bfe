package rebus.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.BadInputException;
import rebus.core.Plugins;
import rebus.core.Settings;

class SettingsFileTest {
    @TempDir
    Path folder;

    private Settings read(String name, String text) throws IOException {
        return Settings.none().withFile(Files.writeString(folder.resolve(name), text));
    }

    @Test
    void yamlMayBeNestedOrFlat() throws IOException {
        Settings settings = read("site.yaml", """
                timing: latest # a comment
                objectives:
                  driving: {perKm: 0.5}
                  waiting.linear: 2
                constraints:
                """);

        assertThat(settings.asMap())
                .containsExactly(
                        entry("timing", "latest"),
                        entry("objectives.driving.perKm", "0.5"),
                        entry("objectives.waiting.linear", "2"));
    }

    @Test
    void yamlKeepsWhatWasTyped() throws IOException {
        assertThat(read("site.yml", "vehicles: {007: {a: 010, b: 1:30, c: no}}").asMap())
                .containsExactly(
                        entry("vehicles.007.a", "010"), entry("vehicles.007.b", "1:30"), entry("vehicles.007.c", "no"));
    }

    @Test
    void yamlMayShareSettingsThroughAnchors() throws IOException {
        Settings settings = read("site.yaml", """
                one: &big {a: 1, b: 2}
                two: {b: 3, <<: *big}
                """);

        assertThat(settings.asMap()).isEqualTo(Map.of("one.a", "1", "one.b", "2", "two.a", "1", "two.b", "3"));
    }

    @Test
    void propertiesTakeQuotedIdsAndWindowsPaths() throws IOException {
        Settings settings = read("site.properties", """
                # a comment
                vehicles."bus 7: a=b".rate = 1,5
                map: C:\\maps\\new\\town.pbf
                long = a\\
                   b
                """);

        assertThat(settings.asMap())
                .containsExactly(
                        entry("vehicles.\"bus 7: a=b\".rate", "1,5"),
                        entry("map", "C:\\maps\\new\\town.pbf"),
                        entry("long", "ab"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# ours\nsearch:\n  time: 5s", "search.time=5s", "{\"search\": {\"time\": \"5s\"}}"})
    void anyOtherNameIsReadByItsContent(String text) throws IOException {
        assertThat(read("rebus.conf", text).asMap()).containsExactly(entry("search.time", "5s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsIsReadRight(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("site.properties"), "\uFEFFvehicles.ø.a = 1\r\nb = 2\r\n".getBytes(encoding));

        assertThat(Settings.none().withFile(file).asMap()).containsExactly(entry("vehicles.ø.a", "1"), entry("b", "2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty.yaml", "empty.properties"})
    void aFileOfCommentsSetsNothing(String name) throws IOException {
        assertThat(read(name, "# nothing yet\n").asMap()).isEmpty();
    }

    @Test
    void aCodePageIsRefusedOnlyWhereItMatters() throws IOException {
        Path file = folder.resolve("site.properties");

        Files.writeString(file, "# Søren's\r\ntiming = latest", StandardCharsets.ISO_8859_1);
        assertThat(Settings.none().withFile(file).asMap()).containsExactly(entry("timing", "latest"));

        Files.writeString(file, "# Søren's\r\nvehicles.ø.a = 1", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Settings.none().withFile(file))
                .hasMessageContainingAll("site.properties: line 2", "not UTF-8");
    }

    @Test
    void pastedSpacesAndNeedlessQuotesAreForgiven() throws IOException {
        assertThat(read("site.yaml", "a:\u00A0\n\u00A0\u00A0b:\u00A01").asMap()).containsExactly(entry("a.b", "1"));
        assertThat(read("site.properties", "a\u00A0=\u00A0\"20m\"").asMap()).containsExactly(entry("a", "20m"));
    }

    @Test
    void aFaultNamesItsFileAndLine() throws IOException {
        for (Settings settings : List.of(
                read("site.yaml", "\nsearch:\n  tme: 1"), read("site.properties", "# ours\n\nsearch.tme = 1"))) {
            assertThatThrownBy(() -> Configuration.resolve(Plugins.none(), settings))
                    .hasMessageContainingAll("site.", ": line 3, search.tme: ", "did you mean \"search.time\"?");
        }
    }

    @Test
    void nothingIsIncludedOrExpanded() throws IOException {
        Files.writeString(folder.resolve("other.properties"), "timing = latest");

        assertThat(read("site.properties", "include = other.properties\na = ${sys:user.name}")
                        .asMap())
                .containsExactly(entry("include", "other.properties"), entry("a", "${sys:user.name}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timing: !!java.lang.StringBuilder [x] | tag
            timing: !include other.yaml           | line 1, timing: the tag !include means nothing
            timing: [latest]                      | no setting takes a list
            timing=latest                         | end the file's name in .properties
            {timing: latest, timing: earliest}    | "earliest" contradicts "latest" on line 1
            {timing: latest                       | this is not valid YAML
            a: &loop {b: *loop}                   | the limits are
            """)
    void wrongYamlIsRefused(String text, String words) {
        assertThatThrownBy(() -> read("site.yaml", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("site.yaml", words);
    }

    @Test
    void aliasesCannotBlowAFileUp() {
        StringBuilder text = new StringBuilder("l0: &l0 {a: 1}\n");
        for (int level = 1; level < 15; level++) {
            text.append("l%d: &l%d {a: *P, b: *P, c: *P, d: *P}\n"
                    .replace("%d", "" + level)
                    .replace("P", "l" + (level - 1)));
        }

        assertThatThrownBy(() -> read("site.yaml", text.toString())).hasMessageContaining("the limits are");
    }
}
