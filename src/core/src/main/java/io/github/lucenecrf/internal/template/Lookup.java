package io.github.lucenecrf.internal.template;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import java.util.stream.Stream;

/** Replaces a token by its value in a list, or by {@code -}; or else each listed character. */
public record Lookup(WordList list, PerfectIndex index, boolean byCharacter)
    implements TokenFunction {
  /** The value of a token that the list lacks. */
  private static final String MISSING = "-";

  /** The fingerprint of a view of each value, by what the index gives for a whole token. */
  public long[] valueFingerprints(View view) {
    return Stream.concat(Stream.of(MISSING), list.values().stream())
        .mapToLong(value -> Fingerprint.of(view.of(value)))
        .toArray();
  }

  @Override
  public void apply(Chars text, int from) {
    int end = text.length();
    if (!byCharacter) {
      int value = index.find(Fingerprint.of(text.array(), from, end));
      text.truncate(from);
      text.append(value == PerfectIndex.ABSENT ? MISSING : list.values().get(value - 1));
      return;
    }
    for (int at = from, next; at < end; at = next) {
      next = at + Character.charCount(Character.codePointAt(text.array(), at, end));
      int value = index.find(Fingerprint.of(text.array(), at, next));
      if (value == PerfectIndex.ABSENT) {
        text.append(text.array(), at, next);
      } else {
        text.append(list.values().get(value - 1));
      }
    }
    text.delete(from, end);
  }
}
