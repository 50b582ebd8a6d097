<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railsched</groupId>
    <artifactId>org.railsched.parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.railsched.dsl.tests</artifactId>
  <description>Tests of the language, and tests that span modules</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.dsl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.railsched</groupId>
      <artifactId>org.railsched.engine</artifactId>
      <scope>test</scope>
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
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
