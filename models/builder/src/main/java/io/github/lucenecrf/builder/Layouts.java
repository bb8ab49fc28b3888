package io.github.lucenecrf.builder;

import io.github.lucenecrf.internal.scan.Spacing;
import io.github.lucenecrf.internal.span.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/** Sentences with spacing, set as a typesetter or a sub-editor would set them. */
final class Layouts {
  private static final Set<String> LEFT_OUT =
      Set.of("a", "an", "the", "has", "have", "had", "was", "were", "is", "are", "been");
  private static final Set<String> SMALL =
      Set.of(
          "a", "an", "the", "and", "as", "at", "by", "for", "in", "of", "on", "or", "to", "'s",
          "’s");

  private static final Pattern CLOSING = Pattern.compile("[-/.,;:!?%)\\]”]|['’]\\p{L}{0,2}");
  private static final Pattern OPENING = Pattern.compile("[-/(\\[“$£€#@]");

  private Layouts() {}

  /**
   * Guesses the spacing of text that came as tokens. One sentence in five keeps a space everywhere,
   * as a model sees it behind another tokenizer.
   */
  static Rows closedUp(Rows sentence) {
    Rows result = sentence.copy();
    boolean quoted = false;
    for (int t = 1; t < result.rows().size() && sentence.words().hashCode() % 5 != 0; t++) {
      quoted ^= sentence.word(t - 1).equals("\"");
      if (CLOSING.matcher(sentence.word(t)).matches()
          || OPENING.matcher(sentence.word(t - 1)).matches()
          || (quoted && (sentence.word(t).equals("\"") || sentence.word(t - 1).equals("\"")))) {
        result.rows().get(t)[1] = String.valueOf(Spacing.NONE);
      }
    }
    return result;
  }

  /** About one word in eight begins a line, and a few follow padding. */
  static Rows wrapped(Rows sentence) {
    Rows result = sentence.copy();
    Random random = new Random(sentence.words().hashCode());
    for (int t = 1; t < result.rows().size(); t++) {
      boolean han = Character.isIdeographic(sentence.word(t).charAt(0));
      if ((han || !sentence.spacing(t).isEmpty()) && random.nextInt(8) == 0) {
        boolean padded = !han && random.nextInt(20) == 0;
        result.rows().get(t)[1] = String.valueOf(padded ? Spacing.WIDE : Spacing.WRAP);
      }
    }
    return result;
  }

  /** Title Case; every other sentence has capitals on its small words too. */
  static Rows titled(Rows sentence) {
    Rows result = sentence.copy();
    boolean all = (sentence.words().hashCode() & 1) == 0;
    for (String[] row : result.rows()) {
      if (!row[0].isEmpty() && (all || !SMALL.contains(row[0]))) {
        row[0] = row[0].substring(0, 1).toUpperCase(Locale.ROOT) + row[0].substring(1);
      }
    }
    return result;
  }

  /** A few words from the start, in Title Case, with no articles, auxiliaries or full stop. */
  static Rows headline(Rows sentence) {
    int end = Math.min(sentence.rows().size(), 6 + Math.floorMod(sentence.words().hashCode(), 9));
    for (Span span : sentence.spans()) {
      end = span.start() < end ? Math.max(end, span.end()) : end;
    }
    List<String[]> kept = new ArrayList<>();
    for (String[] row : sentence.rows().subList(0, end)) {
      boolean outside = row[row.length - 1].equals("O");
      if (outside && kept.size() > 2 && row[0].matches("[.,;(]")) {
        break;
      } else if (!outside || !LEFT_OUT.contains(row[0].toLowerCase(Locale.ROOT))) {
        kept.add(row);
      }
    }
    return titled(kept.isEmpty() ? sentence : new Rows(kept));
  }
}
