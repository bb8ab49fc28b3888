package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.hash.Fingerprint;
import io.github.lucenecrf.internal.hash.PerfectIndex;
import io.github.lucenecrf.internal.template.Affix;
import io.github.lucenecrf.internal.template.Lookup;
import io.github.lucenecrf.internal.template.Spelling;
import io.github.lucenecrf.internal.template.TokenFunction;
import io.github.lucenecrf.internal.template.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fingerprints many views of one token. Views that start with the same functions share those steps,
 * so a word is lower-cased once, and an affix is a range of its word, not a copy.
 */
final class ViewPlan {
  /** Room for values that a workspace keeps between words. */
  private static final int IDLE_CHARS = 1 << 10;

  // Step 0 is the token itself; step s applies functions[s - 1] to the earlier step parents[s - 1].
  private final TokenFunction[] functions;
  private final int[] parents;
  private final int[] stepOf; // [views]; for one that looks its token up, the step that it looks up
  private final boolean[] needsFingerprint; // [steps]

  // All that follows a lookup depends on the value found alone, so it is worked out in advance.
  private final PerfectIndex[] lists; // [lookups]
  private final int[] keySteps; // [lookups]
  private final int[] lookupOf; // [views]; -1 if it has none
  private final long[][] valueFingerprints; // [views][1 + the list's values]

  ViewPlan(List<View> views) {
    List<List<TokenFunction>> steps = new ArrayList<>(List.of(List.of()));
    List<List<TokenFunction>> lookups = new ArrayList<>();
    stepOf = new int[views.size()];
    lookupOf = new int[views.size()];
    valueFingerprints = new long[views.size()][];
    for (int v = 0; v < views.size(); v++) {
      List<TokenFunction> all = views.get(v).functions();
      lookupOf[v] = -1;
      for (int depth = 1; depth <= all.size() && lookupOf[v] < 0; depth++) {
        if (all.get(depth - 1) instanceof Lookup lookup && !lookup.byCharacter()) {
          lookupOf[v] = place(all.subList(0, depth), lookups);
          valueFingerprints[v] =
              lookup.valueFingerprints(new View(0, all.subList(depth, all.size())));
        } else {
          stepOf[v] = place(all.subList(0, depth), steps);
        }
      }
    }
    functions = steps.stream().skip(1).map(ViewPlan::last).toArray(TokenFunction[]::new);
    parents = steps.stream().skip(1).mapToInt(step -> parent(step, steps)).toArray();
    lists =
        lookups.stream().map(step -> ((Lookup) last(step)).index()).toArray(PerfectIndex[]::new);
    keySteps = lookups.stream().mapToInt(step -> parent(step, steps)).toArray();
    needsFingerprint = new boolean[steps.size()];
    Arrays.stream(stepOf).forEach(step -> needsFingerprint[step] = true);
  }

  private static <T> int place(T step, List<T> steps) {
    if (!steps.contains(step)) {
      steps.add(step);
    }
    return steps.indexOf(step);
  }

  private static TokenFunction last(List<TokenFunction> step) {
    return step.get(step.size() - 1);
  }

  private static int parent(List<TokenFunction> step, List<List<TokenFunction>> steps) {
    return steps.indexOf(step.subList(0, step.size() - 1));
  }

  /** One thread's scratch. */
  final class Workspace {
    private final Chars values = new Chars();
    private final int[] starts = new int[functions.length + 1];
    private final int[] ends = new int[functions.length + 1];
    private final long[] stepFingerprints = new long[functions.length + 1];
    private final long[] keys = new long[lists.length];
    private final int[] found = new int[lists.length];

    /** Sets {@code fingerprints[v]} for each view of the token {@code text[from, to)}. */
    void fingerprint(char[] text, int from, int to, long fingerprint, long[] fingerprints) {
      spell(text, from, to, fingerprint);
      for (int i = 0; i < keys.length; i++) {
        keys[i] = stepFingerprints[keySteps[i]];
      }
      PerfectIndex.findEach(lists, keys, found);
      for (int v = 0; v < stepOf.length; v++) {
        fingerprints[v] =
            lookupOf[v] < 0
                ? stepFingerprints[stepOf[v]]
                : valueFingerprints[v][found[lookupOf[v]]];
      }
    }

    private void spell(char[] text, int from, int to, long fingerprint) {
      values.append(text, from, to);
      int kinds = Spelling.kindsOf(text, from, to);
      ends[0] = to - from;
      stepFingerprints[0] = fingerprint;
      for (int step = 1; step < starts.length; step++) {
        TokenFunction function = functions[step - 1];
        int parent = parents[step - 1];
        int start = starts[parent];
        int end = ends[parent];
        if (function instanceof Affix affix) {
          start = affix.start(values.array(), starts[parent], ends[parent]);
          end = affix.end(values.array(), starts[parent], ends[parent]);
        } else if (!(end <= to - from
            && function instanceof Spelling spelling
            && spelling.keeps(kinds))) {
          int copy = values.length();
          values.append(values.array(), start, end);
          function.apply(values, copy);
          start = copy;
          end = values.length();
        }
        starts[step] = start;
        ends[step] = end;
        if (needsFingerprint[step]) {
          stepFingerprints[step] =
              start == 0 && end == to - from
                  ? fingerprint
                  : Fingerprint.of(values.array(), start, end);
        }
      }
      values.truncate(0);
      values.shrinkTo(IDLE_CHARS);
    }
  }
}
