<?xml version="1.0" encoding="UTF-8"?>
<schema name="lucene-crf" version="1.7">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_version_" type="plong" indexed="false" stored="false"/>
  <!-- For child documents. -->
  <field name="_root_" type="string" stored="false" useDocValuesAsStored="false"/>
  <field name="_nest_path_" type="nest_path"/>

  <field name="text" type="text_en" multiValued="true"/>
  <field name="text_zh" type="text_zh" multiValued="true"/>
  <dynamicField name="*_s" type="string"/>
  <dynamicField name="*_ss" type="strings"/>

  <!-- A plain query finds every form of a word, and q={!crf}jordan/PER searches by label.
       The facet fields need no declaration. Without "facets" they are text.PER, text.ORG and text.LOC. -->
  <fieldType name="text_en" class="io.github.lucenecrf.solr.CrfTextField" language="en" positionIncrementGap="100"
             facets="PER:people, ORG:organizations, LOC:locations"/>

  <!-- Delete a type that you do not use: its models are loaded with the core. -->
  <fieldType name="text_zh" class="io.github.lucenecrf.solr.CrfTextField" language="zh" positionIncrementGap="100"
             facets="PER:people_zh, ORG:organizations_zh, LOC:locations_zh"/>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="strings" class="solr.StrField" multiValued="true"/>
  <fieldType name="plong" class="solr.LongPointField"/>
  <fieldType name="nest_path" class="solr.NestPathField"/>
</schema>
