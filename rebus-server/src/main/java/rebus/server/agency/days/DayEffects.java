package rebus.server.agency.days;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import rebus.io.json.Json;

/** What a change of the records did to one day, and what it could not do. */
public final class DayEffects {
    private final String day;
    private final LocalDate date;
    private final List<ObjectNode> done = new ArrayList<>();
    private final List<ObjectNode> notDone = new ArrayList<>();

    DayEffects(String day, LocalDate date) {
        this.day = day;
        this.date = date;
    }

    void done(String kind, String id, String name, String message) {
        done.add(item(kind, id, name, message));
    }

    ObjectNode notDone(String kind, String id, String name, String message) {
        ObjectNode item = item(kind, id, name, message);
        notDone.add(item);
        return item;
    }

    private static ObjectNode item(String kind, String id, String name, String message) {
        return Json.object().put("kind", kind).put("id", id).put("name", name).put("message", message);
    }

    boolean isEmpty() {
        return done.isEmpty() && notDone.isEmpty();
    }

    /** As callers see it. */
    public ObjectNode shown() {
        ObjectNode node = Json.object().put("day", day).put("date", date.toString());
        node.set("done", Json.array(done, Function.identity()));
        return node.set("notDone", Json.array(notDone, Function.identity()));
    }
}
