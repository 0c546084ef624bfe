package rebus.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Books round trips in an agency's records until its server is killed, and remembers what was acknowledged. */
final class RecordLedger {
    private static final String DATE = "2099-03-02";

    private final Set<String> booked = ConcurrentHashMap.newKeySet();
    private final Set<String> deleted = ConcurrentHashMap.newKeySet();
    private final Semaphore changes = new Semaphore(0);
    private int calls;

    void prepare(Client client) {
        client.put("agency/places/yard", "{'lat': 55.68, 'lon': 12.5}").ok();
        client.put("agency/riders/ann", "{'name': 'Ann', 'home': {'lat': 55.69, 'lon': 12.5}}")
                .ok();
        client.put("agency/vehicles/van", WithAgency.VAN).ok();
        client.post("days/made/from-agency", "{'date': '" + DATE + "'}").ok();
    }

    void work(Client client) {
        try {
            for (String last = ""; ; changes.release()) {
                String id = "t" + ++calls;
                client.post("agency/bookings", """
                        {'id': '%s', 'rider': 'ann', 'to': 'yard', 'starts': '%s', 'pickupTime': '09:00', 'returnTime': '12:00'}
                        """.formatted(id, DATE)).ok();
                booked.add(id);
                if (booked.remove(last)) {
                    client.delete("agency/trips/" + last).ok();
                    deleted.add(last);
                }
                last = id;
            }
        } catch (UncheckedIOException killed) {
            // The call that was under way was never acknowledged.
        }
    }

    void awaitChange() throws InterruptedException {
        changes.drainPermits();
        assertThat(changes.tryAcquire(2, 1, TimeUnit.MINUTES))
                .as("records were being changed")
                .isTrue();
    }

    /** Every acknowledged change is there, no round trip is half there, and the day comes to agree with the records. */
    void audit(Client client) {
        Set<String> trips = Set.copyOf(Samples.texts(client.get("agency/trips").ok(), "id"));
        assertThat(trips.containsAll(booked) && Collections.disjoint(trips, deleted))
                .as("%s", trips)
                .isTrue();
        assertThat(trips)
                .allMatch(id -> trips.contains(id.endsWith("-return") ? id.replace("-return", "") : id + "-return"));
        Await.until(() -> trips.equals(
                Set.copyOf(Samples.texts(client.get("days/made?open=true").ok().path("requests"), "id"))));
    }
}
