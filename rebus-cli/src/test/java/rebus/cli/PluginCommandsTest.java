package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.cli.plugins.PluginProject;

/** What needs an installation, such as building a new project, is in .ci/after/plugins.sh. */
class PluginCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theListingHasEachBuiltInWithItsValuesInForce() {
        String listing = rebus("plugins", "--preset", "paper", "--set", "objectives.capacity-slack.perKind.bed=3")
                .done()
                .replaceAll(" +", " ");

        assertThat(listing)
                .contains(
                        "driving: cost term, from rebus",
                        "max-ride-time: constraint",
                        "taxis: supply of vehicles",
                        "narrow-window: measure of difficulty",
                        "objectives.driving.perMinute 1 For a minute of driving",
                        "objectives.deviation.weight 0 (default 1)",
                        "objectives.capacity-slack.perKind.bed 3",
                        "constraints.max-ride-time.maxRide none",
                        "timing earliest (default desired)",
                        "Presets: default, distance, fleet-first, paper");
    }

    @Test
    void theListingCanBeNarrowed() {
        assertThat(rebus("plugins", "waiting").done()).contains("whenEmpty").doesNotContain("driving");
        assertThat(rebus("plugins", "wating").refused()).contains("did you mean \"waiting\"?");
    }

    @Test
    void theListingRefusesAMisspeltKeyButNotAMissingOne() {
        assertThat(rebus("plugins", "--set", "objectives.driving.perMinut=1").refused())
                .contains("objectives.driving.perMinute");

        Ran unset = rebus("plugins", "--set", "travel.source=osrm");
        assertThat(unset.done()).contains("required");
        assertThat(unset.err()).contains("warning: ", "travel.osrm.", "is required");
    }

    @Test
    void eachFaultyJarGetsALineAndStatusThree() throws IOException {
        Files.writeString(folder.resolve("a.jar"), "cut short");
        Files.writeString(folder.resolve("b.jar"), "");

        Ran ran = rebus("plugins", "--plugins", folder);

        assertThat(ran.status()).isEqualTo(3);
        assertThat(ran.err())
                .hasLineCount(2)
                .containsSubsequence("a.jar: is not a readable jar", "b.jar: is not a readable jar");
    }

    @Test
    void aNewPluginNeedsAUsableName() {
        assertThat(rebus("new-plugin", "RideComfort", "--out", folder).refused())
                .contains("such as ride-comfort");
        assertThat(rebus("new-plugin", "driving", "--out", folder).refused()).contains("built-in");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNewProjectOverwritesNothing() throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");

        assertThatThrownBy(() -> new PluginProject("toll", PluginProject.Kind.COST).write(folder, folder))
                .hasMessageContaining("not an empty folder");
        assertThat(pom).hasContent("mine");
    }
}
