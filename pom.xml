<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.gtsmith</groupId>
  <artifactId>gtsmith-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>gtsmith</name>
  <description>A compiler for the GTP transceivers of Artix-7 and Zynq-7000 FPGAs</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <!-- Each module uses only those above it. ArchitectureTest holds the order. -->
  <modules>
    <module>test-support</module>
    <module>diagnostics</module>
    <module>drp-map</module>
    <module>config-model</module>
    <module>compiler</module>
    <module>wrapper</module>
    <module>templates</module>
    <module>importer</module>
    <module>simulation</module>
    <module>inspect</module>
    <module>authoring</module>
    <module>api</module>
    <module>prelink</module>
    <module>cli</module>
    <module>maven-plugin</module>
    <module>dist</module>
    <module>acceptance</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <assertj.version>3.27.7</assertj.version>
    <jackson.version>2.23.0</jackson.version>
    <slf4j.version>2.0.20</slf4j.version>
    <surefire.version>3.6.1</surefire.version>
    <!-- Tests with these tags have profiles of their own, below. -->
    <excludedGroups>facts, proofs, simulations</excludedGroups>
    <parallel.tests>false</parallel.tests>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-lang3</artifactId>
        <version>3.22.0</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-api</artifactId>
        <version>${slf4j.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>${assertj.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <!-- Runs the classes named *IT, which need what the package phase makes. -->
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>${surefire.version}</version>
          <configuration>
            <argLine>-XX:TieredStopAtLevel=1</argLine>
            <forkCount>2</forkCount>
            <systemPropertyVariables>
              <gtsmith.version>${project.version}</gtsmith.version>
              <maven.home>${maven.home}</maven.home>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <!-- Plain string building starts faster than the default, which spins classes. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <forkCount>2</forkCount>
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = ${parallel.tests}
              jqwik.database =
              jqwik.reporting.onlyfailures = true
              jqwik.seeds.whenfixed = ALLOW
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <googleJavaFormat>
              <version>1.28.0</version>
              <reflowLongStrings>true</reflowLongStrings>
            </googleJavaFormat>
            <removeUnusedImports/>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Plint: Error Prone on all code; javac's warnings and NullAway on the source. -->
    <profile>
      <id>lint</id>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.gtsmith -Xep:DefaultLocale:ERROR</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Failsafe, which runs the classes named *IT, does not know -DskipTests. -->
    <profile>
      <id>skip-tests</id>
      <activation>
        <property>
          <name>skipTests</name>
          <value>true</value>
        </property>
      </activation>
      <properties>
        <skipITs>true</skipITs>
      </properties>
    </profile>

    <!-- -Dfacts=DIR: run only the tests that compare our tables with the facts in DIR. -->
    <profile>
      <id>facts</id>
      <activation>
        <property>
          <name>facts</name>
        </property>
      </activation>
      <properties>
        <excludedGroups/>
        <groups>facts</groups>
      </properties>
    </profile>
    <!-- -Dproofs=true: run only the proofs of the reset logic, on every core. -->
    <profile>
      <id>proofs</id>
      <activation>
        <property>
          <name>proofs</name>
        </property>
      </activation>
      <properties>
        <excludedGroups/>
        <groups>proofs</groups>
        <parallel.tests>true</parallel.tests>
        <skipITs>true</skipITs>
      </properties>
    </profile>

    <!-- -Dsimulations=true: run only the longer simulations, on every core. -->
    <profile>
      <id>simulations</id>
      <activation>
        <property>
          <name>simulations</name>
        </property>
      </activation>
      <properties>
        <excludedGroups/>
        <groups>simulations</groups>
        <skipITs>true</skipITs>
      </properties>
    </profile>
  </profiles>
</project>
