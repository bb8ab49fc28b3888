package io.github.lucenecrf.builder;

import io.github.lucenecrf.internal.span.Span;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What counts as a name, whatever a corpus's own guidelines say: no title, leading "the" or
 * possessive is part of one, and nationalities and user handles are none.
 *
 * @param adjectives in lower case
 */
record NameConvention(Set<String> adjectives) {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)(mr|mrs|ms|miss|mister|madame?|mme|dr|doctor|prof|professor|sir|dame|lord|lady"
              + "|sheikh?|shaikh|imam|mullah|ayatollah|rabbi|rev|reverend|father|pastor|bishop"
              + "|archbishop|cardinal|pope|king|queen|prince|princess|emperor|empress|sultan|crown"
              + "|president|vice|prime|minister|chancellor|secretary|senator|sen|rep|congressman"
              + "|representative|governor|gov|mayor|judge|justice|chief|chairman|ambassador|hon"
              + "|general|gen|admiral|colonel|col|major|maj|captain|capt|lieutenant|lt|sergeant|sgt"
              + "|uncle|aunt|coach)\\.?");
  private static final Pattern NATIONALITY = Pattern.compile("[a-z]+(an|ish|ese|i|ch|ic|iss|ek)");

  Rows apply(Rows sentence) {
    Rows result = sentence.copy();
    for (Span span : sentence.spans()) {
      List<String> words = sentence.words(span);
      int from = 0;
      int to = words.size();
      while (from < to - 1 && isPrefix(words, from, span.type())) {
        from++;
      }
      while (from < to - 1 && isSuffix(words.get(to - 1), span.type())) {
        to--;
      }
      boolean handle =
          words.get(0).startsWith("@")
              || (span.start() > 0 && sentence.word(span.start() - 1).equals("@"));
      result.label(span.start(), span.end(), "");
      if (!handle && (to - from > 1 || isName(words.get(from), span.type()))) {
        result.label(span.start() + from, span.start() + to, span.type());
      }
    }
    return result;
  }

  private static boolean isPrefix(List<String> words, int at, String type) {
    return words.get(at).matches("(?i)the|[-.,:\"“#]")
        || (type.equals("PER") && TITLE.matcher(words.get(at)).matches());
  }

  /** A company may own its possessive and its closing dot: McDonald's, Acme Inc. */
  private static boolean isSuffix(String word, String type) {
    return word.matches("[-,:(\"”]") || (!type.equals("ORG") && word.matches("(?i)['’]s?"));
  }

  private boolean isName(String word, String type) {
    String singular = word.toLowerCase(Locale.ROOT).replaceFirst("(?<!s)s$", "");
    return word.codePoints().anyMatch(Character::isLetter)
        && (type.equals("PER")
            ? !word.matches("(?i)(mrs?|ms|dr|sir|president)\\.?")
            : !(NATIONALITY.matcher(singular).matches() && adjectives.contains(singular)));
  }
}
