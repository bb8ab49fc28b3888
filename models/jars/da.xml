<!-- bin/models writes each language's copy of this, and Maven makes a jar of each. -->
<assembly>
  <id>da</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>da</directory>
      <outputDirectory>io/github/lucenecrf/models</outputDirectory>
      <includes><include>da-*</include></includes>
    </fileSet>
    <fileSet>
      <directory>.</directory>
      <outputDirectory>META-INF</outputDirectory>
      <includes><include>NOTICE.md</include><include>da/NOTICE.md</include></includes>
    </fileSet>
  </fileSets>
</assembly>
