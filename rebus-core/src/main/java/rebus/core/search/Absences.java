package rebus.core.search;

import rebus.core.insertion.Schedule;

/** Counts for each request the steps that it has spent unserved, without touching them all at each step. */
final class Absences {
    private final Schedule schedule;
    private final long[] before;
    private final long[] since;
    private long clock;

    Absences(Schedule schedule, int requests) {
        this.schedule = schedule;
        before = new long[requests];
        since = new long[requests];
    }

    void tick() {
        clock++;
    }

    /** One more than the count. */
    long weight(int request) {
        return 1 + before[request] + (schedule.slotOf(request) == Schedule.UNSERVED ? clock - since[request] : 0);
    }

    /** To be called before a request goes in or out. */
    void settle(int request) {
        before[request] = weight(request) - 1;
        since[request] = clock;
    }
}
