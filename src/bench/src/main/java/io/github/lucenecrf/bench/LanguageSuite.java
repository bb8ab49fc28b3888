package io.github.lucenecrf.bench;

import io.github.lucenecrf.CrfModel;
import io.github.lucenecrf.analysis.CrfTokenizer;
import io.github.lucenecrf.bench.PairedSuite.Variant;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;

/** Each further language's speed beside English, and Japanese words beside kuromoji's. */
final class LanguageSuite {
  private static final int LOADS = 3;

  private LanguageSuite() {}

  static void run(Folders folders) throws IOException, ReflectiveOperationException {
    RunningText.write(folders);
    Table.head("Language | Words a second, to English's | Characters a second, to English's");
    Language english = Language.ALL.get(0);
    double englishLength = wordLength(english, folders);
    for (Language language : Language.ALL.subList(1, Language.ALL.size())) {
      double length = wordLength(language, folders);
      double ratio = PairedSuite.speedRatio(variant(english), true, variant(language), LOADS);
      Table.row("%s | %.2f | %.2f", language.code(), ratio * englishLength / length, ratio);
    }

    WrittenText text =
        WrittenText.of(Language.ALL.get(Language.ALL.size() - 1).test(folders), true);
    Set<List<Integer>> gold = QualitySuite.words(text);
    Table.head("ja-token's word F1 | kuromoji's | Speed, to kuromoji's");
    Table.row(
        "%.1f | %.1f | %.2f",
        QualitySuite.f1(
            gold, QualitySuite.words(new CrfTokenizer(CrfModel.load("ja-token")), text.text())),
        QualitySuite.f1(
            gold,
            QualitySuite.words(
                new JapaneseTokenizer(null, false, JapaneseTokenizer.Mode.NORMAL), text.text())),
        PairedSuite.speedRatio(
            new Variant("japanese mode=normal discardPunctuation=false", "ja.txt"),
            true,
            new Variant("crf model=ja-token", "ja.txt"),
            LOADS));
  }

  private static Variant variant(Language language) {
    return new Variant(language.tagging(), language.code() + ".txt");
  }

  /** The characters for each word of its test file. */
  private static double wordLength(Language language, Folders folders) throws IOException {
    WrittenText text = WrittenText.of(language.test(folders), true);
    return (double) text.text().length() / text.words().size();
  }
}
