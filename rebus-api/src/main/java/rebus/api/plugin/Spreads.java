package rebus.api.plugin;

/**
 * How much real times vary. Each drive, boarding and alighting takes its planned time multiplied by a log-normal number of
 * its own, with the mean 1 and one of these as its standard deviation. Since version 1.1 of the API.
 *
 * @param drive for drives, from 0 to {@link #MOST}
 * @param handling for boarding and alighting, likewise
 */
public record Spreads(double drive, double handling) {
    /** The widest spread. */
    public static final double MOST = 2;

    /** What chances are worked out with where no {@link DelayModel} is enabled. */
    public static final Spreads USUAL = new Spreads(0.2, 0.4);

    /** Refuses a spread that is out of range. */
    public Spreads {
        if (!(drive >= 0 && drive <= MOST && handling >= 0 && handling <= MOST)) {
            throw new IllegalArgumentException(
                    "spreads must be from 0 to " + MOST + ", but are " + drive + " and " + handling);
        }
    }
}
