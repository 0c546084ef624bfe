package rebus.server;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Says once what is skipped, since Maven prints only a count. */
public final class Skipped {
    private static final Set<String> SAID = ConcurrentHashMap.newKeySet();

    private Skipped() {}

    public static void say(String what) {
        if (SAID.add(what)) {
            System.out.println("Skipped " + what);
        }
    }
}
