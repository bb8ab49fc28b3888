package io.github.lucenecrf.internal.field;

import io.github.lucenecrf.analysis.CrfLabelAttributeImpl;
import io.github.lucenecrf.analysis.CrfLemmaFilter;
import io.github.lucenecrf.analysis.CrfLemmaFilterFactory;
import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.format.Markers;
import io.github.lucenecrf.internal.label.TokenLabels;
import io.github.lucenecrf.internal.language.Component;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.span.Layer;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * What the ready analyzer's filters make of a standard term. They run once for each term and part
 * of speech, and a table that all threads share keeps the result. A term has two places in it, so
 * later ones push earlier ones out.
 */
final class SpelledTerms {
  // An entry takes about 150 bytes, and at most about 500.
  private static final int PLACE_BITS = 16;
  private static final int MAX_KEPT = 24;

  /**
   * A term with its items for a {@link TokenRecord}.
   *
   * @param labelled the folded term, and the marker of its lemma
   * @param plain the folded term, and its lemma
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Entry(char[] written, int tag, byte[] labelled, byte[] plain) {}

  /** Gives the filters the token that its attributes hold, once. */
  static final class Source extends TokenStream {
    private boolean waiting;

    @Override
    public boolean incrementToken() {
      boolean has = waiting;
      waiting = false;
      return has;
    }
  }

  private final AtomicReferenceArray<Entry> table;
  private final Source source;
  private final TokenStream filters;
  private final CharTermAttribute term;
  private final TokenLabels labels;
  private final @Nullable Layer tags; // if there are lemmas
  private final Chars word = new Chars();
  private int longWord;

  static AtomicReferenceArray<Entry> newTable() {
    return new AtomicReferenceArray<>(1 << PLACE_BITS);
  }

  /** Each filter must keep a token at its position, and look at no other. */
  SpelledTerms(Source source, FieldModels models, AtomicReferenceArray<Entry> table) {
    this.table = table;
    this.source = source;
    term = source.addAttribute(CharTermAttribute.class);
    labels = CrfLabelAttributeImpl.of(source);
    TokenStream chain = source;
    for (Component filter : models.termFilters()) {
      chain =
          models.lemmas != null && filter.name().equals(CrfLemmaFilterFactory.NAME)
              ? new CrfLemmaFilter(chain, models.lemmas, CrfLemmaFilter.Mode.STACK)
              : TokenFilterFactory.forName(filter.name(), new HashMap<>(filter.arguments()))
                  .create(chain);
    }
    filters = chain;
    tags = models.lemmas == null ? null : labels.streamLayers.require(LemmaTables.INPUT);
  }

  void reset() throws IOException {
    filters.reset();
    longWord = TokenLabels.WHOLE_WORD;
  }

  /** Takes the hash of the source's current term, which it may change. */
  Entry of(long hash) throws IOException {
    int tag = tags == null ? 0 : (int) labels.spanAndLabel(tags);
    // The lemma of a Japanese word of several terms depends on all of them.
    if (tags != null && (labels.word == longWord || labels.copyLongWord(word))) {
      longWord = labels.word;
      return spell(tag);
    }
    int place = ((int) (hash >>> (Long.SIZE - PLACE_BITS)) + tag) & (table.length() - 1);
    Entry first = table.getAcquire(place);
    if (first != null && isTerm(first, tag)) {
      return first;
    }
    Entry second = table.getAcquire(place ^ 1);
    if (second != null && isTerm(second, tag)) {
      return second;
    }
    Entry entry = spell(tag);
    if (entry.written.length <= MAX_KEPT) {
      table.setRelease(place ^ 1, first == null ? second : first);
      table.setRelease(place, entry);
    }
    return entry;
  }

  private boolean isTerm(Entry entry, int tag) {
    char[] own = term.buffer();
    boolean same = entry.tag == tag && entry.written.length == term.length();
    for (int i = 0; same && i < entry.written.length; i++) {
      same = entry.written[i] == own[i];
    }
    return same;
  }

  private Entry spell(int tag) throws IOException {
    char[] written = Arrays.copyOf(term.buffer(), term.length());
    TokenRecord labelled = new TokenRecord(new BytesRef[0], 32);
    TokenRecord plain = new TokenRecord(new BytesRef[0], 32);
    labels.freshWords(); // or the lemma filter would fetch them all, for this one
    source.waiting = true;
    for (boolean stacked = false; filters.incrementToken(); stacked = true) {
      plain.addTerm(term, stacked);
      labelled.addTerm(stacked ? Markers.lemma(term.toString()) : term, stacked);
    }
    return new Entry(written, tag, labelled.items(), plain.items());
  }
}
