package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.Ran.rebus;

import org.junit.jupiter.api.Test;

final class ProgramTest {
    @Test
    void showsHelpWithoutACommand() {
        assertThat(rebus().done()).contains("Usage: rebus", "completion", "Exit status");
        assertThat(rebus("help", "completion").done()).contains("Usage: rebus completion");
        assertThat(rebus("completion", "--help").done()).contains("Usage: rebus completion");
    }

    @Test
    void knowsItsVersion() {
        assertThat(rebus("--version").done()).matches("REBUS \\d+\\.\\d+\\.\\d+\\S*\\s+");
    }

    @Test
    void answersAMisspellingWithTheNearestName() {
        assertThat(rebus("competion").refused()).contains("did you mean \"completion\"?");
        assertThat(rebus("--verison").refused()).contains("did you mean \"--version\"?");
    }

    @Test
    void runsUnderAVendorsName() {
        Program acme = Program.named("acme");
        assertThat(Ran.program(acme, "--help").done()).contains("Usage: acme");
        assertThat(Ran.program(acme, "nothing").refused()).startsWith("acme: ");
        assertThat(Ran.program(acme, "completion").done()).contains("_complete_acme");
    }

    @Test
    void usersTextCannotSteerTheTerminal() {
        String reversal = Character.toString(0x202e);
        assertThat(rebus("blå\033[2J\nx" + reversal).refused()).contains("blå\\u001b[2J\\nx\\u202e");
    }
}
