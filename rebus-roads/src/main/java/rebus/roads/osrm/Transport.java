package rebus.roads.osrm;

import java.io.IOException;
import java.net.URI;

/** Carries a call to the server and brings back its reply. */
interface Transport {
    record Reply(int status, String body) {}

    /** The message of a failure says what the server did, as in "cannot be reached". */
    Reply get(URI call) throws IOException, InterruptedException;
}
