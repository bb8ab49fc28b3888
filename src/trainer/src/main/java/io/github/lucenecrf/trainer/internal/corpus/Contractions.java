package io.github.lucenecrf.trainer.internal.corpus;

import java.util.List;
import java.util.regex.Pattern;

/** Which of a corpus's tokens are written as one word with the token before them. */
public final class Contractions {
  private static final Pattern CLITIC = Pattern.compile("(?i)n['’]t|['’](s|re|ve|ll|d|m)");
  private static final Pattern LIKE_A_POSSESSIVE = Pattern.compile("(?i)['’]s?");
  private static final Pattern TAKES_NO_POSSESSIVE =
      Pattern.compile("(?i)it|he|she|that|there|here|what|who|where|how|let");

  private Contractions() {}

  /** How the tokens {@code [from, to)} are written as one word. */
  public static String written(Sentence sentence, int from, int to) {
    String joined = String.join("", sentence.column(0).subList(from, to)).strip();
    String range = sentence.contraction(from);
    boolean whole = to == sentence.length() || !"".equals(sentence.contraction(to));
    String form =
        range == null || range.isEmpty() || !whole
            ? joined
            : range.substring(0, range.indexOf('\t'));
    return form.equalsIgnoreCase(joined) ? joined : form; // "du" is not "de" + "le"
  }

  /**
   * CoNLL-U says so by its ranges; in other formats English clitics are known by their spelling.
   *
   * @param possessives whether an English possessive joins its word too
   */
  public static boolean joins(Sentence sentence, int t, boolean possessives) {
    String word = sentence.column(0).get(t);
    boolean inRange = "".equals(sentence.contraction(t));
    if (t == 0 || !(inRange || CLITIC.matcher(word).matches())) {
      return false;
    } else if (possessives || !LIKE_A_POSSESSIVE.matcher(word).matches()) {
      return true;
    }
    List<String> tags = sentence.row(t).subList(1, sentence.width());
    if (tags.contains("PART") || tags.contains("POS")) {
      return false;
    }
    return tags.contains("AUX")
        || tags.contains("VERB")
        || tags.contains("VBZ")
        || TAKES_NO_POSSESSIVE.matcher(sentence.column(0).get(t - 1)).matches();
  }
}
