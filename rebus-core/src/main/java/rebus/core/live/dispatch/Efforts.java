package rebus.core.live.dispatch;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.core.Search;
import rebus.core.search.Effort;
import rebus.core.settings.Configuration;

/** Lets a live day read the bounds of a {@link Search}, which does not show them to its users. */
public final class Efforts {
    /** The bounds of a search that begins at a time of {@link System#nanoTime}. */
    public interface Reader {
        Effort of(Search search, Configuration configuration, long beganNanos);
    }

    private static volatile @Nullable Reader reader;

    private Efforts() {}

    /** Called when {@link Search} is loaded, and so before there is one to read. */
    public static void install(Reader own) {
        reader = own;
    }

    /** Never paranoid, since those checks hold that no route breaks a rule. */
    static Effort of(Search search, Configuration configuration, long beganNanos) {
        return Objects.requireNonNull(reader).of(search.paranoid(false), configuration, beganNanos);
    }
}
