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

  <!-- Shows the labels of a text: /labels?f=text&text=She flew to Jordan -->
  <requestHandler name="/labels" class="io.github.lucenecrf.solr.CrfLabelHandler"/>
</config>
