<!-- bin/models writes each language's copy of this, and Maven makes a jar of each. -->
<assembly>
  <id>es</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>es</directory>
      <outputDirectory>io/github/lucenecrf/models</outputDirectory>
      <includes><include>es-*</include></includes>
    </fileSet>
    <fileSet>
      <directory>.</directory>
      <outputDirectory>META-INF</outputDirectory>
      <includes><include>NOTICE.md</include><include>es/NOTICE.md</include></includes>
    </fileSet>
  </fileSets>
</assembly>
