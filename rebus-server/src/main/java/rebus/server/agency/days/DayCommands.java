package rebus.server.agency.days;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import rebus.api.day.Request;
import rebus.core.Roads;
import rebus.core.live.LiveDay;
import rebus.core.live.Quote;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.io.schedule.DayClock;
import rebus.server.access.Grant;
import rebus.server.days.Change;
import rebus.server.days.Command;
import rebus.server.days.LoadedDay;
import rebus.server.days.Submission;

/** Gives one day the ordinary commands that make a trip or vehicle what a piece says. Each throws if the day refuses. */
public final class DayCommands {
    private final LoadedDay day;
    private final Roads roads;
    private final Author author;

    /**
     * Who gives the commands.
     *
     * @param token empty for the server itself
     * @param onThePhone the trips whose rider hears the answer, so that nobody needs to ring back
     */
    public record Author(Optional<Grant> token, Set<String> onThePhone) {
        /** The server, which finishes what was cut off. */
        public static final Author SERVER = new Author(Optional.empty(), Set.of());

        /** The holder of a token. */
        public static Author of(Grant token) {
            return new Author(Optional.of(token), Set.of());
        }

        /** A command of theirs. */
        public Command command(String kind) {
            Command command = Command.of(kind).with("source", "records");
            return token.map(command::by).orElse(command);
        }
    }

    public DayCommands(LoadedDay day, Roads roads, Author author) {
        this.day = day;
        this.roads = roads;
        this.author = author;
    }

    LiveDay live() {
        return day.now().live();
    }

    /** The day's trip of this id. */
    public static Optional<Trip> trip(LiveDay live, String id) {
        return live.day().requests().stream().anyMatch(request -> request.id().equals(id))
                ? Optional.of(live.trip(id))
                : Optional.empty();
    }

    /** The times that the day could offer for a trip whose own are the wall clock's, and the request that was asked about. */
    public <T> T quote(ObjectNode piece, BiFunction<Quote, Request, T> view) {
        Pieces.retime(piece, DayClock.of(live().day())::fromWall);
        Submission<Request> sent = submission(piece, PieceReader::request);
        return day.read(version -> view.apply(sent.withItsPlaces(version.live()).quote(sent.piece()), sent.piece()));
    }

    /** Books a trip. One that was cancelled under its id is taken back first. */
    Change book(ObjectNode piece) {
        String id = piece.get("id").asText();
        if (trip(live(), id).isPresent()) {
            reinstate(id);
            return change(piece);
        }
        Duration offset = DayDraft.offset(piece);
        ObjectNode asked = piece.deepCopy();
        Pieces.shift(asked, -offset.toMillis());
        return submission(asked, PieceReader::request)
                .apply(author.command("booked").forJob(id), (live, request) -> told(live.book(request, offset), id));
    }

    Change change(ObjectNode piece) {
        String id = piece.get("id").asText();
        return submission(piece, PieceReader::request)
                .apply(
                        author.command("request-changed").forJob(id),
                        (live, request) -> told(live.changeRequest(request), id));
    }

    private LiveDay told(LiveDay live, String id) {
        return author.onThePhone().contains(id) && live.isPublished() ? live.markTold(id) : live;
    }

    /** Cancels a trip. */
    public Change cancel(String id) {
        return day.apply(author.command("cancelled").forJob(id), live -> live.cancel(id));
    }

    private void reinstate(String id) {
        if (live().trip(id).status() != Trip.Status.CANCELLED) {
            return;
        }
        long revision = day.history()
                .eventsBefore(day.stored().revision() + 1)
                .filter(event -> event.path("kind").asText().equals("cancelled")
                        && id.equals(event.path("job").textValue()))
                .mapToLong(event -> event.path("revision").longValue())
                .findFirst()
                .orElse(0);
        List<LiveDay> around = revision == 0 ? List.of() : day.history().rebuild(revision - 1);
        if (around.size() < 2) {
            throw refusal("its cancellation can no longer be taken back; book it on that day under another id");
        }
        LiveDay after = around.get(1);
        day.update(author.command("undone").forJob(id).with("undoes", revision), version -> {
            LiveDay before = around.get(0).now().compareTo(after.now()) < 0
                    ? around.get(0).at(after.now())
                    : around.get(0);
            return version.notes().undone().contains(revision)
                    ? version
                    : version.with(version.live().undo(before, after).day())
                            .with(version.notes().withUndone(revision));
        });
    }

    Change addVehicle(ObjectNode piece) {
        return submission(piece, PieceReader::vehicle).apply(ofVehicle("vehicle-added", piece), LiveDay::addVehicle);
    }

    Change changeVehicle(ObjectNode piece) {
        return submission(piece, PieceReader::vehicle)
                .apply(ofVehicle("vehicle-changed", piece), LiveDay::changeVehicle);
    }

    Change withdraw(String id) {
        return day.apply(author.command("vehicle-withdrawn").forVehicle(id), live -> live.withdrawVehicle(id));
    }

    private Command ofVehicle(String kind, ObjectNode piece) {
        return author.command(kind).forVehicle(piece.get("id").asText());
    }

    private <T> Submission<T> submission(ObjectNode piece, BiFunction<PieceReader, JsonNode, T> reading) {
        PieceReader reader = new PieceReader(day.stored().live().day());
        T read = reading.apply(reader, piece);
        return new Submission<>(day, read, reader.added(), roads);
    }

    static RefusedException refusal(String message) {
        return new RefusedException(RefusedException.Kind.NOT_NOW, message, List.of());
    }
}
