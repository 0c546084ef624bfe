package rebus.roads.graphhopper;

/**
 * How a road is joined to the rest of the map. One that is cut off may be on an island, or merely be drawn badly, so it is
 * passed over if a connected road is not much further from the door.
 */
enum Connection {
    /** No vehicle could drive along it twice, as with a one-way street that leaves the map. */
    NO_RETURN(Double.POSITIVE_INFINITY),
    /** Cut off, with drives, car parks and tracks only. */
    CUT_OFF_YARD(250),
    CUT_OFF_STREETS(75),
    MAIN(0);

    /** How much further a road of the main network may be, and still be preferred. */
    final double handicapMetres;

    Connection(double handicapMetres) {
        this.handicapMetres = handicapMetres;
    }
}
