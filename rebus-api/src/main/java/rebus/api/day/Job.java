package rebus.api.day;

/** Something to be done by a vehicle: a request or a break. */
public sealed interface Job permits Request, Break {
    /** Unique among the requests and breaks of a day. */
    String id();
}
