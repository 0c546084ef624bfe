package rebus.core.live;

/** Better routes for one moment of a day, waiting to be {@linkplain LiveDay#adopt adopted}. */
public interface Proposal {
    /** How many steps the search made. */
    long iterations();
}
