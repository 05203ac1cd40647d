<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>spark</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${spark.classes}</directory>
      <outputDirectory/>
    </fileSet>
    <!-- What the SQL function and the bridge need. They use only the JDK. -->
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <includes>
        <include>edrsr/graph/legislation/**</include>
        <include>edrsr/graph/citation/**</include>
        <include>edrsr/graph/authority/**</include>
        <include>edrsr/graph/text/**</include>
        <include>edrsr/graph/embed/*</include>
        <include>edrsr/graph/embed/spark/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
