package io.github.lucenecrf.internal.lemma;

import io.github.lucenecrf.internal.buffer.Chars;

/**
 * What turns a word into its lemma, both in lower case: "gekauft" loses the front "ge" and one
 * letter, and gains "en".
 *
 * @param front is replaced by {@code newFront} if the word starts with it
 * @param cut how many characters at the end are replaced by {@code newEnd}
 * @param keepsCase whether the lemma has capitals where the word has
 */
public record Edit(String front, String newFront, int cut, String newEnd, boolean keepsCase) {
  public static final Edit NONE = new Edit("", "", 0, "", false);

  /** Keeps the longest run that the two share, and of equal ones the first. */
  public static Edit between(String word, String lemma) {
    int inWord = 0;
    int inLemma = 0;
    int shared = 0;
    for (int w = 0; w + shared < word.length(); w++) {
      for (int l = 0; l + shared < lemma.length(); l++) {
        while (word.regionMatches(w, lemma, l, shared + 1)) {
          inWord = w;
          inLemma = l;
          shared++;
        }
      }
    }
    return new Edit(
        word.substring(0, inWord),
        lemma.substring(0, inLemma),
        word.length() - inWord - shared,
        lemma.substring(inLemma + shared),
        false);
  }

  public Edit keepingCase(boolean keeps) {
    return new Edit(front, newFront, cut, newEnd, keeps);
  }

  public boolean changesLetters() {
    return cut + front.length() + newFront.length() + newEnd.length() > 0;
  }

  public String apply(String word) {
    Chars lemma = new Chars();
    apply(word.toCharArray(), 0, word.length(), lemma);
    return lemma.toString();
  }

  /** A word of which nothing would be left stays as it is. */
  void apply(char[] word, int from, int to, Chars lemma) {
    int end = to - cut;
    lemma.truncate(0);
    if (end >= from) {
      boolean fronted = from + front.length() <= end;
      for (int i = 0; fronted && i < front.length(); i++) {
        fronted = word[from + i] == front.charAt(i);
      }
      // Runs are so short that a loop beats a bulk copy.
      for (int i = 0; fronted && i < newFront.length(); i++) {
        lemma.append(newFront.charAt(i));
      }
      lemma.append(word, fronted ? from + front.length() : from, end);
      for (int i = 0; i < newEnd.length(); i++) {
        lemma.append(newEnd.charAt(i));
      }
    }
    if (lemma.length() == 0) {
      lemma.append(word, from, to);
    }
  }
}
