<!-- bin/models writes each language's copy of this, and Maven makes a jar of each. -->
<assembly>
  <id>ja</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>ja</directory>
      <outputDirectory>io/github/lucenecrf/models</outputDirectory>
      <includes><include>ja-*</include></includes>
    </fileSet>
    <fileSet>
      <directory>.</directory>
      <outputDirectory>META-INF</outputDirectory>
      <includes><include>NOTICE.md</include><include>ja/NOTICE.md</include></includes>
    </fileSet>
  </fileSets>
</assembly>
