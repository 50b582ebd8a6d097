<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railsched</groupId>
    <artifactId>org.railsched.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.railsched.engine</artifactId>
  <description>The built-in back end, on Z3</description>

  <dependencies>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.model</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.aqua</groupId>
      <artifactId>z3-turnkey</artifactId>
      <exclusions>
        <!-- Its one entry point is in our source, so that the libraries are unpacked only once. -->
        <exclusion>
          <groupId>tools.aqua</groupId>
          <artifactId>turnkey-support</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.model</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
