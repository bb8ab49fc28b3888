<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lucenecrf</groupId>
    <artifactId>lucene-crf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>lucene-crf-models</artifactId>
  <description>The built-in models, each under the licence of its data.</description>

  <properties>
    <module.name>io.github.lucenecrf.models</module.name>
    <unpublished>false</unpublished>
  </properties>

  <licenses>
    <license>
      <name>CC-BY-SA-4.0</name>
      <url>https://creativecommons.org/licenses/by-sa/4.0/</url>
    </license>
    <license>
      <name>LGPL-2.1-only</name>
      <url>https://www.gnu.org/licenses/old-licenses/lgpl-2.1.html</url>
      <comments>Only for parts of the jars with the classifiers ru and sv.</comments>
    </license>
    <license>
      <name>MPL-1.1</name>
      <url>https://www.mozilla.org/MPL/1.1/</url>
      <comments>Only for parts of the jar with the classifier da.</comments>
    </license>
    <license>
      <name>LGPLLR</name>
      <url>https://spdx.org/licenses/LGPLLR.html</url>
      <comments>Only for parts of the jar with the classifier fr.</comments>
    </license>
  </licenses>

  <build>
    <finalName>lucene-crf-models</finalName>
    <resources>
      <!-- The jar has no folders for languages. -->
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>io/github/lucenecrf/models</targetPath>
        <includes>
          <include>NOTICE.md</include>
        </includes>
      </resource>
      <resource>
        <directory>${project.basedir}/en</directory>
        <targetPath>io/github/lucenecrf/models</targetPath>
        <includes>
          <include>*.crf</include>
          <include>*.md</include>
        </includes>
      </resource>
      <resource>
        <directory>${project.basedir}/any</directory>
        <targetPath>io/github/lucenecrf/models</targetPath>
        <includes>
          <include>*.crf</include>
          <include>*.md</include>
        </includes>
      </resource>
      <resource>
        <directory>${project.basedir}/zh</directory>
        <targetPath>io/github/lucenecrf/models</targetPath>
        <includes>
          <include>*.crf</include>
          <include>*.md</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Each file in jars makes lucene-crf-models-L.jar, with the classifier L. -->
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptorSourceDirectory>${project.basedir}/jars</descriptorSourceDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
