package rebus.roads.streets;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.apache.lucene.util.automaton.Operations;
import rebus.api.day.Coordinates;
import rebus.api.plugin.StreetMap.Address;

/** Addresses as Lucene keeps them, and the query that finds them. */
final class AddressDocuments {
    private static final String WORDS = "words";
    private static final String PARTS = "parts";
    private static final int MOST_WORDS = 16;
    private static final int ONE_SLIP_FROM = 4;
    private static final int TWO_SLIPS_FROM = 8;
    private static final Pattern ACCENTS = Pattern.compile("[\\p{M}·]");
    private static final Pattern WORD = Pattern.compile("\\p{L}{1,40}|\\p{N}{1,40}");
    private static final Map<String, String> LETTERS =
            Map.of("ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i");

    private AddressDocuments() {}

    static Document of(Address address) {
        List<String> texts = new ArrayList<>(
                List.of(address.name(), address.line(), address.number(), address.town(), address.postcode()));
        texts.addAll(address.otherNames());
        Document document = new Document();
        Set<String> terms = new LinkedHashSet<>();
        for (String text : texts) {
            document.add(new StoredField(PARTS, text));
            List<String> words = words(text);
            terms.addAll(words);
            // So that "obrien" finds O'Brien Street.
            for (int index = 1; index < words.size(); index++) {
                if (!isNumber(words.get(index - 1)) && !isNumber(words.get(index))) {
                    terms.add(words.get(index - 1) + words.get(index));
                }
            }
        }
        terms.forEach(term -> document.add(new StringField(WORDS, term, Field.Store.NO)));
        document.add(new StoredField("kind", address.kind().name()));
        document.add(new StoredField("lat", rounded(address.point().lat())));
        document.add(new StoredField("lon", rounded(address.point().lon())));
        return document;
    }

    /** To about a tenth of a metre. */
    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e6) / 1e6;
    }

    static Address read(Document document) {
        List<String> texts = List.of(document.getValues(PARTS));
        return new Address(
                Address.Kind.valueOf(document.get("kind")),
                texts.get(0),
                texts.get(1),
                texts.get(2),
                texts.get(3),
                texts.get(4),
                texts.subList(5, texts.size()),
                new Coordinates(
                        document.getField("lat").numericValue().doubleValue(),
                        document.getField("lon").numericValue().doubleValue()));
    }

    /** Each word that is found adds to the score, a rare one the most. */
    static Query query(String typed, IndexReader index) throws IOException {
        BooleanQuery.Builder any = new BooleanQuery.Builder();
        List<String> words = words(typed).stream().distinct().limit(MOST_WORDS).toList();
        for (String word : words) {
            Term term = new Term(WORDS, word);
            float weight = (float) Math.log(2 + index.maxDoc() / (1.0 + index.docFreq(term)));
            boolean brief = isNumber(word) || word.length() < 3;
            List<Query> ways = new ArrayList<>(List.of(scored(new TermQuery(term), 1)));
            if (!brief || word.equals(words.get(words.size() - 1))) {
                ways.add(scored(new PrefixQuery(term), 0.8f));
            }
            if (!brief && word.length() >= ONE_SLIP_FROM) {
                ways.add(scored(matching(slips(word, word.length() < TWO_SLIPS_FROM ? 1 : 2)), 0.65f));
            }
            if (!brief && word.length() > ONE_SLIP_FROM) {
                ways.add(scored(matching(Operations.concatenate(slips(word, 1), Automata.makeAnyString())), 0.5f));
            }
            any.add(
                    new BoostQuery(new DisjunctionMaxQuery(ways, 0), brief ? weight / 2 : weight),
                    BooleanClause.Occur.SHOULD);
        }
        return any.build();
    }

    private static Automaton slips(String word, int most) {
        return new LevenshteinAutomata(word, true).toAutomaton(most);
    }

    private static Query matching(Automaton terms) {
        return new AutomatonQuery(new Term(WORDS), terms);
    }

    private static Query scored(Query query, float score) {
        return new BoostQuery(new ConstantScoreQuery(query), score);
    }

    private static boolean isNumber(String word) {
        return !Character.isLetter(word.codePointAt(0));
    }

    private static List<String> words(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : LETTERS.entrySet()) {
            plain = plain.replace(letter.getKey(), letter.getValue());
        }
        return WORD.matcher(plain).results().map(MatchResult::group).toList();
    }
}
