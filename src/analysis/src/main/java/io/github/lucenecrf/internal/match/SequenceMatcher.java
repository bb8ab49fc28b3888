package io.github.lucenecrf.internal.match;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.query.Sequence;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/** Finds the matches of a sequence in one segment. Documents never go back. */
public final class SequenceMatcher {
  private final Intersection docs;
  private final List<Lookup> clauses;
  private final @Nullable Lookup wordParts; // if it matters which positions make one word
  private final @Nullable Lookup sentences; // if a match could cross one's start
  private final Hits none = new Hits();
  private final PlacedHits[] placed; // [clauses]
  private final Chains forward;
  private final Chains backward;
  private final Chains.Source found = clause -> place(clause, hits(clause));
  private Hits starts = none; // of the sentences that the chains heed
  private int doc = -1;

  /**
   * Opens the postings. Nothing that the query holds may make this fail: an IndexWriter that
   * deletes by it would close.
   *
   * @param withOffsets null for a search; else the only documents that will be asked for
   */
  public SequenceMatcher(Sequence sequence, Terms terms, @Nullable BitSet withOffsets, Host host)
      throws IOException {
    if (!terms.hasPositions()) {
      throw host.refusal(
          "the field '"
              + sequence.field()
              + "' has no positions, which label queries need; index it with them, and give any term vectors termPositions and termOffsets");
    }
    int flags = withOffsets == null ? PostingsEnum.POSITIONS : PostingsEnum.OFFSETS;
    Cursors cursors = new Cursors(new Reading(terms, flags, withOffsets, host));
    List<Cursor> opened = cursors.of(sequence);
    docs = new Intersection(opened);
    clauses = opened.stream().map(Lookup::new).toList();
    wordParts = sequence.countsWords() ? cursors.wordParts : null;
    sentences = sequence.readsSentences() ? cursors.sentences : null;
    placed = Stream.generate(PlacedHits::new).limit(clauses.size()).toArray(PlacedHits[]::new);
    forward = new Chains(sequence, false);
    backward = new Chains(sequence, true);
  }

  /** The hits of all clauses that are part of some match in a document. */
  public static Hits marks(Sequence sequence, Terms terms, int doc, Host host) throws IOException {
    SequenceMatcher matcher = on(sequence, terms, doc, host);
    Hits all = new Hits();
    if (matcher.advance(doc) == doc) {
      matcher.participants().forEach(all::merge);
    }
    return all;
  }

  /** One that serves a single document, with offsets. */
  public static SequenceMatcher on(Sequence sequence, Terms terms, int doc, Host host)
      throws IOException {
    BitSet only = new BitSet();
    only.set(doc);
    return new SequenceMatcher(sequence, terms, only, host);
  }

  /** Moves to the first document from {@code target} on that may have matches. */
  public int advance(int target) throws IOException {
    doc = docs.advance(target);
    return doc;
  }

  long cost() {
    return docs.cost();
  }

  private Hits hits(int clause) throws IOException {
    return clauses.get(clause).in(doc);
  }

  private PlacedHits place(int clause, Hits hits) throws IOException {
    placed[clause].place(hits, wordParts == null ? none : wordParts.in(doc), starts);
    return placed[clause];
  }

  /** Most documents fail even when taken as one sentence, and their sentences are never read. */
  private boolean hasMatch() throws IOException {
    starts = none;
    if (!forward.run(found)) {
      return false;
    }
    starts = sentences == null ? none : sentences.in(doc);
    return starts.size() == 0 || forward.run(found);
  }

  /** Lists, for each hit in which a match ends, the least slop of such a match. */
  void listMatches(IntList slops) throws IOException {
    if (hasMatch()) {
      forward.listEnds(slops);
    }
  }

  /** For each clause, its hits that are part of some match; an empty list if there is no match. */
  public List<Hits> participants() throws IOException {
    List<Hits> all = new ArrayList<>();
    if (!hasMatch()) {
      return all;
    }
    for (int clause = 0; clause < placed.length; clause++) {
      all.add(hits(clause));
    }
    return inWholeChains(all);
  }

  /** Of the current document's participants, those of the matches that have one given hit. */
  public List<Hits> narrow(List<Hits> participants, int clause, int hit) throws IOException {
    List<Hits> given = new ArrayList<>(participants);
    given.set(clause, new Hits());
    given.get(clause).add(participants.get(clause), hit);
    forward.run(each -> place(each, given.get(each)));
    return inWholeChains(given);
  }

  /** Follows a forward run on these hits that found a chain. */
  private List<Hits> inWholeChains(List<Hits> given) throws IOException {
    backward.run(clause -> placed[clause].mirrored());
    List<Hits> parts = new ArrayList<>();
    for (int clause = 0; clause < placed.length; clause++) {
      boolean[] met = forward.meet(backward, clause);
      parts.add(new Hits());
      for (int hit = 0; hit < met.length; hit++) {
        if (met[hit]) {
          parts.get(clause).add(given.get(clause), hit);
        }
      }
    }
    return parts;
  }
}
