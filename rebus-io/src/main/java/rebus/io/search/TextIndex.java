package rebus.io.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds records in memory by their words, as one types. It is safe for threads, and suits some ten thousands that change.
 *
 * @param <T> what is found
 */
public final class TextIndex<T> {
    /** How many more are ranked in full than are asked for. */
    private static final int SPARE = 40;

    /** Among those with the same words found, the shortest come first. */
    private static final float FOR_EACH_WORD = 1e-4f;

    private final Map<String, Integer> slotById = new HashMap<>();
    private final List<@Nullable Entry<T>> slots = new ArrayList<>();
    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private final Vocabulary<Posting> single = new Vocabulary<>();

    /** Two words in a row as one. Nearly every record adds to these, so they are searched only when that may help. */
    private final Vocabulary<Posting> joined = new Vocabulary<>();

    private int[] lengths = new int[16];

    private record Entry<T>(String id, List<Word> words, T value) {}

    private record Ranked<T>(Entry<T> entry, double likeness) {}

    /** The slots of the entries that have a word. */
    private static final class Posting {
        final Word word;
        int[] slots = new int[1];
        int size;

        Posting(Word word) {
            this.word = word;
        }
    }

    /** Adds a record, in place of any with its id. */
    public synchronized void put(String id, String text, T value) {
        remove(id);
        if (freeSlots.isEmpty()) {
            freeSlots.push(slots.size());
            slots.add(null);
            lengths = slots.size() > lengths.length ? Arrays.copyOf(lengths, 2 * slots.size()) : lengths;
        }
        int slot = freeSlots.pop();
        List<Word> words = Word.in(text);
        forEachWord(words, (vocabulary, word) -> {
            Posting posting = vocabulary.computeIfAbsent(word.text, unused -> new Posting(word));
            if (posting.size == posting.slots.length) {
                posting.slots = Arrays.copyOf(posting.slots, 2 * posting.size);
            }
            posting.slots[posting.size++] = slot;
        });
        slots.set(slot, new Entry<>(id, words, value));
        lengths[slot] = words.size();
        slotById.put(id, slot);
    }

    /** Forgets a record and its words, if it is there. */
    public synchronized void remove(String id) {
        Integer slot = slotById.remove(id);
        if (slot != null) {
            forEachWord(entry(slot).words(), (vocabulary, word) -> unlist(vocabulary, word, slot));
            slots.set(slot, null);
            freeSlots.push(slot);
        }
    }

    private void forEachWord(List<Word> words, BiConsumer<Map<String, Posting>, Word> action) {
        List<Word> all = Word.withJoined(words);
        for (int index = 0; index < all.size(); index++) {
            action.accept((index < words.size() ? single : joined).asMap(), all.get(index));
        }
    }

    private static void unlist(Map<String, Posting> vocabulary, Word word, int slot) {
        Posting posting = Objects.requireNonNull(vocabulary.get(word.text));
        int at = 0;
        while (posting.slots[at] != slot) {
            at++;
        }
        posting.slots[at] = posting.slots[--posting.size];
        if (posting.size == 0) {
            vocabulary.remove(word.text);
        }
    }

    /** The records that fit, the best first. */
    public synchronized List<T> find(String typed, int limit) {
        Query query = new Query(typed);
        return best(scores(query), Math.min(limit, slots.size()) + SPARE).stream()
                .map(this::entry)
                .map(entry -> new Ranked<>(entry, query.likeness(entry.words(), List.of())))
                .filter(ranked -> ranked.likeness() > 0)
                .sorted(Comparator.comparingDouble((Ranked<T> ranked) -> -ranked.likeness())
                        .thenComparing(ranked -> ranked.entry().id()))
                .limit(limit)
                .map(ranked -> ranked.entry().value())
                .toList();
    }

    /** By slot, the weight of the words that were found. */
    private float[] scores(Query query) {
        float[] scores = new float[slots.size()];
        float[] ofWord = new float[slots.size()];
        for (int index = 0; index < query.size(); index++) {
            Arrays.fill(ofWord, 0);
            for (Posting posting : candidates(query.word(index))) {
                float fit = (float) query.fit(index, posting.word);
                float score = fit > 0 ? fit * (float) query.weight(index) : 0;
                for (int at = 0; score > 0 && at < posting.size; at++) {
                    int slot = posting.slots[at];
                    if (score > ofWord[slot]) {
                        scores[slot] += score - ofWord[slot];
                        ofWord[slot] = score;
                    }
                }
            }
        }
        return scores;
    }

    private List<Posting> candidates(Word typed) {
        List<Posting> near = single.near(typed);
        if (near.stream().noneMatch(posting -> typed.fit(posting.word, true) > 0)) {
            near.addAll(joined.near(typed));
        } else if (near.stream().noneMatch(posting -> posting.word.text.startsWith(typed.text))) {
            near.addAll(joined.startingWith(typed.text));
        } else {
            Optional.ofNullable(joined.asMap().get(typed.text)).ifPresent(near::add);
        }
        return near;
    }

    private PriorityQueue<Integer> best(float[] scores, int most) {
        PriorityQueue<Integer> best = new PriorityQueue<>(Comparator.comparingDouble(slot -> scores[slot]));
        float least = 0;
        for (int slot = 0; slot < scores.length; slot++) {
            scores[slot] -= FOR_EACH_WORD * lengths[slot];
            if (scores[slot] > least) {
                best.add(slot);
                if (best.size() > most) {
                    best.remove();
                    least = scores[best.element()];
                }
            }
        }
        return best;
    }

    private Entry<T> entry(int slot) {
        return Objects.requireNonNull(slots.get(slot));
    }
}
