package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.load.BuiltInModels;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells which language with built-in models a text is in, by its script and its commonest words.
 */
public final class Languages {
  private static final int SAMPLE = 200_000;

  /** Few of these are common in another language, with or without models. */
  private static final Map<String, String> WORDS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("en", "the of and with that was from you this have are which it my"),
              Map.entry("de", "der und die das ist nicht mit von den ein eine auf für ich wurde"),
              Map.entry("fr", "les et des est une dans pour qui au avec sur pas du il à"),
              Map.entry("es", "el y los las del por una con fue es pero más su está"),
              Map.entry("pt", "não uma em os com foi são ao é dos no na mais você"),
              Map.entry("it", "di che il della non è per gli nel sono alla anche dei una"),
              Map.entry("nl", "het een van en niet zijn voor met ik ook werd naar op dat"),
              Map.entry("ru", "и что это был как его из года она было были или для с"),
              Map.entry("sv", "och att är för inte på ett av som till jag från med det"),
              Map.entry(
                  "da", "og at er af ikke på til som blev efter mig jeg med det nu hvad sig havde"),
              Map.entry(
                  "no", "og å er av ikke på til som ble etter meg jeg med det nå hva seg hadde")));

  private Languages() {}

  /**
   * The language of the tokenizer that cut them, if that is not the default; else that of their
   * words.
   */
  public static Optional<String> of(List<Corpus> corpora) {
    Corpus.Text text = corpora.get(0).text();
    if (text != null
        && BuiltInModels.has(text.tokenizerName())
        && !text.tokenizerName().equals("en-token")) {
      return Optional.of(BuiltInModels.language(text.tokenizerName()));
    }
    return of(
        corpora.stream()
            .flatMap(corpus -> corpus.sentences().stream())
            .map(s -> String.join(" ", s.column(0))));
  }

  /** The code of the texts' language; none if none is evident. */
  public static Optional<String> of(Stream<String> texts) {
    StringBuilder sample = new StringBuilder();
    texts
        .takeWhile(text -> sample.length() < SAMPLE)
        .forEach(text -> sample.append(text).append(' '));
    long han = sample.codePoints().filter(Scripts::isCommonHan).count();
    long kana = sample.codePoints().filter(c -> c >= 0x3041 && c <= 0x30FA).count();
    // A Han character says about as much as three letters.
    if (4 * (han + kana) > sample.codePoints().filter(Character::isLetter).count()) {
      return Optional.of(10 * kana > han ? "ja" : "zh");
    }
    Map<String, Long> counts =
        Pattern.compile("\\p{L}+")
            .matcher(sample.toString().toLowerCase(Locale.ROOT))
            .results()
            .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    long all = counts.values().stream().mapToLong(count -> count).sum();
    // One word that two languages share must not decide, so each counts up to a limit.
    ToDoubleFunction<String> share =
        words ->
            Stream.of(words.split(" "))
                .mapToDouble(word -> Math.min(0.015, counts.getOrDefault(word, 0L) / (all + 1.0)))
                .sum();
    return WORDS.entrySet().stream()
        .max(Comparator.comparingDouble(language -> share.applyAsDouble(language.getValue())))
        .filter(language -> share.applyAsDouble(language.getValue()) > 0.04)
        .map(Map.Entry::getKey);
  }
}
