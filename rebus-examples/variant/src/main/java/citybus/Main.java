package citybus;

import rebus.cli.Program;

/** The whole command line of REBUS, under another name. */
public final class Main {
    public static void main(String[] args) {
        Program.named("citybus").defaultPreset("citybus").runAndExit(args);
    }
}
