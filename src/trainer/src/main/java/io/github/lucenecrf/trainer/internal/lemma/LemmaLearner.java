package io.github.lucenecrf.trainer.internal.lemma;

import io.github.lucenecrf.internal.lemma.Edit;
import io.github.lucenecrf.internal.lemma.LemmaTables;
import io.github.lucenecrf.internal.template.WordList;
import io.github.lucenecrf.trainer.internal.corpus.Contractions;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.lemma.Readings.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Decides the lemma of every known word under every tag, so that a query can list all that an index
 * may hold for it, whatever tag it was given.
 */
public final class LemmaLearner {
  /** A tag with a smaller share of the distinct words takes no new ones, and has no endings. */
  private static final double OPEN_SHARE = 0.01;

  /** Names keep their capitals, though a dictionary may list them without. */
  private static final String NAME = "PROPN";

  /** What is known of one tag's words, or of all words by their commonest reading. */
  private record Tag(
      String name, boolean open, Endings endings, Set<String> lemmas, boolean keepsCase) {
    static Tag of(String name, List<Reading> readings, int words) {
      boolean open = readings.size() >= OPEN_SHARE * words;
      return new Tag(
          name,
          open,
          new Endings(open ? readings : List.of()),
          readings.stream().map(Reading::lemma).collect(Collectors.toSet()),
          name.equals(NAME)
              || 2 * readings.stream().filter(r -> r.capitals() > 0).count() > readings.size());
    }
  }

  private final Readings readings = new Readings();
  private final Map<Edit, Integer> edits = new LinkedHashMap<>();

  /** Adds the columns word, pos and lemma; without such names, the first, second and last. */
  public void add(Corpus corpus, double weight) throws IOException {
    if (corpus.width() < 3) {
      throw corpus.fault(
          "a lemma is learnt from CoNLL-U, or from columns of a word, its part of speech and its lemma; this file has %d",
          corpus.width());
    }
    int tag = Math.max(1, corpus.indexOf(LemmaTables.INPUT));
    int lemma = column(corpus);
    for (Sentence s : corpus.sentences()) {
      for (int t = 0, end = 0; t < s.length(); t++) {
        readings.add(s.column(0).get(t), s.column(tag).get(t), s.column(lemma).get(t), weight);
        for (end = Math.max(end, t + 1); end < s.length() && Contractions.joins(s, end, false); ) {
          end++;
        }
        // A fused word has the tag and the lemma of its first part.
        if (end > t + 1 && !Contractions.joins(s, t, false)) {
          readings.add(
              Contractions.written(s, t, end),
              s.column(tag).get(t),
              s.column(lemma).get(t),
              weight);
        }
      }
    }
  }

  /** The column of a corpus that has its lemmas. */
  public static int column(Corpus corpus) {
    int named = corpus.indexOf(LemmaTables.LAYER);
    return named > 0 ? named : corpus.width() - 1;
  }

  /** The tables; their list of words is empty if no word had a lemma. */
  public LemmaTables learn() {
    SortedMap<String, List<Reading>> known = readings.winners();
    List<Tag> tags = new ArrayList<>();
    known.values().stream()
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(Reading::tag, TreeMap::new, Collectors.toList()))
        .forEach((name, own) -> tags.add(Tag.of(name, own, known.size())));
    List<String> names = tags.stream().map(Tag::name).toList();
    tags.add(Tag.of("", known.values().stream().map(own -> own.get(0)).toList(), known.size()));

    Map<String, String> words = new HashMap<>();
    known.forEach(
        (word, own) -> {
          boolean open = tags.get(names.indexOf(own.get(0).tag())).open;
          words.put(word, value(tags.stream().map(tag -> edit(own, open, tag)).toList()));
        });
    Set<String> all = new TreeSet<>(Set.of(""));
    tags.forEach(tag -> all.addAll(tag.endings.exceptions.keySet()));
    Map<String, String> endings = new HashMap<>();
    for (String ending : all) {
      endings.put(
          ending,
          value(
              tags.stream()
                  .map(tag -> tag.endings.forEnding(ending).keepingCase(tag.keepsCase))
                  .toList()));
    }
    if (edits.size() > Character.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the lemmas need over "
              + (int) Character.MAX_VALUE
              + " different edits; is that the column of lemmas?");
    }
    return new LemmaTables(
        names, List.copyOf(edits.keySet()), WordList.of(words), WordList.of(endings));
  }

  /**
   * With a tag that it was not seen with, a word of an open class follows its ending if that leads
   * to a known lemma; "was" is no plural. Else it is a name, or the tag is wrong and the commonest
   * reading is the best guess.
   */
  private static Edit edit(List<Reading> readings, boolean open, Tag tag) {
    for (Reading own : readings) {
      if (own.tag().equals(tag.name)) {
        return own.edit().keepingCase(own.capitals() == 0 ? tag.keepsCase : own.capitals() > 0);
      }
    }
    Reading commonest = readings.get(0);
    Edit guess = tag.endings.forEnding(commonest.word().substring(1));
    if (open && !tag.name.isEmpty() && tag.lemmas.contains(guess.apply(commonest.word()))) {
      return guess.keepingCase(tag.keepsCase);
    }
    return tag.name.equals(NAME)
        ? Edit.NONE.keepingCase(true)
        : commonest.edit().keepingCase(commonest.capitals() > 0);
  }

  private String value(List<Edit> bySlot) {
    StringBuilder value = new StringBuilder();
    bySlot.forEach(
        edit -> value.append((char) (int) edits.computeIfAbsent(edit, unused -> edits.size())));
    return value.toString();
  }
}
