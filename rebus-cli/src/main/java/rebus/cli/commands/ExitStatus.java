package rebus.cli.commands;

/** What the process ends with. */
final class ExitStatus {
    static final int DONE = 0;
    static final int BROKEN_RULE = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private ExitStatus() {}
}
