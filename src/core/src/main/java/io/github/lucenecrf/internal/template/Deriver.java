package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.hash.Fingerprint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One thread's workspace for working out a template's derived columns from a sentence's own. */
public final class Deriver {
  private final List<DerivedColumn> derived;
  private final ListMatcher[] matcherOf; // [derived]; columns that can share matches do
  private final boolean[] matchesAnew; // [derived]: it is its matcher's first column
  private int[] ids = new int[0]; // [tokens]

  // For columns as text.
  private final TokenColumn[] all; // [template.width() + derived]
  private final List<TokenColumn> symbols = new ArrayList<>(); // [derived]
  private final Chars text = new Chars();

  public Deriver(Template template) {
    derived = template.derived();
    matcherOf = new ListMatcher[derived.size()];
    matchesAnew = new boolean[derived.size()];
    all = new TokenColumn[template.width() + derived.size()];
    for (int d = 0; d < matcherOf.length; d++) {
      DerivedColumn column = derived.get(d);
      matcherOf[d] =
          Arrays.stream(matcherOf, 0, d)
              .filter(matcher -> matcher.serves(column))
              .findFirst()
              .orElseGet(() -> new ListMatcher(column));
      matchesAnew[d] = !Arrays.asList(matcherOf).subList(0, d).contains(matcherOf[d]);
      all[template.width() + d] = new TokenColumn();
    }
  }

  /**
   * Returns a derived column as places in its {@linkplain DerivedColumn#symbols symbols}, valid
   * until the next call. A sentence's columns must be asked for in order.
   *
   * @param fingerprints holds the fingerprint of token t's source view at {@code at + t * stride},
   *     and the list's match of that token alone at {@code aloneAt + t * stride}
   */
  public int[] derive(
      int column, long[] fingerprints, int at, int aloneAt, int stride, int length) {
    if (ids.length < length) {
      ids = new int[2 * length];
    }
    if (matchesAnew[column]) {
      matcherOf[column].match(fingerprints, at, aloneAt, stride, length);
    }
    matcherOf[column].write(derived.get(column).kind(), ids);
    return ids;
  }

  /** Returns the columns that the template's cells index; valid until the next call. */
  public TokenColumn[] extend(TokenColumn[] columns) {
    if (matcherOf.length == 0) {
      return columns;
    }
    int width = all.length - matcherOf.length;
    int length = columns[0].size();
    System.arraycopy(columns, 0, all, 0, width);
    long[] fingerprints = new long[2 * length];
    for (int d = 0; d < matcherOf.length; d++) {
      View view = derived.get(d).source();
      TokenColumn source = columns[view.column()];
      for (int t = 0; t < length && matchesAnew[d]; t++) {
        view.append(source.chars(), source.start(t), source.end(t), text);
        fingerprints[t] = Fingerprint.of(text.array(), 0, text.length());
        fingerprints[length + t] = derived.get(d).index().match(fingerprints[t]);
        text.truncate(0);
      }
      if (symbols.size() == d) {
        symbols.add(derived.get(d).symbols());
      }
      int[] values = derive(d, fingerprints, 0, length, 1, length);
      all[width + d].truncate(0);
      for (int t = 0; t < length; t++) {
        all[width + d].addWord(symbols.get(d), values[t]);
      }
    }
    text.shrinkTo(1024);
    return all;
  }
}
