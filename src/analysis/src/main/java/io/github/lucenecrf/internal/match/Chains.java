package io.github.lucenecrf.internal.match;

import io.github.lucenecrf.internal.buffer.IntList;
import io.github.lucenecrf.internal.query.Clause;
import io.github.lucenecrf.internal.query.Nearness;
import io.github.lucenecrf.internal.query.Sequence;
import io.github.lucenecrf.internal.syntax.Gap;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * Joins one hit of each clause, without overlaps, and finds the least slop that such a chain
 * spends. Lucene's own intervals take each clause's hits greedily, and miss matches where two
 * clauses can match the same word.
 */
final class Chains {
  /** Stands for the slop of a chain that spends too much, or does not exist. */
  static final int NEVER = Integer.MAX_VALUE / 2;

  /** Gives each clause's hits. A chain in order asks for no more once it has broken. */
  interface Source {
    PlacedHits of(int clause) throws IOException;
  }

  private final int clauses;
  private final Nearness nearness;
  private final boolean mirrored;
  private final Gap[] gaps; // [clauses]: the one before it
  private final PlacedHits[] placed; // [clauses]

  // [set of clauses][the last of them][its hits]: the least slop of a chain of the set that ends in
  // the hit. In order the last clause implies the set, so the set is always 0.
  private final int[][][] spent;

  /** A mirrored one takes mirrored hits, and so runs from the last clause to the first. */
  Chains(Sequence sequence, boolean mirrored) {
    clauses = sequence.clauses().size();
    nearness = sequence.nearness();
    gaps = sequence.clauses().stream().map(Clause::gap).toArray(Gap[]::new);
    this.mirrored = mirrored;
    placed = new PlacedHits[clauses];
    spent = new int[nearness.inOrder() ? 1 : 1 << clauses][clauses][0];
  }

  /** Whether there is a chain of all the clauses. The other methods tell of a run that had one. */
  boolean run(Source source) throws IOException {
    int before = -1;
    for (int step = 0; step < clauses; step++) {
      int clause = mirrored ? clauses - 1 - step : step;
      placed[clause] = source.of(clause);
      if (placed[clause].size == 0) {
        return false;
      } else if (nearness.inOrder()) {
        int[] least = clear(0, clause, step == 0);
        if (step > 0
            && !extend(
                placed[before],
                spent[0][before],
                gaps[Math.max(before, clause)],
                placed[clause],
                least)) {
          return false;
        }
      }
      before = clause;
    }
    return nearness.inOrder() || runAllOrders();
  }

  private boolean runAllOrders() {
    boolean found = true;
    for (int set = 1; set < spent.length; set++) {
      found = Integer.bitCount(set) == 1;
      for (int members = set; members != 0; members &= members - 1) {
        int clause = Integer.numberOfTrailingZeros(members);
        int rest = set ^ (1 << clause);
        int[] least = clear(set, clause, rest == 0);
        for (int others = rest; others != 0; others &= others - 1) {
          int before = Integer.numberOfTrailingZeros(others);
          found |= extend(placed[before], spent[rest][before], Gap.NONE, placed[clause], least);
        }
      }
    }
    return found;
  }

  private int[] clear(int set, int clause, boolean opens) {
    spent[set][clause] = ArrayUtil.grow(spent[set][clause], placed[clause].size);
    Arrays.fill(spent[set][clause], 0, placed[clause].size, opens ? 0 : NEVER);
    return spent[set][clause];
  }

  // least[h] = min over hits g that end before h in its sentence, with n >= gap.min words between,
  // of soFar[g] + max(0, n - gap.max).
  // Those further than the gap give before(h) - gap.max + min of (soFar[g] - after(g)), which is
  // kept.
  private boolean extend(PlacedHits from, int[] soFar, Gap gap, PlacedHits to, int[] least) {
    boolean found = false;
    long best = NEVER;
    int sentence = -1; // of the best
    for (int h = 0, far = 0; h < to.size; h++) {
      for (; far < from.size; far++) {
        int g = from.byEnd[far];
        if (from.last[g] >= to.first[h]
            || (from.sentence[g] == to.sentence[h] && from.between(g, to, h) <= gap.max())) {
          break;
        }
        long own = (long) soFar[g] - from.after[g];
        best = from.sentence[g] == sentence ? Math.min(best, own) : own;
        sentence = from.sentence[g];
      }
      long slop = sentence == to.sentence[h] ? best + to.before[h] - gap.max() : NEVER;
      for (int near = far; near < from.size && slop > 0; near++) {
        int g = from.byEnd[near];
        if (from.last[g] >= to.first[h] || from.between(g, to, h) < gap.min()) {
          break;
        }
        slop = Math.min(slop, soFar[g]);
      }
      if (slop <= nearness.slop()) {
        least[h] = Math.min(least[h], (int) slop);
        found = true;
      }
    }
    return found;
  }

  /** Lists the least slop of a whole chain, for each hit in which one ends. */
  void listEnds(IntList slops) {
    for (int clause = nearness.inOrder() ? clauses - 1 : 0; clause < clauses; clause++) {
      int[] whole = spent[spent.length - 1][clause];
      for (int hit = 0; hit < placed[clause].size; hit++) {
        if (whole[hit] < NEVER) {
          slops.add(whole[hit]);
        }
      }
    }
  }

  /** Which of a clause's hits are in a whole chain: those where one from each side meets. */
  boolean[] meet(Chains mirror, int clause) {
    PlacedHits own = placed[clause];
    boolean[] met = new boolean[own.size];
    for (int set = 0; set < spent.length; set++) {
      if (nearness.inOrder() || (set & (1 << clause)) != 0) {
        int[] back = mirror.spent[(~set | (1 << clause)) & (spent.length - 1)][clause];
        for (int i = 0; i < own.size; i++) {
          int hit = own.byEnd[own.size - 1 - i];
          met[hit] |= spent[set][clause][hit] + back[i] <= nearness.slop();
        }
      }
    }
    return met;
  }
}
