<?xml version="1.0" encoding="UTF-8"?>
<!-- Delete the types that you do not use: each one's models are loaded with the core. -->
<schema name="lucene-crf" version="1.7">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="plong" indexed="false" stored="false"/>
  <!-- For child documents. -->
  <field name="_root_" type="string" stored="false" useDocValuesAsStored="false"/>
  <field name="_nest_path_" type="nest_path"/>

  <!-- The update chain of solrconfig.xml fills the facet fields from these two. -->
  <field name="text" type="text_en_tagged" multiValued="true"/>
  <field name="people" type="strings"/>
  <field name="organizations" type="strings"/>
  <field name="locations" type="strings"/>

  <field name="text_zh" type="text_zh_tagged" multiValued="true"/>
  <field name="people_zh" type="strings"/>
  <field name="organizations_zh" type="strings"/>
  <field name="locations_zh" type="strings"/>

  <!-- To rank whole words first: defType=edismax&qf=text_zh text_zh_words&tie=1 -->
  <field name="text_zh_words" type="text_zh_words" multiValued="true" stored="false"/>
  <copyField source="text_zh" dest="text_zh_words"/>

  <dynamicField name="*_s" type="string"/>
  <dynamicField name="*_ss" type="strings"/>
  <dynamicField name="*_en" type="text_en_tagged" multiValued="true"/>
  <dynamicField name="*_en_lemmas" type="text_en_lemmas" multiValued="true"/>
  <dynamicField name="*_en_values" type="text_en_values" multiValued="true"/>
  <dynamicField name="*_en_nouns" type="text_en_nouns" multiValued="true"/>
  <dynamicField name="*_en_phrases" type="text_en_phrases" multiValued="true"/>
  <dynamicField name="*_zh" type="text_zh_tagged" multiValued="true"/>
  <dynamicField name="*_zh_nouns" type="text_zh_nouns" multiValued="true"/>
  <dynamicField name="*_zh_entities" type="text_zh_entities" multiValued="true"/>
  <dynamicField name="*_zh_words" type="text_zh_words" multiValued="true"/>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="strings" class="solr.StrField" multiValued="true"/>
  <fieldType name="plong" class="solr.LongPointField"/>
  <fieldType name="nest_path" class="solr.NestPathField"/>

  <!-- Searchable by label: q={!crf}jordan/PER, or q={!crf}buy/VERB, which finds "bought" too. Tags,
       entities, lemmas and the starts of sentences become markers, which plain queries do not see.
       Captures read the stored offsets. Tags are payloads too, for {!payload_check}.
       The terms are the standard tokenizer's, so queries need no model. Both sides then fold width,
       invisible characters, case, accents and apostrophes. Add filters of your own after crfTag.
       The patterns start with a range, since that passes over plain letters fastest. -->
  <fieldType name="text_en_tagged" class="solr.TextField" positionIncrementGap="100"
             storeOffsetsWithPositions="true">
    <analyzer type="index">
      <tokenizer name="crf" model="en-token-2"/>
      <!-- Only {!payload_check} needs this: it says that payloads are plain text. It must come
           before crfTag, since after it, it would erase them. -->
      <filter name="delimitedPayload" encoder="identity" delimiter="&#xE000;"/>
      <filter name="crfTag" model="en-pos,en-ner" payload="pos" terms="standard" rememberNames="true"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="crfLemma" model="en-lemma" mode="stack"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="englishPossessive"/>
      <filter name="crfMarker" layers="pos,entity,lemma,sentence"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="standard"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="englishPossessive"/>
    </analyzer>
    <!-- BM25 that leaves the markers out of the average length. -->
    <similarity class="io.github.lucenecrf.solr.CrfSimilarityFactory"/>
  </fieldType>

  <!-- The same, with DATE, TIME, MONEY and PERCENT: q={!crf f=body_en_values}*/ORG */VERB */MONEY -->
  <fieldType name="text_en_values" class="solr.TextField" positionIncrementGap="100"
             storeOffsetsWithPositions="true">
    <analyzer type="index">
      <tokenizer name="crf" model="en-token-2"/>
      <filter name="crfTag" model="en-pos,en-ner,en-value" payload="pos" terms="standard" rememberNames="true"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="crfLemma" model="en-lemma" mode="stack"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="englishPossessive"/>
      <filter name="crfMarker" layers="pos,entity,value,lemma,sentence"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="standard"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="englishPossessive"/>
    </analyzer>
    <similarity class="io.github.lucenecrf.solr.CrfSimilarityFactory"/>
  </fieldType>

  <!-- Plain search by lemma: bought finds "buys", and a word always finds itself. To rank the exact
       form first, copy text to such a field: defType=edismax&qf=text^2 text_en_lemmas&tie=1 -->
  <fieldType name="text_en_lemmas" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="crf" model="en-token-2"/>
      <filter name="crfTag" model="en-pos" terms="standard"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="crfLemma" model="en-lemma" mode="stack"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="englishPossessive"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="standard"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="crfLemma" model="en-lemma" mode="query"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="englishPossessive"/>
    </analyzer>
  </fieldType>

  <!-- Nouns alone. Queries are too short to tag well, so they keep all their words. -->
  <fieldType name="text_en_nouns" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="crf" model="en-token-2"/>
      <filter name="crfTag" model="en-pos" terms="standard"/>
      <filter name="type" types="nouns.txt" useWhitelist="true"/>
      <filter name="lowercase"/>
      <filter name="englishPossessive"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="englishPossessive"/>
    </analyzer>
  </fieldType>

  <!-- Each noun phrase as one term. With model="en-ner" and no labels, each entity. -->
  <fieldType name="text_en_phrases" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="crf" model="en-token-2"/>
      <filter name="crfTag" model="en-pos,en-chunk"/>
      <filter name="crfSpan" labels="NP"/>
      <filter name="lowercase"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="keyword"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>

  <!-- Every label with its confidence, for the analysis screen. -->
  <fieldType name="text_en_labels" class="solr.TextField">
    <analyzer>
      <tokenizer name="crf" model="en-token-2"/>
      <filter name="crfTag" model="en-pos,en-chunk,en-ner" confidence="true" rememberNames="true"/>
    </analyzer>
  </fieldType>

  <!-- The same uses for Chinese. Each Han character is a term, so a phrase finds any run of them. -->
  <fieldType name="text_zh_tagged" class="solr.TextField" positionIncrementGap="100"
             storeOffsetsWithPositions="true" autoGeneratePhraseQueries="true">
    <analyzer type="index">
      <tokenizer name="crf" model="zh-token-2"/>
      <filter name="delimitedPayload" encoder="identity" delimiter="&#xE000;"/>
      <filter name="crfTag" model="zh-pos,zh-ner" payload="pos" terms="standard" rememberNames="true"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
      <filter name="crfMarker" layers="pos,entity,sentence"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="standard"/>
      <filter name="cjkWidth"/>
      <filter name="patternReplace" pattern="[\u00AD-\x{E01EF}&amp;&amp;[\p{Cf}\u0300-\u036F\uFE00-\uFE0F\x{E0100}-\x{E01EF}]]" replacement=""/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <filter name="patternReplace" pattern="[\u02BB-\u02BC]" replacement="'"/>
    </analyzer>
    <similarity class="io.github.lucenecrf.solr.CrfSimilarityFactory"/>
  </fieldType>

  <fieldType name="text_zh_nouns" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="crf" model="zh-token-2"/>
      <filter name="crfTag" model="zh-pos" discardPunctuation="true"/>
      <filter name="type" types="nouns.txt" useWhitelist="true"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="crf" model="zh-token-2" discardPunctuation="true"/>
    </analyzer>
  </fieldType>

  <fieldType name="text_zh_entities" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="crf" model="zh-token-2"/>
      <filter name="crfTag" model="zh-ner" rememberNames="true"/>
      <filter name="crfSpan"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="keyword"/>
    </analyzer>
  </fieldType>

  <fieldType name="text_zh_labels" class="solr.TextField">
    <analyzer>
      <tokenizer name="crf" model="zh-token-2"/>
      <filter name="crfTag" model="zh-pos,zh-ner" confidence="true" rememberNames="true"/>
    </analyzer>
  </fieldType>

  <!-- Chinese words with no labels. Long words are also found by the words inside them. -->
  <fieldType name="text_zh_words" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <tokenizer name="crf" model="zh-token-2" mode="search" discardPunctuation="true"/>
      <filter name="lowercase"/>
    </analyzer>
    <analyzer type="query">
      <tokenizer name="crf" model="zh-token-2" discardPunctuation="true"/>
      <filter name="lowercase"/>
    </analyzer>
  </fieldType>
</schema>
