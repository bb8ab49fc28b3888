package io.github.lucenecrf.trainer.internal.corpus;

import io.github.lucenecrf.internal.characters.Scripts;
import io.github.lucenecrf.internal.language.Language;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which language with built-in models a text is in, by its script and its commonest words.
 */
public final class Languages {
  /** It looks at so many characters. */
  public static final int SAMPLE = 200_000;

  /** What a user names for a language without built-in models. */
  public static final String NONE = "none";

  private Languages() {}

  /** Refuses a code that a user gave, unless it is in the table or is {@link #NONE}. */
  public static @Nullable String check(@Nullable String code) {
    return code == null || code.equals(NONE) ? code : Language.of(code).code();
  }

  /** The language of the tokenizer that cut them, or that of their words: English cuts any text. */
  public static Optional<Language> of(List<Corpus> corpora) {
    Corpus.Text text = corpora.get(0).text();
    Optional<Language> cutter = Language.ofModel(text == null ? null : text.tokenizerName());
    if (cutter.isPresent() && !cutter.get().equals(Language.ENGLISH)) {
      return cutter;
    }
    return of(
        corpora.stream()
            .flatMap(corpus -> corpus.sentences().stream())
            .map(s -> String.join(" ", s.column(0))));
  }

  /** The texts' language; none if none is evident. */
  public static Optional<Language> of(Stream<String> texts) {
    StringBuilder sample = new StringBuilder();
    texts
        .takeWhile(text -> sample.length() < SAMPLE)
        .forEach(text -> sample.append(text).append(' '));
    long han = sample.codePoints().filter(Scripts::isCommonHan).count();
    long kana = sample.codePoints().filter(c -> c >= 0x3041 && c <= 0x30FA).count();
    // A Han character says about as much as three letters.
    if (4 * (han + kana) > sample.codePoints().filter(Character::isLetter).count()) {
      return Language.find(10 * kana > han ? "ja" : "zh");
    }
    Map<String, Long> counts =
        Pattern.compile("\\p{L}+")
            .matcher(sample.toString().toLowerCase(Locale.ROOT))
            .results()
            .collect(Collectors.groupingBy(MatchResult::group, Collectors.counting()));
    long all = counts.values().stream().mapToLong(count -> count).sum();
    // One word that two languages share must not decide, so each counts up to a limit.
    ToDoubleFunction<Language> share =
        language ->
            language.commonWords().stream()
                .mapToDouble(word -> Math.min(0.015, counts.getOrDefault(word, 0L) / (all + 1.0)))
                .sum();
    return Language.ALL.stream()
        .max(Comparator.comparingDouble(share))
        .filter(language -> share.applyAsDouble(language) > 0.04);
  }
}
