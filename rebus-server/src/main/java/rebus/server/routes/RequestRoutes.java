package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.day.Request;
import rebus.core.live.LiveDay;
import rebus.io.json.DayReader;
import rebus.io.json.PlanWriter;
import rebus.server.days.Change;
import rebus.server.days.Deed;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;
import rebus.server.views.TripView;

/** Quotes, bookings, and what becomes of them. */
final class RequestRoutes {
    private static final Pattern SECONDS = Pattern.compile("-?\\d{1,6}(\\.\\d{1,3})?");

    private final Desk desk;

    RequestRoutes(Desk desk) {
        this.desk = desk;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /requests", OFFICE, call -> desk.view(call, DayView::trips)),
                onDay("POST /requests", DISPATCHERS, this::book).withQuery("offsetSeconds"),
                onDay("GET /requests/{job}", OFFICE, this::trip),
                onDay("PUT /requests/{job}", DISPATCHERS, this::change),
                onDay("DELETE /requests/{job}", DISPATCHERS, desk.onJob("cancelled", LiveDay::cancel)),
                onDay("POST /requests/{job}/no-show", DISPATCHERS, desk.onJob("no-show", LiveDay::noShow)),
                onDay(
                        "POST /requests/{job}/acknowledgement",
                        DISPATCHERS,
                        desk.onJob("acknowledged", LiveDay::acknowledge)),
                onDay("GET /requests/{job}/explanation", OFFICE, this::explain),
                onDay("POST /quotes", DISPATCHERS, this::quote),
                onDay("POST /confirm", DISPATCHERS, this::confirm));
    }

    private Reply book(Call call) {
        Duration shift = call.query("offsetSeconds").map(RequestRoutes::shift).orElse(Duration.ZERO);
        Deed deed = Desk.deed(call, "booked").forJob(Desk.idIn(call));
        return booking(call, deed, desk.taking(call, DayReader::request, (live, request) -> live.book(request, shift)));
    }

    private static Duration shift(String seconds) {
        if (!SECONDS.matcher(seconds).matches()) {
            throw new BadInputException(
                    "offsetSeconds",
                    "\"" + seconds + "\" is not a number of seconds; give that of an offer, like -600");
        }
        return Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000));
    }

    private Reply change(Call call) {
        String id = call.path("job");
        return booking(
                call,
                Desk.deed(call, "request-changed").forJob(id),
                desk.taking(
                        call,
                        (body, places) -> DayReader.request(Desk.withId(body, id), places),
                        LiveDay::changeRequest));
    }

    private Reply booking(Call call, Deed deed, UnaryOperator<LiveDay> command) {
        Change change = desk.apply(call, deed, command);
        return Desk.answer(change, TripView.booking(change.after().trip(Objects.requireNonNull(deed.job()))));
    }

    private Reply trip(Call call) {
        return desk.view(call, live -> TripView.trip(live.trip(call.path("job"))));
    }

    private Reply explain(Call call) {
        return desk.view(call, live -> PlanWriter.explanation(live.explain(call.path("job"))));
    }

    private Reply quote(Call call) {
        String id = Objects.requireNonNullElse(Desk.idIn(call), "(this quote)");
        return desk.view(call, live -> {
            Desk.Placed<Request> asked =
                    desk.read(call, live, (body, places) -> DayReader.request(Desk.withId(body, id), places));
            return TripView.quote(asked.live().quote(asked.piece()));
        });
    }

    private Reply confirm(Call call) {
        return desk.command(call, Desk.deed(call, "confirmed"), LiveDay::confirm);
    }
}
