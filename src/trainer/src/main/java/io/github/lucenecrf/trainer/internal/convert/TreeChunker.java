package io.github.lucenecrf.trainer.internal.convert;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Derives flat chunks from a Universal Dependencies tree, in the spirit of CoNLL-2000. It reads
 * only universal tags and relations, so it serves any language.
 *
 * <p>A word joins its head's phrase if its relation is one that stays inside a chunk (a determiner,
 * an auxiliary). A chunk is then an unbroken run of one phrase's words.
 */
public final class TreeChunker {
  private static final Set<String> ALWAYS_INSIDE = Set.of("fixed", "flat", "goeswith");
  private static final Set<String> INSIDE_NOUN = Set.of("det", "amod", "nummod", "compound", "clf");
  private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "PRON", "NUM", "SYM", "DET");

  private final List<String> tags;
  private final List<String> relations;
  private final int[] heads; // [words]; -1 for the root
  private final int length;

  /** [words]: the phrase's top word, or length + p for the auxiliaries of a non-verb p. */
  private final int[] phrases;

  private TreeChunker(Sentence sentence) throws IOException {
    tags = sentence.column(Corpus.TREEBANK.indexOf("pos"));
    relations = sentence.column(Corpus.TREEBANK.indexOf("deprel"));
    length = sentence.length();
    heads = new int[length];
    for (int i = 0; i < length; i++) {
      String head = sentence.column(Corpus.TREEBANK.indexOf("head")).get(i);
      if (!head.matches("[0-9]{1,6}") || Integer.parseInt(head) > length) {
        throw sentence.fault(i, "chunks need a dependency tree, and HEAD is '%s'", head);
      }
      heads[i] = Integer.parseInt(head) - 1;
    }
    for (int i = 0; i < length; i++) {
      for (int at = i, steps = 0; at >= 0; at = heads[at]) {
        if (++steps > length) {
          throw sentence.fault(i, "the HEAD column has a cycle");
        }
      }
    }
    phrases = IntStream.range(0, length).map(this::phrase).toArray();
  }

  /** Returns an IOB2 label for each word of a CoNLL-U sentence. */
  public static List<String> chunks(Sentence sentence) throws IOException {
    TreeChunker chunker = new TreeChunker(sentence);
    chunker.closeHoles();
    return chunker.labels();
  }

  private int phrase(int word) {
    while (heads[word] >= 0) {
      if (isAuxiliary(word) && !isVerb(heads[word])) {
        return length + heads[word];
      } else if (!joinsHead(word)) {
        break;
      }
      word = heads[word];
    }
    return word;
  }

  private boolean joinsHead(int word) {
    int head = heads[word];
    String relation = relation(word);
    if (ALWAYS_INSIDE.contains(relation) || isAuxiliary(word)) {
      return true;
    }
    boolean headModifiesNoun = heads[head] >= 0 && INSIDE_NOUN.contains(relation(head));
    if (NOMINAL.contains(tags.get(head))) {
      return INSIDE_NOUN.contains(relation)
          || relations.get(word).equals("nmod:desc")
          || (relations.get(word).equals("nmod:poss") && word < head)
          || (relation.equals("case") && tags.get(word).equals("PART") && word > head)
          || (relation.equals("conj") && headModifiesNoun && word < heads[head])
          || (relation.equals("advmod")
              && word == head - 1
              && tags.get(word).equals("ADV")
              && tags.get(head).equals("NUM"));
    } else if (headModifiesNoun) {
      return word < Math.max(head, heads[head])
          && Set.of("advmod", "compound", "conj", "obl", "nummod", "amod").contains(relation);
    } else if (isVerb(head)) {
      return relations.get(word).equals("compound") || isNegation(word);
    }
    return word < head
        && !isNegation(word)
        && Set.of("advmod", "compound", "det", "amod").contains(relation);
  }

  private String relation(int word) {
    int colon = relations.get(word).indexOf(':');
    return colon < 0 ? relations.get(word) : relations.get(word).substring(0, colon);
  }

  private boolean isVerb(int word) {
    return tags.get(word).equals("VERB") || tags.get(word).equals("AUX");
  }

  /** An auxiliary, a copula or an infinitive marker. */
  private boolean isAuxiliary(int word) {
    return switch (relation(word)) {
      case "aux", "cop" -> true;
      case "mark" -> tags.get(word).equals("PART");
      default -> false;
    };
  }

  private boolean isNegation(int word) {
    return relation(word).equals("advmod") && tags.get(word).equals("PART");
  }

  /** Takes in what stands between two words of a phrase without being a phrase of its own. */
  private void closeHoles() {
    for (int word = 1; word < length; word++) {
      int before = phrases[word - 1];
      boolean verbal = type(word - 1, word).equals("VP");
      int end = word;
      while (end < length && phrases[end] != before && fillsHole(end, verbal)) {
        end++;
      }
      if (end < length && phrases[end] == before) {
        Arrays.fill(phrases, word, end, before);
      } else if (verbal && isNegation(word)) {
        phrases[word] = before;
      }
    }
  }

  private boolean fillsHole(int word, boolean verbal) {
    return verbal
        ? relation(word).equals("advmod")
        : relation(word).equals("punct") || relation(word).equals("cc");
  }

  private List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (int start = 0, end = 1; start < length; start = end++) {
      while (end < length && phrases[end] == phrases[start]) {
        end++;
      }
      String type = type(start, end);
      for (int word = start; word < end; word++) {
        labels.add(type.isEmpty() ? "O" : (word == start ? "B-" : "I-") + type);
      }
    }
    return labels;
  }

  /** A run has the type of its phrase's top word, or of its own last word if cut off from that. */
  private String type(int start, int end) {
    int phrase = phrases[start];
    if (phrase >= length) {
      return "VP";
    }
    int top = phrase >= start && phrase < end ? phrase : end - 1;
    if (isAuxiliary(top) || isVerb(top) || (isNegation(top) && isVerb(phrase))) {
      return "VP";
    } else if (relation(top).equals("case") && !tags.get(top).equals("PART")) {
      return "PP";
    } else if (NOMINAL.contains(tags.get(top))) {
      return "NP";
    }
    return switch (tags.get(top)) {
      case "ADJ" ->
          IntStream.range(start, end).anyMatch(word -> relation(word).equals("det"))
              ? "NP"
              : "ADJP";
      case "ADV" -> "ADVP";
      case "ADP" ->
          relation(top).equals("compound") ? "" : "PP"; // a verb's particle is in no chunk
      default -> "";
    };
  }
}
