package rebus.core.live;

import rebus.api.day.ClockTime;
import rebus.api.plan.Reason;

/** Something that needs the dispatcher. It lasts as long as its cause. */
public interface Alert {
    /** What is the matter. */
    enum Kind {
        /** An accepted rider has lost the vehicle, or is stranded without one. */
        DROPPED,
        /** A stranded rider is waiting for another vehicle. */
        RESCUE,
        /** A window, promise, ride limit, break or shift is missed, or will be. */
        LATE,
        /** A rule that is not about time is broken. */
        BROKEN_RULE,
        /** A vehicle that sends reports is overdue with one. */
        OVERDUE,
        /** A request that was refused has found room. */
        FOUND_ROOM,
        /** A request has never found room. */
        UNSERVED,
        /** A plugin or setting that the day was planned with cannot be used. */
        PLUGIN_GONE,
        /** A report or no-show came too early to be likely, or shows that stops were passed over. */
        DOUBTFUL,
        /** A rider's stop is in time as planned, but has one chance in five or more of being missed. */
        AT_RISK,
        /** Another leg of the trip has been called off, has no vehicle, or is late. It lasts until it is {@linkplain LiveDay#acknowledge acknowledged}. */
        LINKED_LEG,
        /** Two trips of one rider overlap in time. */
        DOUBLE_BOOKED
    }

    /** How soon to act. */
    enum Urgency {
        /** A rider is stranded, or the trouble lies within the frozen near future. */
        NOW,
        /** It will affect a rider later. */
        SOON,
        /** No accepted rider is let down, or by less than a minute. */
        NOTICE
    }

    /** What would help. */
    enum Action {
        /** {@link LiveDay#move} the job; {@link LiveDay#explain} tells which vehicles can take it. */
        MOVE,
        /** {@link LiveDay#replan}. */
        REPLAN,
        /** {@link LiveDay#quote} other times, or add a vehicle. */
        OFFER_OTHER_TIME,
        /** Tell the rider. For a request that found room, then {@link LiveDay#acknowledge} it. */
        CALL_RIDER,
        /** Speak to the driver. */
        CALL_DRIVER,
        /** Put the jar back, or {@link LiveDay#configure} the day without it. */
        RESTORE_PLUGIN,
        /** Ask the driver. Then correct or {@link LiveDay#undo} what was wrong, or {@link LiveDay#acknowledge} the job. */
        CHECK_REPORT
    }

    /** The same for as long as the cause lasts, even as the minutes change. */
    String id();

    /** The same for all alerts that one thing has brought about, such as one delay of a vehicle. Show those as one item. */
    default String cause() {
        return id();
    }

    /** What is the matter. */
    Kind kind();

    /** How soon to act. */
    Urgency urgency();

    /** The matter in words, with its rule, vehicle, job and miss. */
    Reason reason();

    /** When it comes to a head. */
    ClockTime time();

    /** What would help. */
    Action action();
}
