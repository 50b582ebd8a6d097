<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railsched</groupId>
    <artifactId>org.railsched.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.railsched.api</artifactId>
  <description>The supported Java API: all that the command line and the editors do</description>

  <dependencies>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.generator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.formats</artifactId>
    </dependency>
  </dependencies>
</project>
