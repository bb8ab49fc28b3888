package io.github.lucenecrf.builder;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The forms of a treebank's verbs by rule, for a language that has no dictionary. Every rule that
 * fits a verb is applied, and a list of the language's words then weeds out what does not exist. A
 * line of the rules has one of three shapes, with tabs between its parts:
 *
 * <pre>
 * NAME  endings            a set of endings
 * end   stem  endings      the pattern for an infinitive's end, what replaces it, and endings or sets
 * +     pronouns           what may cling to a form whose ending has a +
 * </pre>
 */
final class Conjugations {
  private record Rule(Pattern end, String stem, List<String> endings) {}

  /** The stressed vowel of a Spanish form that has no accent, and ends in a vowel, n or s. */
  private static final Pattern STRESS =
      Pattern.compile("(?:[aeo]|[iu](?![aeiou]))(?=[iu]?[^aeiou]*[iu]?[aeiou][ns]?$)");

  private final List<Rule> rules = new ArrayList<>();
  private List<String> pronouns = List.of();

  Conjugations(List<String> lines) {
    Map<String, List<String>> sets = new HashMap<>();
    for (String line :
        lines.stream().filter(own -> !own.isEmpty() && own.charAt(0) != '#').toList()) {
      String[] parts = line.split("\t", -1);
      List<String> endings =
          Tools.words(parts[parts.length - 1]).stream()
              .flatMap(one -> sets.getOrDefault(one, List.of(one)).stream())
              .toList();
      if (parts[0].equals("+")) {
        pronouns = endings;
      } else if (parts.length == 2) {
        sets.put(parts[0], endings);
      } else {
        rules.add(new Rule(Pattern.compile(parts[0] + "$"), parts[1], endings));
      }
    }
  }

  /** Rows of a form, the tag V and a lemma. The treebank's rows are a form, a tag and a lemma. */
  List<String> rows(List<String> words, Stream<String[]> treebank) {
    Set<String> known = Set.copyOf(words);
    Set<String> rows = new LinkedHashSet<>();
    Map<String, Set<String>> hosts = new HashMap<>(); // the verbs of a form that takes pronouns
    for (String verb :
        treebank
            .filter(row -> row.length == 3 && row[1].matches("VERB|AUX") && known.contains(row[2]))
            .map(row -> row[2])
            .distinct()
            .toList()) {
      for (Rule rule : rules) {
        Matcher end = rule.end.matcher(verb);
        for (String ending : end.find() ? rule.endings : List.<String>of()) {
          String form = end.replaceFirst(rule.stem) + ending.replace("+", "");
          if (known.contains(form)) {
            rows.add(form + "\tV\t" + verb);
          }
          if (ending.endsWith("+")) {
            hosts.computeIfAbsent(bare(form), unused -> new LinkedHashSet<>()).add(verb);
            if (known.contains(form)) {
              withPronouns(form).forEach(joined -> rows.add(joined + "\tV\t" + verb));
            }
          }
        }
      }
    }
    for (String word : words) {
      for (String pronoun : pronouns.stream().filter(word::endsWith).toList()) {
        String form = word.substring(0, word.length() - pronoun.length());
        for (String verb : hosts.getOrDefault(bare(form), Set.of())) {
          // Before a hyphen it is a standard term of its own, as in "comprá-lo".
          rows.add((pronoun.startsWith("-") ? form : word) + "\tV\t" + verb);
          // The words have only some of its pronouns, but they show where the accent falls.
          for (String other : form.equals(bare(form)) ? List.of(pronoun) : pronouns) {
            rows.add(form + other + "\tV\t" + verb);
          }
        }
      }
    }
    return List.copyOf(rows);
  }

  /** The stress stays where it was, and so comes to be written: "añade", "añádelas". */
  private Stream<String> withPronouns(String form) {
    String marked = STRESS.matcher(form).replaceFirst("$0\u0301");
    return marked.equals(form)
            || !bare(form).equals(Normalizer.normalize(form, Normalizer.Form.NFD))
        ? Stream.of()
        : pronouns.stream()
            .filter(pronoun -> pronoun.matches("[a-z]{2,3}")) // one pronoun, with no hyphen
            .map(pronoun -> Normalizer.normalize(marked + pronoun, Normalizer.Form.NFC));
  }

  /** A pronoun may bring an accent with it, as in "dímelo". */
  private static String bare(String form) {
    return Normalizer.normalize(form, Normalizer.Form.NFD).replace("\u0301", "");
  }
}
