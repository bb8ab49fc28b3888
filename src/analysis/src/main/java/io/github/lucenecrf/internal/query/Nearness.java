package io.github.lucenecrf.internal.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Joins one hit of each clause, without overlaps and with at most {@code slop} positions between
 * them in all. Lucene's own intervals take each clause's hits greedily, and miss matches where two
 * clauses can match the same word.
 */
record Nearness(int slop, boolean inOrder) {
  /** Out of order, the work doubles with each clause. */
  static final int MAX_UNORDERED = 6;

  /** A clause's hit, with the fewest gaps of the chains that end in it, by their clause sets. */
  private static final class Link {
    final Hit hit;
    final int clause;
    final Map<Long, Long> gaps = new HashMap<>(4);

    Link(Hit hit, int clause) {
      this.hit = hit;
      this.clause = clause;
    }
  }

  /** For each hit in which a match ends, the fewest gaps of such a match. */
  int[] matches(List<List<Hit>> hits) {
    if (hits.size() == 1) {
      return new int[hits.get(0).size()];
    }
    long all = (1L << hits.size()) - 1;
    return chain(hits, false).stream()
        .map(link -> link.gaps.get(all))
        .filter(Objects::nonNull)
        .mapToInt(Long::intValue)
        .toArray();
  }

  /** The hits that are part of some match: those where a chain from each side meets. */
  List<Hit> participants(List<List<Hit>> hits) {
    List<Link> forward = chain(hits, false);
    List<Link> backward = chain(hits, true);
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

  // gaps[h][set + clause(h)] = first(h) - 1 + min over hits g that end before h of (gaps[g][set] -
  // last(g))
  private List<Link> chain(List<List<Hit>> hits, boolean mirrored) {
    List<Link> links = new ArrayList<>();
    for (int clause = 0; clause < hits.size(); clause++) {
      for (Hit hit : hits.get(clause)) {
        links.add(new Link(mirrored ? new Hit(-hit.last(), -hit.first(), -1, -1) : hit, clause));
      }
    }
    List<Link> byEnd =
        links.stream().sorted(Comparator.comparingInt(link -> link.hit.last())).toList();
    Map<Long, Long> best = new HashMap<>();
    int ended = 0;
    for (Link link :
        links.stream().sorted(Comparator.comparingInt(link -> link.hit.first())).toList()) {
      for (; byEnd.get(ended).hit.last() < link.hit.first(); ended++) {
        int last = byEnd.get(ended).hit.last();
        byEnd.get(ended).gaps.forEach((set, gaps) -> best.merge(set, gaps - last, Math::min));
      }
      long own = 1L << link.clause;
      long earlier = mirrored ? (1L << hits.size()) - 2 * own : own - 1;
      if (!inOrder || earlier == 0) {
        link.gaps.put(own, 0L);
      }
      best.forEach(
          (set, least) -> {
            long gaps = link.hit.first() - 1 + least;
            if (gaps <= slop && (inOrder ? set == earlier : (set & own) == 0)) {
              link.gaps.put(set | own, gaps);
            }
          });
    }
    return links;
  }
}
