package io.github.lucenecrf.trainer.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.lucenecrf.trainer.internal.corpus.Corpus;
import io.github.lucenecrf.trainer.internal.corpus.Format;
import io.github.lucenecrf.trainer.internal.corpus.TextFile;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other ways in which the tools write their formats. In a text, ~ is a line end and → a tab. */
class TestDialects {
  private static Corpus read(String text) throws IOException {
    return new CorpusReader()
        .parse(new TextFile("f", text.replace('~', '\n').replace('→', '\t'), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          SPACY ¦ {"classes": ["P"], "annotations": [["Ann ran", {"entities": [[0, 3, "P"]]}], null, ["No", {"entities": []}]]} ¦ Ann=B-P ran=O + No=O
          SPACY ¦ ["Ann ran", {"entities": [[0, 3, "P"]]}]~["Bo", [[0, 2, "P"]]] ¦ Ann=B-P ran=O + Bo=B-P
          SPACY ¦ {"paragraphs": [{"sentences": [{"tokens": [{"orth": "Ann", "tag": "-", "ner": "U-P"}, {"orth": "x", "ner": "-"}]}]}]} ¦ Ann=U-P x=?
          JSONL ¦ {"text": "a\\r\\nb\\r\\nAnn ran", "label": [[4, 7, "P"]]} ¦ a=O + b=O + Ann=B-P ran=O
          JSONL ¦ {"id": 1, "data": "Ann ran", "label": [[0, 3, "P"]]} ¦ Ann=B-P ran=O
          LABEL_STUDIO ¦ [{"data": {"title": "A longer title", "ner": "Ann ran"}, "annotations": [{"ground_truth": true, "result": [{"value": {"start": 0, "end": 3, "text": "Ann", "labels": ["P"]}}, {"value": {"choices": ["x"]}}, {"type": "relation"}]}, {"result": []}]}, {"data": {"ner": "Bo"}, "annotations": [{"was_cancelled": true}], "predictions": []}] ¦ Ann=B-P ran=O
          LABEL_STUDIO ¦ [{"body": "No", "annotation_id": 1, "created_at": "2024-01-01"}, {"body": "Bo", "id": 2}, {"body": "🎉 Ann", "annotation_id": 3, "ner": [{"start": 3, "end": 6, "text": "Ann", "labels": ["P"]}]}] ¦ No=O + 🎉=O Ann=B-P
          LABEL_STUDIO ¦ annotation_id→label→text~1→"[{""start"": 2, ""end"": 5, ""labels"": [""P""]}]"→" ~Ann"~2→→No~→→Bo ¦ Ann=B-P + No=O
          LABEL_STUDIO ¦ [{"data": {"s": "Ann", "u": "a longer one"}, "annotations": [{"result": [{"value": {"start": 0, "end": 3, "text": "Ann", "taxonomy": [["A", "P"]]}}]}]}, {"data": {"s": "No", "u": "a longer one"}, "annotations": [{"result": []}]}] ¦ Ann=B-P + No=O
          JSONL ¦ {"text": "Ann", "spans": [[0, 3, "P"]], "annotator": "x", "meta": {"labels": ["P"]}, "data": {}, "annotations": "checked"} ¦ Ann=B-P
          JSONL ¦ {"text": "No", "tokens": ["No"], "label": []}~{"text": "Ann", "tokens": ["Ann"], "ents": [{"start": 0, "end": 3, "label": "P"}]} ¦ No=O + Ann=B-P
          XML ¦ <r><s><A>New</A> <A>York</A>, <A>Rome</A></s></r> ¦ New=B-A York=I-A ,=O Rome=B-A
          WEBANNO ¦ `#FORMAT=WebAnno TSV 3.3~#T_SP=x.POS|PosValue~~1-1→0-1→a→DT` ¦ a=O
          CSV ¦ Satz;Wort;Klasse~Satz 1;Ann;B-P~;kam;O~;an;O~;.;O~Satz 2;Ja;O~;.;O ¦ Ann=B-P kam=O an=O .=O + Ja=O .=O
          CSV ¦ Sentence #,Word,Tag~Sentence: 1,Ann,B-P~NA,Lee,I-P ¦ Ann=B-P Lee=I-P
          CSV ¦ doc_id,sentence_id,token,label~0,1,a,X~0,1,b,Y~1,1,c,X ¦ a=X b=Y + c=X
          COLUMNS ¦ a N-U~b V-I~c A-B ¦ a=N-U b=V-I c=A-B
          COLUMNS ¦ Ann→PER~in→O~Rome→B-LOC ¦ Ann=B-PER in=O Rome=B-LOC
          COLUMNS ¦ MAX_SIZE~MIN_LEN ¦ MAX_SIZE MIN_LEN
          SEGMENTED ¦ the <unk> sat on it .~<s> so did I . </s> ok fine ¦ the <unk> sat on it . + <s> so did I . </s> ok fine
          RASA ¦ nlu:~- synonym: x~  examples: |~    - y~- intent: go~  examples: |~    - to [NY]{"entity": "city", "role": "to"} or [LA](city:Los Angeles)~- intent: hi~  examples:~  - text: |~      hi [Bo][{"entity": "P"}, {"entity": "Q"}]~    metadata: {a: b} ¦ to=O NY=B-city or=O LA=B-city + hi=O Bo=B-P
          RASA ¦ `## intent:go~* to [NY](city) <!-- [a](b) -->~## regex:zip~- [0-9](x)` ¦ to=O NY=B-city
          RASA ¦ {"rasa_nlu_data": {"common_examples": [{"text": "to NY", "intent": "go", "entities": [{"start": 3, "end": 5, "value": "New York", "entity": "city"}]}]}} ¦ to=O NY=B-city
          OPENNLP ¦ I met <START> Ann <END>, <START:P>Bo<END> <START:P> Cy <END>~~No ¦ I=O met=O Ann=B-default ,=O Bo=B-P Cy=B-P + No=O
          XML ¦ <?xml version="1.0"?>~<r><s><ENAMEX TYPE="P">Ann</ENAMEX> &amp; <O1>UN</O1></s><s>No</s></r> ¦ Ann=B-P &=O UN=B-O1 + No=O
          WEBANNO ¦ `#FORMAT=WebAnno TSV 3.2~#T_SP=x.POS|PosValue~#T_SP=webanno.custom.Food|kind~~#Text=a_b pies Cy~1-1→0-3→a\\_b→X→A\\_B[1]|C[2]~1-2→4-8→pies→X→A\\_B[1]~1-3→9-13→Cy's→X→_~1-3.1→9-12→Cy'→_→*` ¦ a_b=B-A_B pies=I-A_B Cy's=B-Food
          CONLLU ¦ `# global.columns = FORM X:NE~Ann→1:P~Lee→1~#→*~Bo→2:P` ¦ `Ann=B-P Lee=I-P #=O Bo=B-P`
          CSV ¦ 1→"Ann"→"B-P"~1→\"\"\"\"→"O"~1→"a"→"O"~2→"b"→"O" ¦ Ann=B-P "=O a=O + b=O
          CSV ¦ "Ann"→"B-P"~"\\""→"O"~~"b"→"O" ¦ Ann=B-P "=O + b=O
          CSV ¦ "word" "tag"~"1" "Ann" "B-P"~"2" "a b" "O" ¦ Ann=B-P a b=O
          CSV ¦ 1→Ann→B-P~1→a→O~1→b→O~2→c→O ¦ Ann=B-P a=O b=O + c=O
          CSV ¦ n,token,label~1,Ann,B-P~2,a,O~1,b,O~2,c,O ¦ Ann=B-P a=O + b=O c=O
          CSV ¦ word→tag~"→O~Ann→B-P~word→tag~"→O ¦ "=O Ann=B-P + "=O
          CSV ¦ Wort  Klasse~Ann   B-P~kam   O ¦ Ann=B-P kam=O
          CSV ¦ Ann;B-P~ran;O~;~No;O ¦ Ann=B-P ran=O + No=O
          CSV ¦ word,mine,checked by~Ann,B-P,"Bo~Cy"~ran,O, ¦ Ann=B-P ran=O
          COLUMNS ¦ text entity~a O~b O~Ann entity ¦ text=B-entity a=O b=O Ann=B-entity
          COLUMNS ¦ I O~see V~a D~big A~cat N ¦ I=O see=V a=D big=A cat=N
          COLUMNS ¦ Ann b-p~Lee i-p~ran o ¦ Ann=B-p Lee=I-p ran=O
          COLUMNS ¦ a B~b I~c O~d O ¦ a=B b=I c=O d=O
          COLUMNS ¦ `# newdoc id = 7~#→O~Ann Lee→B-P~~# a note→O` ¦ `#=O Ann Lee=B-P + # a note=O`
          SLASH ¦ [/w [中国/ns 银行/n]/nt ]/w ¦ [=w 中国=ns 银行=n ]=w
          SLASH ¦ Ann/NNP/B-P 1/2/CD/O ¦ Ann=B-P 1/2=O
          PIPES ¦ Ann|I-P ||O~a|O ¦ Ann=I-P |=O + a=O
          JSONL ¦ {"text": "Ann ran", "score": NaN, "spans": [{"start": "0", "end": 3.0, "label": "P"}]} ¦ Ann=B-P ran=O
          LABEL_STUDIO ¦ annotation_id,label,text~1,"[{""start"": 0, ""end"": 3, ""labels"": [""P""]}]",Ann~  ~2,,No ¦ Ann=B-P + No=O
          CSV ¦ "sentence"→"word"→"tag"~1→"Ann"→"B-P"→~1→"ran"→"O"→ ¦ Ann=B-P ran=O
          CSV ¦ en:Ann;B-P~en:ran;O~en:to;O~en:a;O~en:b;O~en:c;O~en:d;O~en:e;O~en::;O~x;O ¦ Ann=B-P ran=O to=O a=O b=O c=O d=O e=O :=O x=O
          OPENNLP ¦ a\u00A0b <START:P> Bo <END> ¦ a=O b=O Bo=B-P
          JSONL ¦ {"text": "Ann", "annotations": {"entities": [[0, 3, "P"]]}}~{"text": "Bo", "annotation": [{"start": 0, "end": 2, "label": "P"}]}~{"text": "No", "annotation": ["ok"]} ¦ Ann=B-P + Bo=B-P + No=O
          COLUMNS ¦ -DOCSTART- -X- O~Ann -X- _ B-First Name~in -X- _ O ¦ Ann=B-First Name in=O
          COLUMNS ¦ Ann -X- _ B-P B-Q~Lee -X- _ I-P O ¦ Ann=B-Q Lee=O
          CSV ¦ Satz;Wort;Klasse~1;Ann;P-B~1;kam;O~1;an;O~2;Ja;O ¦ Ann=B-P kam=O an=O + Ja=O
          CSV ¦ Wort→Label~Ann→PERSON~kam→O ¦ Ann=B-PERSON kam=O
          UNDERSCORE ¦ a_b_NN __SYM c_DT ¦ a_b=NN _=SYM c=DT
          """)
  void areRead(Format format, String text, String expected) throws IOException {
    Corpus corpus = read(text);
    assertEquals(format, corpus.format());
    assertEquals(expected, TestCorpusReader.show(corpus));
    assertEquals(expected, TestCorpusReader.show(read(text + "~~")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <START:a> b <END>~<START:a> c ¦ f:2: the span of a is not closed
          <START:a> b <END>~c <END> ¦ f:2: a span ends here
          nlu:~- intent: a~  examples: |~    - b~    - [c]{"role": "d"} ¦ f:5: an entity is written
          nlu:~- intent: a~ b: [ ¦ f:3: this is not valid YAML
          <r>~<s><A>a</A> <B>b</s></r> ¦ f:2: this is not valid XML
          ~<r>~<s><A><B>b</B></A></s></r> ¦ f:3: <B> does not fit
          `#FORMAT=WebAnno TSV 3.3~#T_SP=N|v~~1-1→0-1→a` ¦ f:4: a WebAnno row has
          {"text": "北京", "label": {"x": {"上海": [[0, 1]]}}} ¦ f:1: the span [0,2,"x"] covers '北京'
          [["a", {"entities": []}],~["b"]] ¦ f:2: a text in a list must be followed
          [{"data": {"text": "/data/upload/1/a.txt"}, "annotations": [{"result": [{"value": {"start": 0, "end": 5, "labels": ["L"]}}]}]}] ¦ f:1: the export has the address
          // mine~[~["a",~{"entities": []}]] ¦ f:1: this is not valid JSON
          {"tokens": ["a", "b"], "ner_tags": [null, 0]} ¦ f:1: 'ner_tags' must be a list of 2 values
          annotation_id,label,text~1,"[{""start"": 0, ""end"": 1, ""labels"": [""P""]}]",a~2,lost,b ¦ f:3: a cell of spans is not valid JSON
          a|X|O b|X|O~c|X|O |X|O ¦ f:2: '|X|O' is not word|TAG|TAG
          """)
  void faultsNameTheLine(String text, String expected) {
    String message = assertThrows(IOException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
