<!-- bin/models writes each language's copy of this, and Maven makes a jar of each. -->
<assembly>
  <id>no</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>no</directory>
      <outputDirectory>io/github/lucenecrf/models</outputDirectory>
      <includes><include>no-*</include></includes>
    </fileSet>
    <fileSet>
      <directory>.</directory>
      <outputDirectory>META-INF</outputDirectory>
      <includes><include>NOTICE.md</include><include>no/NOTICE.md</include></includes>
    </fileSet>
  </fileSets>
</assembly>
