package rebus.core;

/** How far a search has come, and the best plan that it has. */
public interface Progress {
    /** The share of the time or the steps that is used, from 0 to 1. */
    double fraction();

    /** The steps made, over all threads. */
    long iterations();

    /** The cost of the best plan. */
    double cost();

    /** The requests that the best plan leaves out. */
    int unserved();
}
