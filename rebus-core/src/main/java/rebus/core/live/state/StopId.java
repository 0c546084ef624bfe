package rebus.core.live.state;

import rebus.api.day.StopKind;

/** What tells a stop from the others of its route. A start and an end have no job. */
public record StopId(StopKind kind, String job) {
    public static final StopId START = new StopId(StopKind.START, "");
    public static final StopId END = new StopId(StopKind.END, "");

    public static StopId pickup(String request) {
        return new StopId(StopKind.PICKUP, request);
    }

    public static StopId dropoff(String request) {
        return new StopId(StopKind.DROPOFF, request);
    }

    public static StopId pause(String id) {
        return new StopId(StopKind.BREAK, id);
    }

    public boolean isRider() {
        return kind == StopKind.PICKUP || kind == StopKind.DROPOFF;
    }

    public String inWords() {
        return switch (kind) {
            case START -> "the start";
            case PICKUP -> "the pickup of " + job;
            case DROPOFF -> "the drop-off of " + job;
            case BREAK -> "the break " + job;
            case END -> "the end";
        };
    }

    /** As it stands in the id of an alert. */
    @Override
    public String toString() {
        return job.isEmpty() ? kind.name() : kind + " " + job;
    }
}
