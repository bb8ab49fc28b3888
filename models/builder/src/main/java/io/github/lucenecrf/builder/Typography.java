package io.github.lucenecrf.builder;

import io.github.lucenecrf.builder.Treebank.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Sets a treebank's sentences as people write them, with marks that it has few or none of. */
final class Typography {
  private static final Pattern CLOSING = Pattern.compile("[.,;:!?/)\\]…]+");
  private static final Pattern OPENING = Pattern.compile("[/(\\[¿¡]");
  private static final Pattern QUOTE = Pattern.compile("[\"«»„“”]|``|''|&#39;&#39;");
  private static final List<String> QUOTES = List.of("\"\"", "„“", "“”", "«»", "»«", "””", "‘’");

  private static final String PART = "NOUN|PROPN|ADJ|NUM|X";

  /** How many sentences each abbreviation is put in. */
  private static final int EXAMPLES = 24;

  /** One in so many follows another, as in "Prof. Dr.". */
  private static final int STACKED = 4;

  private Typography() {}

  /** Guesses which words have no space after them. */
  static void closeUp(List<Word> sentence, boolean cutsCompounds) {
    boolean quoted = false;
    for (int t = 0; t < sentence.size(); t++) {
      Word word = sentence.get(t);
      boolean quote = QUOTE.matcher(word.form).matches();
      quoted ^= quote;
      boolean hyphen = cutsCompounds && isInCompound(sentence, t);
      word.glued = hyphen || (quote && quoted) || OPENING.matcher(word.form).matches();
      if (t > 0 && (hyphen || (quote && !quoted) || CLOSING.matcher(word.form).matches())) {
        sentence.get(t - 1).glued = true;
      }
    }
  }

  /** Makes one word of each compound that was cut at its hyphens, with its last part's tag. */
  static List<Word> joinCompounds(List<Word> sentence) {
    for (int t = sentence.size() - 2; t > 0; t--) {
      if (isInCompound(sentence, t)) {
        Word last = sentence.remove(t + 1);
        Word first = sentence.get(t - 1);
        first.form += sentence.remove(t).form + last.form;
        first.tag = last.tag;
        first.lemma = "_";
        first.glued = last.glued;
      }
    }
    return sentence;
  }

  private static boolean isInCompound(List<Word> sentence, int t) {
    return t > 0
        && t + 1 < sentence.size()
        && sentence.get(t).form.equals("-")
        && sentence.get(t - 1).tag.matches(PART)
        && sentence.get(t + 1).tag.matches(PART)
        && sentence.get(t + 1).fusion == null;
  }

  /** Every other sentence gets the quotation marks of some country. */
  static Treebank requoted(Treebank treebank) {
    Random random = new Random(1);
    for (List<Word> sentence : treebank.sentences()) {
      int style = random.nextInt(2 * QUOTES.size());
      int count = 0;
      for (Word word : sentence) {
        if (style < QUOTES.size() && QUOTE.matcher(word.form).matches()) {
          word.form = String.valueOf(QUOTES.get(style).charAt(count++ % 2));
        }
      }
    }
    return treebank;
  }

  /**
   * Sentences with an abbreviation put in: a title, which has a capital, before a name; one that
   * ends in {@code #} before a number; an ordinal before a noun; and any other before any word.
   */
  static Treebank withAbbreviations(Treebank treebank, List<String> abbreviations) {
    Random random = new Random(1);
    List<List<Word>> made = new ArrayList<>();
    for (String listed : abbreviations) {
      String next =
          listed.endsWith("#")
              ? "NUM"
              : listed.matches("\\p{Lu}.*")
                  ? "PROPN"
                  : listed.matches("[0-9].*") ? "NOUN" : "(?!PUNCT).*";
      for (int found = 0, tries = 0; found < EXAMPLES && tries < 1000 * EXAMPLES; tries++) {
        List<Word> sentence = treebank.sentences().get(random.nextInt(treebank.sentences().size()));
        int at = random.nextInt(sentence.size());
        if (sentence.get(at).tag.matches(next)
            && (at == 0 || !sentence.get(at - 1).glued)
            && sentence.subList(Math.max(0, at - 3), at).stream().allMatch(w -> w.fusion == null)) {
          made.add(new ArrayList<>(sentence));
          made.get(made.size() - 1).add(at, new Word(listed.replace("#", ""), "X"));
          if (++found % STACKED == 0) {
            String other = abbreviations.get(random.nextInt(abbreviations.size()));
            made.get(made.size() - 1).add(at, new Word(other.replace("#", ""), "X"));
          }
        }
      }
    }
    Collections.shuffle(made, random);
    return new Treebank(made);
  }
}
