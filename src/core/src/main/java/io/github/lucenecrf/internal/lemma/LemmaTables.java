package io.github.lucenecrf.internal.lemma;

import io.github.lucenecrf.internal.template.WordList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a lemma model knows. An entry of either list is folded and in lower case. Its value has
 * a character for each tag and then one for any other tag, and each is the index of an edit. For a
 * word that is not listed, the longest of its endings counts; the empty one fits all.
 */
public final class LemmaTables {
  public static final String LAYER = "lemma";

  /** The layer whose labels are the tags. */
  public static final String INPUT = "pos";

  /** A longer word is its own lemma. */
  public static final int MAX_WORD = 96;

  public static final int MAX_ENDING = 10;

  private final List<String> tags;
  private final List<Edit> edits;
  private final WordList words;
  private final WordList endings;

  final char[] rows; // [the words' values, then the endings'][slots]
  final boolean[] changesLetters; // [edits]

  public LemmaTables(List<String> tags, List<Edit> edits, WordList words, WordList endings) {
    this.tags = List.copyOf(tags);
    this.edits = List.copyOf(edits);
    this.words = words;
    this.endings = endings;
    List<String> values =
        Stream.concat(words.values().stream(), endings.values().stream()).toList();
    for (String value : values) {
      if (value.length() != tags.size() + 1
          || value.chars().anyMatch(edit -> edit >= edits.size())) {
        throw new IllegalArgumentException("a word's edits do not fit the model");
      }
    }
    rows = String.join("", values).toCharArray();
    changesLetters = new boolean[edits.size()];
    for (int i = 0; i < changesLetters.length; i++) {
      changesLetters[i] = edits.get(i).changesLetters();
      if (edits.get(i).newFront().length() + edits.get(i).newEnd().length() > MAX_WORD) {
        throw new IllegalArgumentException("an edit adds more than " + MAX_WORD + " characters");
      }
    }
  }

  public List<String> tags() {
    return tags;
  }

  public List<Edit> edits() {
    return edits;
  }

  public WordList words() {
    return words;
  }

  public WordList endings() {
    return endings;
  }

  public int slots() {
    return tags.size() + 1;
  }

  /** The place of a tag's edit in a value. */
  public int slot(String tag) {
    return tags.contains(tag) ? tags.indexOf(tag) : tags.size();
  }
}
