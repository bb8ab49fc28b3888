package io.github.lucenecrf.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * GSDSimp's words, cut as the treebanks of spoken and everyday Chinese cut them: an affix stays on
 * its stem (图书馆), a surname on its given name, and an adverb stands apart (不 是).
 *
 * @param tags jieba's for each word
 */
record ChineseWords(Map<String, String> tags) {
  private static final Pattern ADVERB_FIRST =
      Pattern.compile(
          "([不都就也便亦则却即才更又正仍均乃并]+)(是)|([不未才就])([能会要可应想])|([很太更较])([^多少新加改换阳空子平监后原古湖])|(最)([大高小低多早佳])");

  /** Takes a sentence's word, universal tag and GSD tag. */
  String cut(Rows sentence) {
    List<String> words = new ArrayList<>();
    String[] previous = {"", "", ""};
    for (String[] row : sentence.rows()) {
      String last = words.isEmpty() ? "" : words.get(words.size() - 1);
      Matcher parts = ADVERB_FIRST.matcher(row[0]);
      if (!last.isEmpty() && joins(last, previous, row)) {
        words.set(words.size() - 1, last + row[0]);
      } else if (parts.matches()) {
        words.add(row[0].substring(0, row[0].length() - 1));
        words.add(row[0].substring(row[0].length() - 1));
      } else {
        words.add(row[0]);
      }
      previous = row;
    }
    return String.join(" ", words);
  }

  private boolean joins(String word, String[] previous, String[] next) {
    String joined = word + next[0];
    String tag = tags.getOrDefault(joined, "");
    if (next[2].matches("SF.") || previous[2].matches("PF.")) {
      return !tag.isEmpty() || (joined.length() <= 3 && next[2].equals("SFN"));
    } else if (previous[1].equals("PROPN") && next[1].equals("PROPN")) {
      return word.length() == 1
          && next[0].length() <= 2
          && joined.codePoints().allMatch(Character::isIdeographic);
    }
    return joined.length() == 2
        && !ADVERB_FIRST.matcher(joined).matches()
        && (tag.matches("[cdp]") || (!tag.isEmpty() && next[0].matches("[于为们]")));
  }
}
