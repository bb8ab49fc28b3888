package io.github.lucenecrf.internal.imported;

import io.github.lucenecrf.internal.buffer.TokenColumn;
import io.github.lucenecrf.internal.characters.Punctuation;
import io.github.lucenecrf.internal.model.Signature;
import io.github.lucenecrf.internal.template.Attributes;
import java.util.List;
import java.util.regex.Pattern;

/** Other tools' segmenters, which label each character's place in a word and know no sentences. */
public final class CharacterModels {
  private static final Pattern LABEL = Pattern.compile("(?i)[BMESI]|[BM][1-3]");

  private CharacterModels() {}

  /** Whether a model of any layer reads one column of text, and has such labels. */
  public static boolean marksWords(Signature signature) {
    return signature.columns().size() == 1
        && !signature.columns().contains(Attributes.COLUMN)
        && signature.labels().stream().allMatch(LABEL.asMatchPredicate());
  }

  /** B1 is a word's second character where there is a plain B, and else its first. */
  public static boolean beginsWord(String label, List<String> labels) {
    return label.matches("(?i)[BS]")
        || (label.equalsIgnoreCase("B1") && labels.stream().noneMatch("B"::equalsIgnoreCase));
  }

  /** A sentence starts after a full-width stop, and the bracket or quote that may follow it. */
  public static boolean beginsSentence(TokenColumn characters, int t) {
    char[] text = characters.chars();
    int last =
        t
            - (t > 1 && Punctuation.closes(text, characters.start(t - 1), characters.end(t - 1))
                ? 2
                : 1);
    return text[characters.start(last)] >= 0x80
        && Punctuation.endsSentence(text, characters.start(last), characters.end(last))
        && !Punctuation.isToken(text, characters.start(t), characters.end(t));
  }
}
