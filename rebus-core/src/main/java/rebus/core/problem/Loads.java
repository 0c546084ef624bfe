package rebus.core.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.core.binding.Loading;
import rebus.core.binding.Rule;

/**
 * Numbers the loads that occur, and remembers where each stop leads from each and which vehicles hold it.
 *
 * <p>Reads take no lock. One that finds a zero, or an array that is too short, asks again under the lock.
 */
public final class Loads {
    /** The number of the empty load. */
    public static final int EMPTY = 1;

    private static final byte FITS = 1;
    private static final byte TOO_MUCH = 2;

    private final List<Rule<Loading>> rules;
    private final List<Vehicle> vehicles;
    private final Map<Load, Integer> numbers = new HashMap<>();
    private final List<Load> needs = new ArrayList<>();

    /** For each pickup and drop-off, its row of {@link #after}: twice the index of its need, and one more for a drop-off. */
    private final int[] change;

    private final int[][] after;
    private final byte[][] verdicts;
    private @Nullable Load[] byNumber = new Load[16];

    Loads(List<Request> requests, List<Vehicle> vehicles, List<Rule<Loading>> rules) {
        this.rules = rules;
        this.vehicles = vehicles;
        change = new int[2 * requests.size()];
        Map<Load, Integer> needIndexes = new HashMap<>();
        for (int request = 0; request < requests.size(); request++) {
            int need = needIndexes.computeIfAbsent(requests.get(request).needs(), first -> {
                needs.add(first);
                return needs.size() - 1;
            });
            change[Nodes.pickup(request)] = 2 * need;
            change[Nodes.dropoff(request)] = 2 * need + 1;
        }
        after = new int[2 * needs.size()][0];
        verdicts = new byte[vehicles.size()][0];
        numberOf(Load.EMPTY);
    }

    /** The load after a pickup or drop-off. */
    public int after(int load, int node) {
        int[] row = after[change[node]];
        int known = load < row.length ? row[load] : 0;
        return known != 0 ? known : learnAfter(load, change[node]);
    }

    public boolean fits(int vehicle, int load) {
        byte[] row = verdicts[vehicle];
        byte known = load < row.length ? row[load] : 0;
        return (known != 0 ? known : learnVerdict(vehicle, load)) == FITS;
    }

    public Load load(int number) {
        @Nullable Load[] all = byNumber;
        Load known = number < all.length ? all[number] : null;
        return known != null ? known : lockedLoad(number);
    }

    private synchronized Load lockedLoad(int number) {
        return Objects.requireNonNull(byNumber[number]);
    }

    private synchronized int learnAfter(int load, int row) {
        Load need = needs.get(row / 2);
        int next = numberOf(
                row % 2 == 0 ? lockedLoad(load).plus(need) : lockedLoad(load).minus(need));
        if (load >= after[row].length) {
            after[row] = Arrays.copyOf(after[row], byNumber.length);
        }
        after[row][load] = next;
        return next;
    }

    private synchronized byte learnVerdict(int vehicle, int load) {
        boolean fits = load == EMPTY || Rule.allAllow(rules, new Loading(vehicles.get(vehicle), lockedLoad(load)));
        if (load >= verdicts[vehicle].length) {
            verdicts[vehicle] = Arrays.copyOf(verdicts[vehicle], byNumber.length);
        }
        verdicts[vehicle][load] = fits ? FITS : TOO_MUCH;
        return verdicts[vehicle][load];
    }

    private int numberOf(Load load) {
        int number = numbers.computeIfAbsent(load, unseen -> numbers.size() + EMPTY);
        if (number >= byNumber.length) {
            byNumber = Arrays.copyOf(byNumber, 2 * number);
        }
        byNumber[number] = load;
        return number;
    }
}
