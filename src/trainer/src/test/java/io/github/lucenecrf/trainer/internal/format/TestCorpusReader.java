package io.github.lucenecrf.trainer.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.fixture.Shared;
import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCorpusReader {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Corpus read(byte[] bytes) throws IOException {
    CorpusReader reader = new CorpusReader();
    reader.notices = notices::add;
    return reader.readAll(Files.write(folder.resolve("f"), bytes)).get(0);
  }

  /** In the text, ~ is a line end and > a tab. */
  private Corpus read(String text) throws IOException {
    return read(text.replace('~', '\n').replace('>', '\t').getBytes(UTF_8));
  }

  static String show(Corpus corpus) {
    return corpus.sentences().stream()
        .map(
            s ->
                IntStream.range(0, s.length())
                    .mapToObj(
                        t ->
                            s.column(0).get(t)
                                + (corpus.width() > 1
                                    ? "=" + s.column(corpus.defaultLabel()).get(t)
                                    : ""))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" + "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          COLUMNS ¦ -DOCSTART- -X- O~~# # O~#tag NN B-X  ~~~b NN O ¦ #=O #tag=B-X + b=O
          COLUMNS ¦ New York>B-LOC~a\u00a0b>O~>O ¦ New York=B-LOC a\u00a0b=O =O
          COLUMNS ¦ a>X~b  Y~and/or X ¦ a=X b=Y and/or=X
          CONLLU ¦ `# c~1-2>du>_>_>_>_>_>_>_>_~1>de>_>ADP>_>_>_>_>_>_~2>le>_>DET>_>_>_>_>_>_~2.1>x>_>X>_>_>_>_>_>_~3>#>_>SYM>_>_>_>_>_>_` ¦ de=ADP le=DET #=SYM
          UNER ¦ `# text~1>#>O>->-~2>Rome>B-LOC>->a` ¦ `#=O Rome=B-LOC`
          CRFSUITE ¦ A>w=x>len:0.5~~B>w=y ¦ w=x\tlen:0.5=A + w=y=B
          JSONL ¦ {"id":1,"tokens":["a b","c"],"ner_tags":["X","Y"]}~{"tokens":["d"],"ner_tags":["Z"]} ¦ a b=X c=Y + d=Z
          JSONL ¦ [{"text":"😀 Ann is in New York.","label":[[12,20,"LOC"],[2,5,"PER"]]}] ¦ 😀=O Ann=B-PER is=O in=O New=B-LOC York=I-LOC .=O
          JSONL ¦ {"text":"北京ab","entities":[{"start_offset":0,"end_offset":3,"label":"L"}]}~{"text":"3.5"} ¦ 北京=B-L ab=O + 3.5=O
          JSONL ¦ {"text":"a-b c","tokens":[{"start":0,"end":3},{"start":4,"end":5}],"spans":[{"start":4,"end":5,"label":"L"}]}~{"text":"z","answer":"reject"} ¦ a-b=O c=B-L
          CSV ¦ Sentence #,Word,POS,Tag~Sentence: 1,a,DT,O~,",",P,O~,\"\"\"\",P,O~,,,~Sentence: 2,b,NN,B-X ¦ a=O ,=O "=O + b=B-X
          CSV ¦ sep=;~label;token;sentence_id~X;a;1~Y;b;1~X;c;2 ¦ a=X b=Y + c=X
          SLASH ¦ 1/2/CD a/DT~//SYM ¦ 1/2=CD a=DT + /=SYM
          SEGMENTED ¦ 我 爱\u3000北京 天安门 啊 。~你 好 吗 ？ ¦ 我 爱 北京 天安门 啊 。 + 你 好 吗 ？
          """)
  void detectsAndReads(Format format, String text, String expected) throws IOException {
    Corpus corpus = read(text);
    assertEquals(format, corpus.format());
    assertEquals(expected, show(corpus));
    String saved = "\uFEFF" + text.replace("~", " \r\n").replace('>', '\t') + "\r\n\r\n";
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertEquals(expected, show(read(saved.getBytes(charset))));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          a b X~c X~d e X ¦ f:2: this row has 2 column(s)
          a>b>X~c>>X ¦ f:2: column 1 is empty
          1>a>_>X>_>_>_>_>_>_~3>b>_>X>_>_>_>_>_>_ ¦ f:2: expected word 2
          1>a>_>X>_>_>_>_>_>_~2>b>X ¦ f:2: a CoNLL-U row has 10
          {"tokens":["a"],"tags":["X"]}~{"tokens":["a"],"tags":[]} ¦ f:2: 'tags' must be a list of 1
          {"tokens":["a"],"tags":["X"]}~{"tokens":["a"  ¦ f:2: this is not valid JSON
          {"text":"ab","label":[[0,3,"X"]]} ¦ f:1: [0,3,"X"] needs a start and an end
          sentence,word,tag~1,a,X~1,,,X ¦ f:3: this row has 4 cells
          sentence,word,tag~1,a,X~1,",X~1,b,X ¦ f:3: the quotes
          a/X b/X c/X d/X~e ¦ f:2: 'e' is not word/TAG
          A>w=x>n:1e99 ¦ f:1: '1e99' is not a number
          """)
  void faultsNameTheLine(String text, String expected) {
    String message = assertThrows(IOException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, café Größe ’s año",
    "ISO-8859-1, à São Tomé",
    "GB18030, 我们 在 北京 工作 。",
    "UTF-16LE, plain words",
    "UTF-16BE, 中文 words"
  })
  void legacyEncodingsAreReadWithANotice(String charset, String words) throws IOException {
    assertEquals(
        words.replace(" ", "=X ") + "=X",
        show(read((words.replace(" ", "\tX\n") + "\tX\n").getBytes(charset))));
    assertEquals(1, notices.size());
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, мы живём в Москве",
    "windows-1250, żółć była świeża",
    "Shift_JIS, これは 日本語 です",
    "EUC-KR, 우리는 서울에 산다",
    "Big5, 我們 在 台北 工作",
    "windows-1254, ışık değil",
    "x-MacRoman, café naïve"
  })
  void otherEncodingsAreRefusedUntilNamed(String charset, String words) throws IOException {
    byte[] bytes = ("a\tX\n" + words.replace(" ", "\tX\n") + "\tX\n").getBytes(charset);
    String message = assertThrows(IOException.class, () -> read(bytes)).getMessage();
    assertTrue(message.contains("f:2: ") && message.contains("--encoding"), message);
    assertTrue(
        TextFile.of("f", bytes, Charset.forName(charset), notices::add)
            .text()
            .contains(words.split(" ", -1)[0]));
  }

  @Test
  void readsGzipAndFolders() throws IOException {
    Path data = Files.createDirectories(folder.resolve("data/more"));
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(data.resolve("b.gz")))) {
      out.write("b Y\n".getBytes(UTF_8));
    }
    Files.writeString(data.resolveSibling("a.txt"), "a X\n");
    Files.writeString(data.resolveSibling("README.md"), "not a corpus");
    assertEquals(
        List.of("a=X", "b=Y"),
        new CorpusReader().readAll(data.getParent()).stream().map(TestCorpusReader::show).toList());
    byte[] cut = Arrays.copyOf(Files.readAllBytes(data.resolve("b.gz")), 14);
    assertTrue(assertThrows(IOException.class, () -> read(cut)).getMessage().contains("cut short"));
  }

  @ParameterizedTest
  @CsvSource({
    "btc, 150387", "conll2000, 280172", "crossner, 204558", "few-nerd-masked, 1397332",
        "gum-open, 87391", "multiner, 105264",
    "ud-en-ewt, 254818", "ud-zh-gsdsimp, 122870", "uner-ewt, 254825", "uner-zh-gsdsimp, 123291",
        "wikigold, 39007", "wnut17, 101857",
    "ud-zh-beginner, 19999", "ud-zh-hk, 9874"
  })
  void everyPublicCorpusLoadsWhole(String name, long tokens) throws IOException {
    assertEquals(
        tokens,
        new CorpusReader()
            .readAll(Shared.path("corpora/" + name)).stream().mapToLong(Corpus::tokens).sum());
  }
}
