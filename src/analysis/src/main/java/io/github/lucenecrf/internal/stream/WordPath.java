package io.github.lucenecrf.internal.stream;

import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeSource;

/**
 * Picks one path of words through a token graph, for the models to read. At each position that is
 * the first token that is not a synonym; tokens that start within its length are its parts.
 */
final class WordPath {
  /** What a token is to the path. */
  enum Role {
    /** It starts the next word. */
    WORD,
    /** It is the original form of the word that a synonym started. */
    ORIGINAL,
    /** It is another token at the start of the current word. */
    STACKED,
    /** It starts inside the current word. */
    LATER_PART
  }

  private final PositionIncrementAttribute increment;
  private final PositionLengthAttribute length;
  private final TypeAttribute type;

  // Both count positions from the start of the current word.
  private long position;
  private int wordEnd;
  private String wordType = "";

  WordPath(AttributeSource input) {
    increment = input.addAttribute(PositionIncrementAttribute.class);
    length = input.addAttribute(PositionLengthAttribute.class);
    type = input.addAttribute(TypeAttribute.class);
  }

  void reset() {
    position = 0;
    wordEnd = 0;
  }

  /** Takes each token in turn. */
  Role next() {
    position += increment.getPositionIncrement();
    Role role = Role.WORD;
    if (position < wordEnd) {
      if (position > 0) {
        return Role.LATER_PART;
      } else if (!isSynonym(wordType) || isSynonym(type.type())) {
        return Role.STACKED;
      }
      role = Role.ORIGINAL;
    }
    position = 0;
    wordEnd = length.getPositionLength();
    wordType = type.type();
    return role;
  }

  private static boolean isSynonym(String type) {
    return "SYNONYM".equals(type);
  }
}
