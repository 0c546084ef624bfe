package citybus;

import rebus.cli.Program;

/** The whole command line of REBUS, under another name and version. */
public final class Main {
    public static void main(String[] args) {
        Program.named("citybus")
                .title("CityBus")
                .version("1.0.0")
                .defaultPreset("citybus")
                .runAndExit(args);
    }
}
