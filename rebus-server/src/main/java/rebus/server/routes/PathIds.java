package rebus.server.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.net.PercentEscaper;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.day.Break;
import rebus.api.day.FleetVehicle;
import rebus.server.http.Limits;

/** Refuses a new id that no path could name, since nobody could then change or cancel what it stands for. An uploaded day may have any. */
final class PathIds {
    private static final PercentEscaper IN_PATH = new PercentEscaper("-_.", false);
    private static final int SHOWN = 30;

    private PathIds() {}

    static void check(FleetVehicle vehicle) {
        Stream.concat(Stream.of(vehicle.id()), vehicle.breaks().stream().map(Break::id))
                .forEach(PathIds::check);
    }

    static void check(String id) {
        if (id.equals(".") || id.equals("..")) {
            throw refusal(id, "cannot stand in a URL; give another");
        }
        if (id.indexOf('\0') >= 0 || !UTF_8.newEncoder().canEncode(id)) {
            throw refusal(id, "holds a character that no URL can carry; remove it");
        }
        int length = IN_PATH.escape(id).length();
        if (length > Limits.ID_IN_PATH) {
            throw refusal(
                    id, "takes " + length + " characters in a URL; shorten it to " + Limits.ID_IN_PATH + " at most");
        }
    }

    private static BadInputException refusal(String id, String fault) {
        String start =
                id.codePointCount(0, id.length()) > SHOWN ? id.substring(0, id.offsetByCodePoints(0, SHOWN)) + "…" : id;
        return new BadInputException("id", "\"" + start + "\" " + fault);
    }
}
