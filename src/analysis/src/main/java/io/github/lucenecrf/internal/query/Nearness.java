package io.github.lucenecrf.internal.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;

/**
 * Joins one hit of each clause, without overlaps and with at most {@code slop} words between them
 * in all; a part of a word counts as one. Lucene's own intervals take each clause's hits greedily,
 * and miss matches where two clauses can match the same word.
 */
record Nearness(int slop, boolean inOrder) {
  /** Out of order, the work doubles with each clause. */
  static final int MAX_UNORDERED = 6;

  /** A clause's hit, with the fewest gaps of the chains that end in it, by their clause sets. */
  private static final class Link {
    final Hit hit;
    final int clause;
    // Two hits that do not touch have before(second) - after(first) words between them.
    final int before;
    final int after;
    final Map<Long, Long> gaps = new HashMap<>(4);

    Link(Hit hit, int clause, IntUnaryOperator wordOf, boolean mirrored) {
      int ahead = wordOf.applyAsInt(hit.first() - 1) + 1;
      int behind = wordOf.applyAsInt(hit.last() + 1);
      this.hit = mirrored ? new Hit(-hit.last(), -hit.first(), -1, -1) : hit;
      before = mirrored ? -behind : ahead;
      after = mirrored ? -ahead : behind;
      this.clause = clause;
    }
  }

  /** Whether it matters which positions make one word. */
  boolean countsWords(int clauses) {
    return slop > 0 && clauses > 1;
  }

  /** For each hit in which a match ends, the fewest gaps of such a match. */
  int[] matches(List<List<Hit>> hits, IntUnaryOperator wordOf) {
    if (hits.size() == 1) {
      return new int[hits.get(0).size()];
    }
    long all = (1L << hits.size()) - 1;
    return chain(hits, wordOf, false).stream()
        .map(link -> link.gaps.get(all))
        .filter(Objects::nonNull)
        .mapToInt(Long::intValue)
        .toArray();
  }

  /** The hits that are part of some match: those where a chain from each side meets. */
  List<Hit> participants(List<List<Hit>> hits, IntUnaryOperator wordOf) {
    List<Link> forward = chain(hits, wordOf, false);
    List<Link> backward = chain(hits, wordOf, true);
    List<Hit> parts = new ArrayList<>();
    for (int i = 0; i < forward.size(); i++) {
      Map<Long, Long> after = backward.get(i).gaps;
      long others = ((1L << hits.size()) - 1) ^ (1L << forward.get(i).clause);
      if (forward.get(i).gaps.entrySet().stream()
          .anyMatch(
              before ->
                  before.getValue() + after.getOrDefault(before.getKey() ^ others, slop + 1L)
                      <= slop)) {
        parts.add(forward.get(i).hit);
      }
    }
    return parts;
  }

  // gaps[h][set + clause(h)] = before(h) + min over hits g that end before h of
  // (gaps[g][set] - after(g))
  private List<Link> chain(List<List<Hit>> hits, IntUnaryOperator wordOf, boolean mirrored) {
    List<Link> links = new ArrayList<>();
    for (int clause = 0; clause < hits.size(); clause++) {
      for (Hit hit : hits.get(clause)) {
        links.add(new Link(hit, clause, wordOf, mirrored));
      }
    }
    List<Link> byEnd =
        links.stream().sorted(Comparator.comparingInt(link -> link.hit.last())).toList();
    Map<Long, Long> best = new HashMap<>();
    int ended = 0;
    for (Link link :
        links.stream().sorted(Comparator.comparingInt(link -> link.hit.first())).toList()) {
      for (; byEnd.get(ended).hit.last() < link.hit.first(); ended++) {
        int after = byEnd.get(ended).after;
        byEnd.get(ended).gaps.forEach((set, gaps) -> best.merge(set, gaps - after, Math::min));
      }
      long own = 1L << link.clause;
      long earlier = mirrored ? (1L << hits.size()) - 2 * own : own - 1;
      if (!inOrder || earlier == 0) {
        link.gaps.put(own, 0L);
      }
      BiConsumer<Long, Long> follow =
          (set, gaps) -> {
            if (gaps <= slop && (inOrder ? set == earlier : (set & own) == 0)) {
              link.gaps.merge(set | own, gaps, Math::min);
            }
          };
      best.forEach((set, least) -> follow.accept(set, link.before + least));
      // Between hits that touch inside a word there is nothing, though the formula counts one.
      for (int g = ended - 1;
          g >= 0
              && byEnd.get(g).hit.last() == link.hit.first() - 1
              && link.before > byEnd.get(g).after;
          g--) {
        byEnd.get(g).gaps.forEach(follow);
      }
    }
    return links;
  }
}
