package rebus.core.route;

import java.util.Arrays;

/**
 * Solves a relaxation of the {@link DelayCosts} in one pass. Each arc's price is replaced by its tangent at the least rise,
 * which is a charge on its last stop and a credit on its first, and limits on rides and the route count only through the least
 * and greatest delays. What is left is isotonic regression with convex prices. If its solution keeps the limits and leaves no
 * tangent, as it nearly always does, it solves the whole.
 *
 * <p>The pass keeps the slope of "the least cost of the stops so far, if the last has at most this delay". That is piecewise
 * linear, and zero on the right; a stack holds the points where it changes. Popping one pools two blocks.
 */
final class IsotonicDelays {
    /** A slope below this share of those that were added up is rounding. */
    static final double ROUNDING = 1e-13;

    private final DelayCosts costs;
    private final Timetable times;

    /** By position: what the tangents charge for a millisecond of delay. */
    private double[] linear = new double[0];

    private double magnitude;

    /** By position, after a pass for the least delays: whether a greater one may be as good. */
    private boolean[] tied = new boolean[0];

    /** The arcs whose price leaves its tangent, and at what rise. */
    private int[] bentFrom = new int[0];

    private int[] bentTo = new int[0];

    private int[] straightUntil = new int[0];
    private int bends;

    /** The stack: a delay, and how the slope's factor and constant change there. */
    private double[] point = new double[0];

    private double[] factor = new double[0];
    private double[] constant = new double[0];
    private int points;

    IsotonicDelays(DelayCosts costs, Timetable times) {
        this.costs = costs;
        this.times = times;
    }

    /** Forgets the tangents. */
    void begin() {
        if (linear.length < costs.stop.length) {
            linear = new double[costs.stop.length];
            tied = new boolean[costs.stop.length];
            bentFrom = new int[costs.from.length];
            bentTo = new int[costs.from.length];
            straightUntil = new int[costs.from.length];
        }
        Arrays.fill(linear, 0, costs.size, 0);
        magnitude = Double.MIN_NORMAL / ROUNDING;
        bends = 0;
    }

    /** For an arc with the price of a base plus its rise. */
    void addTangent(int from, int to, Curve price, int base) {
        Curve piece = price.pieceAt(base);
        double slope = piece.isRay ? piece.slopeAt(0) : tangentOfBent(from, to, piece, base);
        linear[to] += slope;
        linear[from] -= slope;
        magnitude += slope;
    }

    private double tangentOfBent(int from, int to, Curve price, int base) {
        int rise = leastRise(from, to);
        long length = (long) base + rise;
        Curve piece = price.pieceAt(length);
        if (!piece.isRay) {
            bentFrom[bends] = from;
            bentTo[bends] = to;
            straightUntil[bends++] = piece.curvature > 0 ? rise : piece.until - base;
        }
        return piece.slopeAt((double) length);
    }

    private int leastRise(int from, int to) {
        return Math.max(0, times.least[to] - times.greatest[from]);
    }

    /**
     * Gives each stop the delay that is best for it and the stops before it: the least such, or the greatest. A solution
     * takes, from the last stop back, any delay between those two, or that of the next stop if that is less.
     */
    void bestDelays(int[] best, boolean least) {
        points = 0;
        double scale = magnitude;
        for (int k = 0; k < costs.size; k++) {
            int low = times.least[k];
            int high = times.greatest[k];
            tied[k] = false;
            if (low == high) {
                best[k] = low;
                points = 0;
                continue;
            }
            int pure = times.pure[k];
            Curve piece = costs.stop[k].pieceAt(pure + low);
            double rate = 2 * piece.curvature;
            double offset = piece.slopeAt(pure);
            scale += Math.abs(offset);
            while (piece.until < pure + high) {
                piece = piece.nextPiece();
                insert(piece.from - pure, 2 * piece.curvature - rate, piece.slopeAt(pure) - offset);
                rate = 2 * piece.curvature;
                offset = piece.slopeAt(pure);
                scale += Math.abs(offset);
            }
            best[k] = flatten(k, low, high, rate, offset + linear[k], (least ? ROUNDING : -ROUNDING) * scale);
        }
    }

    /** Goes left from the slope's last piece to where it is zero, and makes it zero from there on. */
    private int flatten(int position, int low, int high, double lastRate, double lastOffset, double tilt) {
        double rate = lastRate;
        double offset = lastOffset;
        double right = high;
        while (rate * right + offset + tilt >= 0) {
            boolean isLast = points == 0 || point[points - 1] <= low;
            double left = isLast ? low : point[points - 1];
            tied[position] |= right > left && rate * right + offset <= tilt;
            if (rate * left + offset + tilt < 0) {
                right = Math.max(left, Math.min(right, -(offset + tilt) / rate));
                break;
            }
            if (isLast) {
                points = 0;
                return low;
            }
            points--;
            rate -= factor[points];
            offset -= constant[points];
            right = left;
        }
        insert(right, -rate, -offset);
        return (int) Math.floor(right + 0.5);
    }

    private void insert(double at, double rate, double offset) {
        if (points == point.length) {
            point = Arrays.copyOf(point, 2 * points + 16);
            factor = Arrays.copyOf(factor, point.length);
            constant = Arrays.copyOf(constant, point.length);
        }
        int index = points++;
        for (; index > 0 && point[index - 1] > at; index--) {
            point[index] = point[index - 1];
            factor[index] = factor[index - 1];
            constant[index] = constant[index - 1];
        }
        point[index] = at;
        factor[index] = rate;
        constant[index] = offset;
    }

    boolean isTied(int position) {
        return tied[position];
    }

    /** Whether a stop that has no price of its own costs no more for being earlier. */
    boolean mayBeEarlier(int position) {
        return linear[position] >= -ROUNDING * magnitude;
    }

    /** Whether the tangents tell the truth at these delays. */
    boolean isTrueAt(int[] delays) {
        for (int index = 0; index < bends; index++) {
            if (delays[bentTo[index]] - delays[bentFrom[index]] > straightUntil[index]) {
                return false;
            }
        }
        return true;
    }

    /** The relaxed cost, once the arcs are listed. For the relaxation's solution, no timing is cheaper, but for rounding to milliseconds. */
    double costAt(int[] delays) {
        double cost = 0;
        for (int k = 0; k < costs.size; k++) {
            cost += costs.stop[k].at(times.pure[k] + delays[k]);
        }
        for (int arc = 0; arc < costs.arcs; arc++) {
            int rise = leastRise(costs.from[arc], costs.to[arc]);
            long length = (long) costs.base[arc] + rise;
            Curve piece = costs.curve[arc].pieceAt(length);
            cost += piece.at(length)
                    + piece.slopeAt((double) length) * (delays[costs.to[arc]] - delays[costs.from[arc]] - rise);
        }
        return cost;
    }
}
