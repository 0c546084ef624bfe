package rebus.server.record;

import java.util.List;
import java.util.Optional;
import rebus.api.day.StopKind;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;

/** A route with all that was driven, also the drives in vain that no plan shows. */
public record DrivenRoute(String vehicle, boolean isTaxi, List<Halt> halts) {
    /**
     * Where it stopped or turned round.
     *
     * @param kind empty for a drive in vain, as to a no-show
     * @param share how much of the way there was driven
     * @param isReported whether its times are a driver's, and not estimates
     */
    public record Halt(
            Optional<StopKind> kind,
            String job,
            String place,
            long arrive,
            long begin,
            long depart,
            double share,
            boolean isReported) {
        /** Whether it is of this kind. */
        public boolean is(StopKind other) {
            return kind.equals(Optional.of(other));
        }
    }

    /** Those of a day. */
    public static List<DrivenRoute> of(StoredDay day) {
        return day.state()
                .routes()
                .ids()
                .sorted()
                .flatMap(vehicle -> day.state().routesOf(vehicle).stream())
                .map(route -> new DrivenRoute(
                        route.vehicle(),
                        route.tariff() != null,
                        route.visits().stream().map(visit -> halt(route, visit)).toList()))
                .toList();
    }

    private static Halt halt(Itinerary route, Visit visit) {
        return new Halt(
                visit.isDetour() ? Optional.empty() : Optional.of(visit.kind()),
                visit.job(),
                visit.place(),
                visit.arrive(),
                visit.begin(),
                visit.depart(),
                visit.share(),
                route.report(visit.id()).isPresent() && !route.isHeld(visit.id()));
    }
}
