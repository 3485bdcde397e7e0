<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.deuring</groupId>
    <artifactId>deuring-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>deuring-formats</artifactId>
  <description>Readers and writers of verdicts, isogeny classes, certificates and checkpoints.</description>

  <dependencies>
    <dependency>
      <groupId>org.deuring</groupId>
      <artifactId>deuring-isogeny</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.deuring</groupId>
      <artifactId>deuring-cmmethod</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
  </dependencies>
</project>
