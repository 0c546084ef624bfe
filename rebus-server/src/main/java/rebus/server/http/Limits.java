package rebus.server.http;

import static rebus.api.text.TextFiles.MEGABYTE;

/** What a server accepts. Each is far above real use, and is stated in docs/server.md. */
public final class Limits {
    static final int MOST_DAY_BYTES = 128 * MEGABYTE;

    /** Reading, planning and storing a day takes about this many times the size of its file. */
    private static final int MEMORY_PER_BYTE = 12;

    /** The bytes of a day file, or of all the sheets of one upload. */
    public static final int DAY_BYTES =
            (int) Math.min(MOST_DAY_BYTES, Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE / MEGABYTE * MEGABYTE);

    /** The bytes of any other body. */
    public static final int BODY_BYTES = MEGABYTE;

    /** How deep a body's lists and objects lie. It leaves room to read a request again as part of a day file. */
    static final int NESTING = 20;

    /** The requests that a day is created with. */
    public static final int REQUESTS = 20_000;

    /** The vehicles that a day is created with. */
    public static final int VEHICLES = 5000;

    /** Searches that callers wait for, at one time. More wait their turn. */
    public static final int SEARCHES = 4;

    /** The seconds of one search. */
    public static final int SEARCH_SECONDS = 60;

    /** The legs whose roads one call asks for. */
    public static final int LEGS = 1000;

    /** The characters of a day's name or a token's label. */
    public static final int NAME_LENGTH = 200;

    /** The characters of an id once it is percent-encoded. A path may hold two, and a day's name, within its 8 kB. */
    public static final int ID_IN_PATH = 2500;

    /** Open event streams. */
    public static final int STREAMS = 1000;

    /** Open event streams of one token. */
    public static final int STREAMS_PER_TOKEN = 200;

    /** How many seconds' worth of calls a token may make at once. */
    static final int BURST_SECONDS = 10;

    static final int REFUSED_BURST = 100;
    static final int REFUSED_PER_SECOND = 10;

    /** Each stream holds a thread, and calls must still find one. */
    static final int THREADS = STREAMS + 250;

    private Limits() {}
}
