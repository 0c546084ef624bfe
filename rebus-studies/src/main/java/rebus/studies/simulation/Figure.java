package rebus.studies.simulation;

/** One result of a simulated day. */
public interface Figure {
    /** Its name in files. */
    String key();

    /** Its name for people. */
    String label();

    /** Its unit for people; empty for a count or a cost. */
    String unit();

    /** Its value, which is finite. */
    double value();

    /** Whether it was measured on the machine's clock, and so differs from run to run. */
    boolean wallClock();
}
