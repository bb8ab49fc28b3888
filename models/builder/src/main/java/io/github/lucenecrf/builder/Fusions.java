package io.github.lucenecrf.builder;

import io.github.lucenecrf.builder.Treebank.Fusion;
import io.github.lucenecrf.builder.Treebank.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of words that a treebank mostly writes as one, to fuse them where a corpus does not.
 */
final class Fusions {
  private final Map<String, String> forms = new HashMap<>(); // by "first second"
  private final Map<String, String> secondTags = new HashMap<>();

  Fusions(Treebank treebank) {
    Map<String, Integer> leads = new HashMap<>(); // the times fused, less the times apart
    for (List<Word> sentence : treebank.sentences()) {
      for (int t = 0; t + 1 < sentence.size(); t++) {
        Fusion fusion = sentence.get(t).fusion;
        String pair = sentence.get(t).key() + " " + sentence.get(t + 1).key();
        leads.merge(pair, fusion == null ? -1 : 1, Integer::sum);
        if (fusion != null && fusion.words() == 2) {
          forms.putIfAbsent(pair, fusion.form().toLowerCase(Locale.ROOT));
          secondTags.putIfAbsent(pair, sentence.get(t + 1).tag);
        }
      }
    }
    forms.keySet().removeIf(pair -> leads.getOrDefault(pair, 0) <= 0);
  }

  /** A relative pronoun stays apart where an article is fused, so the tag must fit too. */
  void fuse(List<Word> sentence) {
    for (int t = 0; t + 1 < sentence.size(); t++) {
      Word second = sentence.get(t + 1);
      String form = form(sentence.get(t).form, second.form);
      if (form != null
          && second.tag.equals(secondTags.get(sentence.get(t).key() + " " + second.key()))) {
        sentence.get(t++).fusion = new Fusion(form, 2);
      }
    }
  }

  /** A fused word takes its first word's label, so a name that opens at the second stays apart. */
  Rows fuse(Rows sentence) {
    List<String[]> rows = new ArrayList<>();
    for (int t = 0; t < sentence.rows().size(); t++) {
      String form =
          t + 1 < sentence.rows().size() && !sentence.label(t + 1).startsWith("B-")
              ? form(sentence.word(t), sentence.word(t + 1))
              : null;
      rows.add(new String[] {form == null ? sentence.word(t) : form, sentence.label(t)});
      t += form == null ? 0 : 1;
    }
    return new Rows(rows);
  }

  private @Nullable String form(String first, String second) {
    String form = forms.get(first.toLowerCase(Locale.ROOT) + " " + second);
    return form == null || !Character.isUpperCase(first.charAt(0))
        ? form
        : Character.toUpperCase(form.charAt(0)) + form.substring(1);
  }
}
