package io.github.lucenecrf.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * The best paths in order (Lawler 1972). Every path but the best leaves a better one at some
 * position and then finishes in the best possible way, which one backward Viterbi pass knows. The
 * work is bounded by paths * length * labels, however many scores tie.
 */
public final class NBest {
  /** Follows {@code parent} before {@code position}, and has another label there. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Detour(int[] parent, int position, int label, double score, int arrival) {}

  private final Lattice lattice;
  private final int labels;
  private final double[]
      rest; // [length][labels]: the best score from a label on, its state included
  private final TreeSet<Detour> queue =
      new TreeSet<>(
          Comparator.<Detour>comparingDouble(detour -> -detour.score)
              .thenComparingInt(detour -> detour.arrival));
  private int arrivals;

  private NBest(Lattice lattice) {
    this.lattice = lattice;
    labels = lattice.labels();
    rest = Arrays.copyOf(lattice.states(), lattice.length() * labels);
    // rest[t][i] = state[t][i] + max_j (transition[t + 1][i][j] + rest[t + 1][j])
    for (int t = lattice.length() - 2; t >= 0; t--) {
      for (int i = 0; i < labels; i++) {
        rest[t * labels + i] += onward(t + 1, i, bestAfter(t + 1, i));
      }
    }
  }

  /** Up to {@code count} possible paths, starting with {@code best}, which Viterbi found. */
  public static List<int[]> paths(Lattice lattice, int[] best, int count) {
    NBest search = new NBest(lattice);
    List<int[]> paths = new ArrayList<>(List.of(best));
    for (int from = 0; paths.size() < count; ) {
      search.branch(paths.get(paths.size() - 1), from, count - paths.size());
      Detour next = search.queue.pollFirst();
      if (next == null) {
        break;
      }
      paths.add(search.complete(next));
      from = next.position + 1;
    }
    return paths;
  }

  private double onward(int t, int previous, int label) {
    return (t == 0 ? 0 : lattice.transition(t, previous, label)) + rest[t * labels + label];
  }

  private int bestAfter(int t, int previous) {
    int best = 0;
    for (int label = 1; label < labels; label++) {
      best = onward(t, previous, label) > onward(t, previous, best) ? label : best;
    }
    return best;
  }

  private void branch(int[] path, int from, int wanted) {
    double before = 0;
    for (int t = 0; t < path.length; t++) {
      int previous = t == 0 ? 0 : path[t - 1];
      for (int label = 0; t >= from && label < labels; label++) {
        double score = before + onward(t, previous, label);
        if (label != path[t]
            && score > (queue.size() < wanted ? Double.NEGATIVE_INFINITY : queue.last().score)) {
          queue.add(new Detour(path, t, label, score, arrivals++));
          if (queue.size() > wanted) {
            queue.pollLast();
          }
        }
      }
      before += lattice.state(t, path[t]) + (t == 0 ? 0 : lattice.transition(t, previous, path[t]));
    }
  }

  private int[] complete(Detour detour) {
    int[] path = detour.parent.clone();
    path[detour.position] = detour.label;
    for (int t = detour.position + 1; t < path.length; t++) {
      path[t] = bestAfter(t, path[t - 1]);
    }
    return path;
  }
}
