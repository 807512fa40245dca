<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gtsmith</groupId>
    <artifactId>gtsmith-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtsmith-prelink</artifactId>
  <description>A step of the build that makes the runnable jar start faster</description>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
    </dependency>
  </dependencies>
</project>
