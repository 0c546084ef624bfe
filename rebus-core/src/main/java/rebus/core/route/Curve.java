package rebus.core.route;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.core.binding.Hinge;
import rebus.core.binding.Hinge.Subject;

/** A convex price on a time or length in milliseconds: a quadratic piece, and the pieces that follow it. Most have only one. */
final class Curve {
    static final Curve ZERO = new Curve(Integer.MIN_VALUE, 0, 0, 0, 0, null);

    /** Where this piece starts and ends. */
    final int from;

    final int until;

    /** The factor of the square. */
    final double curvature;

    /** Whether this piece is straight, and the last. */
    final boolean isRay;

    private final int origin;
    private final double value;
    private final double slope;
    private final @Nullable Curve next;

    private Curve(int from, int origin, double value, double slope, double curvature, @Nullable Curve next) {
        this.from = from;
        this.until = next == null ? Integer.MAX_VALUE : next.from;
        this.origin = origin;
        this.value = value;
        this.slope = slope;
        this.curvature = curvature;
        this.next = next;
        isRay = next == null && curvature == 0;
    }

    /** The sum of the hinges on one subject. It holds from zero on. */
    static Curve of(List<Hinge> hinges, Subject subject) {
        Curve curve = null;
        int below = Integer.MAX_VALUE;
        while (true) {
            int point = 0;
            for (Hinge hinge : hinges) {
                if (hinge.subject() == subject && hinge.point() < below) {
                    point = Math.max(point, hinge.point());
                }
            }
            if (point == 0) {
                Curve first = piece(hinges, subject, Integer.MIN_VALUE, curve);
                return curve == null && first.slope == 0 && first.curvature == 0 ? ZERO : first;
            }
            if (bendsAt(hinges, subject, point)) {
                curve = piece(hinges, subject, point, curve);
            }
            below = point;
        }
    }

    /** Equal squares on both sides of a point are one parabola. */
    private static boolean bendsAt(List<Hinge> hinges, Subject subject, int point) {
        double linear = 0;
        double squared = 0;
        for (Hinge hinge : hinges) {
            if (hinge.subject() == subject && hinge.point() == point) {
                linear += hinge.linear();
                squared += hinge.side() * hinge.squared();
            }
        }
        return linear != 0 || squared != 0;
    }

    /** It is reckoned from the point of a hinge, where the price is low, so that little is lost in rounding. */
    private static Curve piece(List<Hinge> hinges, Subject subject, int from, @Nullable Curve next) {
        int start = Math.max(0, from);
        int origin = start;
        for (Hinge hinge : hinges) {
            if (hinge.subject() == subject && hinge.side() < 0 && (next == null || hinge.point() <= next.from)) {
                origin = Math.max(origin, hinge.point());
            }
        }
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (Hinge hinge : hinges) {
            if (hinge.subject() == subject && (hinge.side() > 0) == (hinge.point() <= start)) {
                double past = hinge.side() * ((double) origin - hinge.point());
                value += (hinge.linear() + hinge.squared() * past) * past;
                slope += hinge.side() * (hinge.linear() + 2 * hinge.squared() * past);
                curvature += hinge.squared();
            }
        }
        return new Curve(from, origin, value, slope, curvature, next);
    }

    /** The piece that holds from x to x + 1. */
    Curve pieceAt(long x) {
        Curve piece = this;
        while (piece.next != null && x >= piece.until) {
            piece = piece.next;
        }
        return piece;
    }

    Curve nextPiece() {
        return Objects.requireNonNull(next);
    }

    /** The slope of this piece. */
    double slopeAt(double x) {
        return slope + 2 * curvature * (x - origin);
    }

    double at(long x) {
        Curve piece = pieceAt(x);
        double past = (double) (x - piece.origin);
        double price = piece.value + (piece.slope + piece.curvature * past) * past;
        return price > 0 ? price : 0;
    }

    /** The price at x + step less that at x. Within a piece it is not the difference of two large numbers. */
    double change(long x, int step) {
        Curve piece = pieceAt(Math.min(x, x + step));
        return Math.max(x, x + step) <= piece.until ? step * piece.slopeAt(x + step / 2.0) : at(x + step) - at(x);
    }

    /** Where the price is least: the middle of a flat stretch, or its end if it has only one. */
    int cheapest() {
        Curve piece = this;
        while (piece.next != null && piece.slopeAt(piece.until) < 0) {
            piece = piece.next;
        }
        int start = Math.max(0, piece.from);
        if (piece.curvature > 0) {
            return (int) Math.max(start, piece.origin - piece.slope / (2 * piece.curvature));
        }
        if (piece.slope != 0 || piece.next == null) {
            return start;
        }
        return start == 0 ? piece.until : start + (piece.until - start) / 2;
    }
}
