package io.github.lucenecrf.bench;

import io.github.lucenecrf.bench.PairedSuite.Variant;
import io.github.lucenecrf.internal.template.View;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Sentence;
import io.github.lucenecrf.trainer.internal.corpus.WrittenText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import opennlp.tools.lemmatizer.LemmatizerME;
import opennlp.tools.lemmatizer.LemmatizerModel;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Lemmas beside OpenNLP's lemmatizer, and beside Lucene's stemmers. */
final class LemmaSuite {
  private static final int LEMMA = Corpus.TREEBANK.indexOf("lemma");
  private static final int LOADS = 7;

  /** A word of the test file where it first stands, with what each chain makes of it there. */
  private record Form(String gold, String ours, String stem) {}

  private LemmaSuite() {}

  static void run(Folders folders)
      throws IOException, ReflectiveOperationException, InterruptedException {
    Table.head(
        "Language | Pairs with one lemma | Lemmas join | wrongly | The stemmer joins | wrongly");
    for (Language language : Language.ALL) {
      conflation(language, language.test(folders));
    }

    OpenNlpModels.prepareLemmas(folders);
    RunningText.write(folders);
    Table.head("EWT's test set, predicted tags | Accuracy");
    Table.row(
        "en-pos, en-lemma | %.2f",
        TimedRun.crf("", "eval --json -m en-pos,en-lemma", folders.corpus("ud-en-ewt/test.conllu"))
            .number("accuracy"));
    Table.row("OpenNLP | %.2f", openNlpAccuracy(Language.ALL.get(0).test(folders)));

    Table.head("Chain | Peer | Speed, to the peer's");
    String lemmas = Workload.TAGGED + "; crfLemma model=en-lemma";
    speed("crf + en-pos + crfLemma", lemmas, "crf + en-pos", Workload.TAGGED);
    speed(
        "crf + en-pos + lowercase, porterStem",
        Workload.TAGGED + "; lowercase; porterStem",
        "crf + en-pos",
        Workload.TAGGED);
    speed(
        "crf + en-pos + crfLemma with mode=stack",
        lemmas + " mode=stack",
        "crf + en-pos",
        Workload.TAGGED);
    speed(
        "crf + en-pos + crfLemma",
        lemmas,
        "OpenNLP tokenizer + POS + lemmatizer",
        Workload.OPENNLP + "; openNlpLemmatizer lemmatizerModel=lemmas.bin");
  }

  private static void speed(String title, String steps, String peerTitle, String peer)
      throws IOException, ReflectiveOperationException {
    String file = Workload.POS.file();
    Table.row(
        "%s | %s | %.2f",
        title,
        peerTitle,
        PairedSuite.speedRatio(
            new Variant(peer, file),
            true,
            new Variant(steps, file),
            peer.startsWith(Workload.OPENNLP) ? 1 : LOADS));
  }

  /** Counts the pairs of distinct forms that get one term, over the words that both chains find. */
  private static void conflation(Language language, List<Sentence> sentences) throws IOException {
    WrittenText text = WrittenText.of(sentences, true);
    Map<List<Integer>, String> ours =
        terms(language.tagging() + "; crfLemma model=" + language.code() + "-lemma", text.text());
    Map<List<Integer>, String> stems = terms(language.stemming(), text.text());
    Map<String, Form> forms = new HashMap<>();
    for (WrittenText.Word word : text.words()) {
      String written = text.text().substring(word.start(), word.end());
      String gold = word.sentence().column(LEMMA).get(word.token());
      String lemma = ours.get(List.of(word.start(), word.end()));
      String stem = stems.get(List.of(word.start(), word.end()));
      if (lemma != null
          && stem != null
          && !gold.equals("_")
          && written.codePoints().allMatch(Character::isLetter)) {
        forms.putIfAbsent(View.KEY.of(written), new Form(View.KEY.of(gold), lemma, stem));
      }
    }
    List<Form> all = new ArrayList<>(forms.values());
    long right = pairs(all, form -> List.of(form.gold, form.ours));
    long rightStems = pairs(all, form -> List.of(form.gold, form.stem));
    Table.row(
        "%s | %,d | %,d | %,d | %,d | %,d",
        language.code(),
        pairs(all, Form::gold),
        right,
        pairs(all, Form::ours) - right,
        rightStems,
        pairs(all, Form::stem) - rightStems);
  }

  private static long pairs(List<Form> forms, Function<Form, Object> key) {
    return forms.stream()
        .collect(Collectors.groupingBy(key, Collectors.counting()))
        .values()
        .stream()
        .mapToLong(count -> count * (count - 1) / 2)
        .sum();
  }

  /** Each term by its offsets. */
  private static Map<List<Integer>, String> terms(String steps, String text) throws IOException {
    Map<List<Integer>, String> terms = new HashMap<>();
    try (Analyzer analyzer = Workload.chain(steps);
        TokenStream stream = analyzer.tokenStream("text", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      for (stream.reset(); stream.incrementToken(); ) {
        terms.put(
            List.of(offsets.startOffset(), offsets.endOffset()), View.KEY.of(term.toString()));
      }
      stream.end();
    }
    return terms;
  }

  /** As `crf eval` counts: on gold words that have a lemma, without case. */
  private static double openNlpAccuracy(List<Sentence> sentences) throws IOException {
    POSTaggerME tagger = new POSTaggerME(new POSModel(Folders.work().resolve("pos.bin")));
    LemmatizerME lemmatizer =
        new LemmatizerME(new LemmatizerModel(Folders.work().resolve("lemmas.bin")));
    long known = 0;
    long right = 0;
    for (Sentence sentence : sentences) {
      String[] words = sentence.column(0).toArray(String[]::new);
      String[] lemmas = lemmatizer.lemmatize(words, tagger.tag(words));
      for (int t = 0; t < words.length; t++) {
        String gold = sentence.column(LEMMA).get(t);
        known += gold.equals("_") ? 0 : 1;
        right += !gold.equals("_") && View.KEY.of(gold).equals(View.KEY.of(lemmas[t])) ? 1 : 0;
      }
    }
    return 100.0 * right / known;
  }
}
