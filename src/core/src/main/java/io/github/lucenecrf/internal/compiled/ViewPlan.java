package io.github.lucenecrf.internal.compiled;

import io.github.lucenecrf.internal.buffer.Chars;
import io.github.lucenecrf.internal.hash.Fingerprint;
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
  private final int[] stepOf; // [views]
  private final boolean[] needsText; // [steps]: a later step reads its characters
  private final boolean[] needsPrint; // [steps]: it is a view, or is looked up

  ViewPlan(List<View> views) {
    List<List<TokenFunction>> steps = new ArrayList<>(List.of(List.of()));
    for (View view : views) {
      for (int depth = 1; depth <= view.functions().size(); depth++) {
        if (!steps.contains(view.functions().subList(0, depth))) {
          steps.add(view.functions().subList(0, depth));
        }
      }
    }
    functions =
        steps.stream().skip(1).map(step -> step.get(step.size() - 1)).toArray(TokenFunction[]::new);
    parents =
        steps.stream()
            .skip(1)
            .mapToInt(step -> steps.indexOf(step.subList(0, step.size() - 1)))
            .toArray();
    stepOf = views.stream().mapToInt(view -> steps.indexOf(view.functions())).toArray();
    needsText = new boolean[steps.size()];
    needsPrint = new boolean[steps.size()];
    Arrays.stream(stepOf).forEach(step -> needsPrint[step] = true);
    for (int i = 0; i < parents.length; i++) {
      needsText[parents[i]] = true;
      needsPrint[parents[i]] |= functions[i] instanceof Lookup;
    }
  }

  /** One thread's scratch. */
  final class Workspace {
    private final Chars values = new Chars();
    private final int[] starts = new int[functions.length + 1];
    private final int[] ends = new int[functions.length + 1];

    private final long[] stepPrints = new long[functions.length + 1];

    /** Sets {@code prints[v]} for each view of the token {@code text[from, to)}. */
    void fingerprint(char[] text, int from, int to, long fingerprint, long[] prints) {
      values.append(text, from, to);
      int kinds = Spelling.kindsOf(text, from, to);
      ends[0] = to - from;
      stepPrints[0] = fingerprint;
      for (int step = 1; step < starts.length; step++) {
        TokenFunction function = functions[step - 1];
        int parent = parents[step - 1];
        int start = starts[parent];
        int end = ends[parent];
        if (function instanceof Affix affix) {
          start = affix.start(values.array(), starts[parent], ends[parent]);
          end = affix.end(values.array(), starts[parent], ends[parent]);
        } else if (function instanceof Lookup lookup && !lookup.byCharacter() && !needsText[step]) {
          stepPrints[step] = lookup.fingerprintOfValue(stepPrints[parent]);
          continue;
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
        if (needsPrint[step]) {
          stepPrints[step] =
              start == 0 && end == to - from
                  ? fingerprint
                  : Fingerprint.of(values.array(), start, end);
        }
      }
      for (int view = 0; view < stepOf.length; view++) {
        prints[view] = stepPrints[stepOf[view]];
      }
      values.truncate(0);
      values.shrinkTo(IDLE_CHARS);
    }
  }
}
