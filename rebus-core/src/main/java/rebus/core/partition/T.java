package rebus.core.partition;

final class T {
    static double d(String n, double v) {
        return Double.parseDouble(System.getProperty(n, "" + v));
    }

    static final boolean LOG = d("log", 0) > 0;
}
