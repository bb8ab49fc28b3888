package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.characters.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Sentences as the running text that they came from, with their words as a tokenizer should find
 * them: a contraction is one word, and an English possessive is its own. CoNLL-U says where the
 * spaces are. For other formats they are guessed: none around Han characters, before closing
 * punctuation or after opening punctuation and elided words such as "l'".
 */
public record WrittenText(String text, List<Word> words) {
  private static final Pattern CLOSING = Pattern.compile("[.,;:!?%)\\]}’”…]+|['’][sS]|''");
  private static final Pattern OPENING =
      Pattern.compile("[(\\[{‘“$£€#¿¡]|``|(?i)([cdjlmnst]|\\p{L}*qu|\\p{L}*[aeu]ll|un)['’]");

  /** The characters {@code [start, end)}, written for the tokens from {@code token} on. */
  public record Word(int start, int end, Sentence sentence, int token) {}

  /** Joins sentences as one paragraph. */
  public static WrittenText of(List<Sentence> sentences, boolean treebank) {
    StringBuilder text = new StringBuilder();
    List<Word> words = new ArrayList<>();
    for (Sentence sentence : sentences) {
      boolean glued = false;
      boolean quoted = false;
      for (int t = 0, end; t < sentence.length(); t = end) {
        end = t + 1;
        while (end < sentence.length() && Contractions.joins(sentence, end, false)) {
          end++;
        }
        String word = Contractions.written(sentence, t, end);
        if (word.codePoints().allMatch(Scripts::isSpace)) {
          continue;
        }
        quoted ^= word.equals("\"");
        boolean guessed = !treebank || t == 0;
        glued |=
            guessed
                && !text.isEmpty()
                && (isUnspaced(text.codePointBefore(text.length()))
                    || isUnspaced(word.codePointAt(0)));
        glued |=
            !treebank
                && t > 0
                && (CLOSING.matcher(word).matches() || (word.equals("\"") && !quoted));
        text.append(glued || text.isEmpty() ? "" : " ");
        words.add(new Word(text.length(), text.append(word).length(), sentence, t));
        glued =
            treebank
                ? hasNoSpaceAfter(sentence, end - 1)
                : OPENING.matcher(word).matches() || (word.equals("\"") && quoted);
      }
    }
    return new WrittenText(text.toString(), words);
  }

  private static boolean hasNoSpaceAfter(Sentence sentence, int t) {
    if (t + 1 < sentence.length() && "".equals(sentence.contraction(t + 1))) {
      return true;
    }
    int first = t;
    while ("".equals(sentence.contraction(first))) {
      first--;
    }
    String misc =
        sentence.contraction(first) + sentence.column(Corpus.TREEBANK.indexOf("misc")).get(t);
    return misc.contains("SpaceAfter=No");
  }

  /** Han and its like, and the punctuation that is as wide. */
  private static boolean isUnspaced(int codePoint) {
    return Scripts.kind(codePoint) == Scripts.Kind.UNSPACED
        || (codePoint > 0x3000 && codePoint < 0x3040)
        || (codePoint > 0xFF00 && codePoint < 0xFF66 && Punctuation.isMark(codePoint));
  }
}
