<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lucenecrf</groupId>
    <artifactId>lucene-crf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lucene-crf-opensearch</artifactId>
  <description>Parts of speech, lemmas and entities in analyzers, ingest pipelines and queries.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.lucenecrf</groupId>
      <artifactId>lucene-crf-analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.lucenecrf</groupId>
      <artifactId>lucene-crf-models</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${opensearch.oldest}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The ZIPs differ only in the versions that their descriptors admit. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="plugin">
                  <attribute name="version"/>
                  <sequential>
                    <fail message="opensearch.version must be a release such as 3.6.0, not '@{version}'">
                      <condition><not><matches string="@{version}" pattern="^\d+\.\d+\.\d+$"/></not></condition>
                    </fail>
                    <copy file="src/main/zip/plugin-descriptor.properties" todir="${project.build.directory}/zip" overwrite="true">
                      <filterchain>
                        <replacestring from="@project@" to="${project.version}"/>
                        <replacestring from="@description@" to="${project.description}"/>
                        <replacestring from="@opensearch@" to="@{version}"/>
                        <replaceregex pattern="(~\d+\.\d+)\.\d+" replace="\1.0"/>
                      </filterchain>
                    </copy>
                    <local name="zip"/>
                    <property name="zip" value="${project.build.directory}/lucene-crf-opensearch-@{version}.zip"/>
                    <delete file="${zip}"/>
                    <zip destfile="${zip}" compress="false" modificationtime="2026-01-01T00:00:00">
                      <file file="${project.build.directory}/zip/plugin-descriptor.properties"/>
                      <file file="${project.build.directory}/${project.build.finalName}.jar"/>
                      <file file="${io.github.lucenecrf:lucene-crf-analysis:jar}"/>
                      <file file="${io.github.lucenecrf:lucene-crf-core:jar}"/>
                      <file file="${io.github.lucenecrf:lucene-crf-models:jar}"/>
                      <file file="${maven.multiModuleProjectDirectory}/LICENSE"/>
                      <file file="${maven.multiModuleProjectDirectory}/models/NOTICE.md"/>
                    </zip>
                  </sequential>
                </macrodef>
                <plugin version="${opensearch.oldest}"/>
                <plugin version="${opensearch.version}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Log4j's annotation processor would make these classes differ from a linted build's. -->
    <profile>
      <id>no-lint</id>
      <activation>
        <property>
          <name>!full</name>
        </property>
      </activation>
      <properties>
        <maven.compiler.proc>none</maven.compiler.proc>
      </properties>
    </profile>
  </profiles>
</project>
