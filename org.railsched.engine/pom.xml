<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railsched</groupId>
    <artifactId>org.railsched.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.railsched.engine</artifactId>
  <description>The built-in back end</description>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.model</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Little else is built beside these tests, so they can have a second core. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
