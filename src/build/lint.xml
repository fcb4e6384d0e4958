<?xml version="1.0" encoding="UTF-8"?>
<!--
  Lint takes four times as long as compiling, and one core. So pom.xml starts it beside the build, and awaits it after
  the unit tests. Its classes are thrown away.
-->
<project name="lint" xmlns:unless="ant:unless">
  <property name="work" location="${project.build.directory}/lint"/>

  <macrodef name="lint">
    <attribute name="part"/>
    <attribute name="libraries"/>
    <attribute name="checks"/>
    <sequential>
      <mkdir dir="${work}/@{part}"/>
      <javac srcdir="${basedir}/src/@{part}/java" destdir="${work}/@{part}" release="${maven.compiler.release}"
             encoding="UTF-8" includeantruntime="false" createMissingPackageInfoClass="false"
             failonerror="false" errorProperty="failed" taskname="lint">
        <classpath>
          <pathelement location="${work}/main"/>
          <!-- Without the classes that the build is writing meanwhile. -->
          <restrict>
            <path refid="@{libraries}"/>
            <name name="*.jar"/>
          </restrict>
        </classpath>
        <compilerarg value="-Xstdout"/>
        <compilerarg file="${work}/@{part}.log"/>
        <compilerarg value="-processorpath"/>
        <compilerarg pathref="maven.plugin.classpath"/>
        <compilerarg line="-Werror -XDcompilePolicy=simple --should-stop=ifError=FLOW"/>
        <compilerarg value="-Xplugin:ErrorProne -XepOpt:NullAway:AnnotatedPackages=lightfront @{checks}"/>
      </javac>
    </sequential>
  </macrodef>

  <target name="compare">
    <checksum totalproperty="lint.sources" todir="${work}/sums" forceoverwrite="true">
      <fileset dir="${basedir}" includes="pom.xml src/build/lint.xml src/*/java/**/*.java"/>
    </checksum>
    <available property="lint.passed" file="${work}/passed-${lint.sources}-${java.version}"/>
  </target>

  <target name="start" depends="compare" unless="lint.passed">
    <delete dir="${work}"/>
    <parallel>
      <daemons>
        <sequential>
          <!-- InvalidBlockTag does not know Javadoc's @hidden on members; doclint checks the tags. -->
          <lint part="main" libraries="maven.compile.classpath"
                checks="-Xep:InvalidBlockTag:OFF -Xep:NullAway:ERROR -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec,picocli.CommandLine.ParentCommand"/>
          <lint unless:set="failed" part="test" libraries="maven.test.classpath" checks="-Xep:NullAway:OFF"/>
          <condition property="verdict" value="failed" else="passed"><isset property="failed"/></condition>
          <touch file="${work}/${verdict}-${lint.sources}-${java.version}"/>
        </sequential>
      </daemons>
    </parallel>
  </target>

  <target name="await">
    <waitfor maxwait="${surefire.timeout}" maxwaitunit="second" checkevery="100">
      <resourcecount when="greater" count="0"><fileset dir="${work}" includes="passed-* failed-*" erroronmissingdir="false"/></resourcecount>
    </waitfor>
    <loadresource property="findings" encoding="UTF-8" quiet="true">
      <concat><fileset dir="${work}" includes="*.log"/></concat>
    </loadresource>
    <property name="findings" value="It did not finish in ${surefire.timeout} s."/>
    <fail message="Lint failed.${line.separator}${findings}">
      <condition><resourcecount count="0"><fileset dir="${work}" includes="passed-*"/></resourcecount></condition>
    </fail>
  </target>
</project>
