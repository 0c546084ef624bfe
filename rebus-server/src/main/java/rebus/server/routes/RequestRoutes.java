package rebus.server.routes;

import static rebus.server.access.Audience.DISPATCHERS;
import static rebus.server.access.Audience.OFFICE;
import static rebus.server.http.Operation.onDay;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import rebus.api.BadInputException;
import rebus.api.day.Request;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.io.json.DayReader;
import rebus.io.json.PlanWriter;
import rebus.server.days.Change;
import rebus.server.days.Command;
import rebus.server.days.Submission;
import rebus.server.http.Call;
import rebus.server.http.Operation;
import rebus.server.http.Reply;
import rebus.server.views.DayView;
import rebus.server.views.TripView;

/** Quotes, bookings, and what becomes of them. */
final class RequestRoutes {
    private static final Pattern SECONDS = Pattern.compile("-?\\d{1,6}(\\.\\d{1,3})?");

    private final DayCalls calls;

    RequestRoutes(DayCalls calls) {
        this.calls = calls;
    }

    List<Operation> operations() {
        return List.of(
                onDay("GET /requests", OFFICE, call -> calls.view(call, DayView::trips)),
                onDay("POST /requests", DISPATCHERS, this::book).withQuery("offsetSeconds"),
                onDay("GET /requests/{job}", OFFICE, this::trip),
                onDay("PUT /requests/{job}", DISPATCHERS, this::change),
                onDay("DELETE /requests/{job}", DISPATCHERS, calls.onJob("cancelled", LiveDay::cancel)),
                onDay("POST /requests/{job}/no-show", DISPATCHERS, this::noShow),
                onDay(
                        "POST /requests/{job}/acknowledgement",
                        DISPATCHERS,
                        calls.onJob("acknowledged", LiveDay::acknowledge)),
                onDay("GET /requests/{job}/explanation", OFFICE, this::explain),
                onDay("POST /quotes", DISPATCHERS, this::quote),
                onDay("POST /confirm", DISPATCHERS, this::confirm));
    }

    private Reply book(Call call) {
        Duration offset = call.query("offsetSeconds").map(RequestRoutes::offset).orElse(Duration.ZERO);
        Submission<Request> sent = calls.read(call, DayReader::request);
        String id = sent.piece().id();
        PathIds.check(id);
        Command command = DayCalls.command(call, "booked").forJob(id);
        try {
            return booking(id, sent.apply(command, (live, request) -> bookedByPhone(live, request, offset)));
        } catch (RefusedException refusal) {
            throw HistoryRoutes.withWayBack(refusal, sent.day(), id);
        }
    }

    /** The caller hears the answer, so nobody needs to ring back. */
    private static LiveDay bookedByPhone(LiveDay live, Request request, Duration offset) {
        LiveDay booked = live.book(request, offset);
        return booked.equals(live) || !booked.isPublished() ? booked : booked.markTold(request.id());
    }

    private Reply noShow(Call call) {
        String job = call.path("job");
        Command command = DayCalls.command(call, "no-show").forJob(job);
        return DayCalls.outcome(calls.begunDay(call).apply(command, live -> live.noShow(job)), job);
    }

    private static Duration offset(String seconds) {
        if (!SECONDS.matcher(seconds).matches()) {
            throw new BadInputException(
                    "offsetSeconds",
                    "\"" + seconds + "\" is not a number of seconds; give that of an offer, like -600");
        }
        return Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000));
    }

    private Reply change(Call call) {
        String id = call.path("job");
        Command command = DayCalls.command(call, "request-changed").forJob(id);
        return booking(id, calls.read(call, id, DayReader::request).apply(command, LiveDay::changeRequest));
    }

    private static Reply booking(String id, Change change) {
        return DayCalls.answer(change, TripView.booking(change.after().trip(id)));
    }

    private Reply trip(Call call) {
        return calls.view(call, live -> TripView.trip(live.trip(call.path("job")), live));
    }

    private Reply explain(Call call) {
        return calls.view(call, live -> PlanWriter.explanation(live.explain(call.path("job"))));
    }

    private Reply quote(Call call) {
        Submission<Request> sent =
                calls.read(call, (body, places) -> DayReader.request(DayCalls.withId(body, "(this quote)"), places));
        return sent.day()
                .read(version -> Reply.json(TripView.quote(
                                sent.withItsPlaces(version.live()).quote(sent.piece()), sent.piece()))
                        .revision(version.revision()));
    }

    private Reply confirm(Call call) {
        return calls.run(call, DayCalls.command(call, "confirmed"), LiveDay::confirm);
    }
}
