<?xml version="1.0" encoding="UTF-8"?>
<!-- Needs lucene-crf-plugin.jar and lucene-crf-models.jar in SOLR_HOME/lib. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <autoCommit>
      <maxTime>15000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
    <autoSoftCommit>
      <maxTime>3000</maxTime>
    </autoSoftCommit>
  </updateHandler>

  <query>
    <filterCache size="512"/>
    <queryResultCache size="512"/>
    <documentCache size="512"/>
  </query>

  <!-- Solr's search handler, with captures and exact highlights for {!crf}. -->
  <requestHandler name="/select" class="io.github.lucenecrf.solr.CrfSearchHandler">
    <lst name="defaults">
      <str name="df">text</str>
    </lst>
  </requestHandler>

  <queryParser name="crf" class="io.github.lucenecrf.solr.CrfQParserPlugin"/>

  <!-- Fills the facet fields. These run before the update is distributed, and so only once. -->
  <updateRequestProcessorChain name="entities" default="true">
    <processor class="io.github.lucenecrf.solr.CrfEntityUpdateProcessorFactory">
      <str name="model">en-ner</str>
      <str name="source">text</str>
      <str name="dest">{EntityType}</str>
      <lst name="rename">
        <str name="PER">people</str>
        <str name="ORG">organizations</str>
        <str name="LOC">locations</str>
      </lst>
    </processor>
    <processor class="io.github.lucenecrf.solr.CrfEntityUpdateProcessorFactory">
      <str name="model">zh-ner</str>
      <str name="source">text_zh</str>
      <str name="dest">{EntityType}_zh</str>
      <lst name="rename">
        <str name="PER">people</str>
        <str name="ORG">organizations</str>
        <str name="LOC">locations</str>
      </lst>
    </processor>
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
