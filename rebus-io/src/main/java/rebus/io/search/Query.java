package rebus.io.search;

import java.util.List;

/** What somebody has typed so far, and how well a text answers it. */
final class Query {
    private static final int MOST_WORDS = 16;
    private static final double ASIDE = 0.6;
    private static final double IN_THE_CONTEXT = 0.9;

    /** Decides between texts that have all the words: the one with the fewest others wins. */
    private static final double FOR_BREVITY = 0.1;

    private static final double LEAST_OF_QUERY = 0.4;
    private static final double LEAST_OF_TITLE = 0.6;

    private final List<Word> words;
    private final int beforeComma;
    private final int firstNumber;

    Query(String typed) {
        words = Word.in(typed).stream().limit(MOST_WORDS).toList();
        beforeComma = Word.in(typed.split(",", 2)[0]).size();
        firstNumber = (int) words.stream().takeWhile(word -> !word.isNumber).count();
    }

    Word word(int index) {
        return words.get(index);
    }

    int size() {
        return words.size();
    }

    /** What follows a comma is mostly a town or a country, and a second number a floor or a postcode. */
    double weight(int index) {
        Word word = words.get(index);
        return word.weight() * ((word.isNumber ? index == firstNumber : index < beforeComma) ? 1 : ASIDE);
    }

    double fit(int index, Word written) {
        return words.get(index).fit(written, index == words.size() - 1);
    }

    /**
     * From 0 for no answer to a little over 1. Not every word need be found, since people add a flat or a country, and
     * maps lack house numbers.
     *
     * @param context such as a town, which counts only together with the title
     */
    double likeness(List<Word> title, List<Word> context) {
        List<Word> inTitle = Word.withJoined(title);
        List<Word> inContext = Word.withJoined(context);
        boolean anyTelling = words.stream().anyMatch(Word::isTelling);
        Share all = new Share();
        Share telling = new Share();
        boolean titleIsMeant = false;
        for (int index = 0; index < words.size(); index++) {
            double ofTitle = bestFit(index, inTitle);
            double fit = Math.max(ofTitle, IN_THE_CONTEXT * bestFit(index, inContext));
            all.add(weight(index), fit);
            if (!anyTelling || words.get(index).isTelling()) {
                telling.add(weight(index), fit > 0 ? 1 : 0);
                titleIsMeant |= ofTitle > 0;
            }
        }
        double covered = covered(title);
        boolean enough = anyTelling ? telling.value() >= LEAST_OF_QUERY : telling.value() > 1 - LEAST_OF_QUERY;
        return titleIsMeant && (enough || covered >= LEAST_OF_TITLE) ? all.value() + FOR_BREVITY * covered : 0;
    }

    private double bestFit(int index, List<Word> written) {
        double best = 0;
        for (Word word : written) {
            best = Math.max(best, fit(index, word));
        }
        return best;
    }

    private double covered(List<Word> title) {
        Share covered = new Share();
        for (Word written : title) {
            double best = 0;
            for (int index = 0; index < words.size(); index++) {
                best = Math.max(best, fit(index, written));
            }
            covered.add(written.weight(), best);
        }
        return covered.value();
    }

    /** A weighted mean. */
    private static final class Share {
        private double found;
        private double whole;

        void add(double weight, double fit) {
            found += weight * fit;
            whole += weight;
        }

        double value() {
            return whole == 0 ? 0 : found / whole;
        }
    }
}
