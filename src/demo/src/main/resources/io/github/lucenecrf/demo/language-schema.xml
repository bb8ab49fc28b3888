<?xml version="1.0" encoding="UTF-8"?>
<!-- The demo page's core for one further language. Its core.properties name the models. -->
<schema name="language" version="1.7">
  <fieldType name="labels" class="solr.TextField">
    <analyzer>
      <tokenizer name="crf" model="${tokenizer}"/>
      <filter name="crfTag" model="${taggers}" confidence="true" rememberNames="${names}"/>
      <filter name="crfLemma" model="${language}-lemma" mode="stack"/>
    </analyzer>
  </fieldType>
</schema>
