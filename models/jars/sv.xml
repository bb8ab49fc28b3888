<!-- bin/models writes each language's copy of this, and Maven makes a jar of each. -->
<assembly>
  <id>sv</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>sv</directory>
      <outputDirectory>io/github/lucenecrf/models</outputDirectory>
      <includes><include>sv-*</include></includes>
    </fileSet>
    <fileSet>
      <directory>.</directory>
      <outputDirectory>META-INF</outputDirectory>
      <includes><include>NOTICE.md</include><include>sv/NOTICE.md</include></includes>
    </fileSet>
  </fileSets>
</assembly>
