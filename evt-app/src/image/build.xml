<?xml version="1.0" encoding="UTF-8"?>
<!-- Links the runtime image. Maven calls this in the package phase, and passes target, app, libraries, version and root. -->
<project name="image" default="archive" xmlns:if="ant:if">
  <dirname property="here" file="${ant.file.image}"/>
  <property name="image" location="${target}/image"/>

  <macrodef name="train">
    <attribute name="call"/>
    <attribute name="example"/>
    <sequential>
      <exec executable="${image}/bin/evt" dir="${target}" failonerror="true" output="${target}/training.log">
        <env key="EVT_JAVA_OPTS" value="-XX:DumpLoadedClassList=more.list"/>
        <arg line="@{call} --threads 1"/>
        <arg file="${root}/examples/data/@{example}"/>
      </exec>
      <concat destfile="${target}/classes.list" append="true">
        <fileset file="${target}/more.list"/>
      </concat>
    </sequential>
  </macrodef>

  <target name="image">
    <delete dir="${image}"/>
    <!-- The generators of java.util.random have a module of their own only in older JDKs. -->
    <exec executable="${java.home}/bin/java" outputproperty="jdk.modules" failonerror="true">
      <arg value="--list-modules"/>
    </exec>
    <condition property="generators" value=",jdk.random" else="">
      <contains string="${jdk.modules}" substring="jdk.random@"/>
    </condition>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--module-path"/>
      <arg path="${app}:${target}/described:${libraries}"/>
      <!-- The JDK modules named here are those that plugins may use beyond what evt itself needs. -->
      <arg line="--add-modules io.evt.app,java.logging,java.management,java.sql,java.xml,jdk.unsupported${generators}"/>
      <arg line="--compress=2 --strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${image}"/>
    </exec>
    <!-- jlink's own launcher breaks on spaces and symbolic links. -->
    <copy file="${here}/evt" todir="${image}/bin"/>
    <chmod file="${image}/bin/evt" perm="755"/>
    <copy file="${here}/jvm.options" todir="${image}/conf"/>
    <copy file="${here}/plugins.txt" tofile="${image}/plugins/README.txt"/>

    <!-- Archive the classes that a report and the short commands load, so that later runs start sooner. -->
    <delete file="${target}/classes.list"/>
    <train call="report --prices --last 1100 -o training.html" example="sp500.csv"/>
    <train call="theta --prices" example="sp500.csv"/>
    <train call="fit gev" example="portpirie.csv"/>
    <train call="levels --format json" example="portpirie.csv"/>
    <!-- Newer JDKs number the classes of each list, and the numbers of several would clash. -->
    <replaceregexp file="${target}/classes.list" match=" id: \d+$" replace="" flags="gm"/>
    <!-- JDK 17 can crash on a lambda whose interface was compiled for Java 5, as those of these libraries are. -->
    <replaceregexp file="${target}/classes.list" match="^@lambda-proxy .*(picocli|org/apache)/.*\n" replace="" flags="gm"/>
    <exec executable="${image}/bin/java" dir="${target}" output="${target}/archive.log" resultproperty="archived">
      <arg line="-Xshare:dump -XX:SharedClassListFile=classes.list -XX:+UseSerialGC --add-modules ALL-SYSTEM"/>
    </exec>
    <!-- The archive only saves time, so the image does without it on a JVM that cannot write one. -->
    <condition property="unarchived">
      <isfailure code="${archived}"/>
    </condition>
    <echo if:set="unarchived" level="warning" message="No class archive; see ${target}/archive.log"/>
    <delete if:set="unarchived" file="${image}/lib/server/classes.jsa"/>
  </target>

  <target name="archive" depends="image" unless="launcher">
    <mkdir dir="${image}/completion"/>
    <exec executable="${image}/bin/evt" failonerror="true" output="${image}/completion/evt.bash" logError="true">
      <arg value="completion"/>
    </exec>
    <copy file="${here}/THIRD-PARTY-NOTICES.md" todir="${image}"/>
    <!-- The libraries' own licence and notice files, joined, since they all have the same few names. -->
    <concat destfile="${image}/legal/libraries.txt" fixlastline="true">
      <restrict>
        <archives>
          <zips>
            <path path="${libraries}"/>
            <fileset dir="${target}/described" includes="*.jar"/>
          </zips>
        </archives>
        <name regex="(?i)^META-INF/[^/]*(licen[cs]e|notice)[^/]*$"/>
      </restrict>
    </concat>
    <!-- The jars of Logback and JMustache hold no licence, and the chart library is no jar. -->
    <concat destfile="${image}/legal/libraries.txt" append="true" fixlastline="true">
      <header trimleading="yes">
        ==== Logback, copyright QOS.ch, under the Eclipse Public License 2.0. Its source is at https://github.com/qos-ch/logback ====
      </header>
      <fileset dir="${target}/licences" includes="**/epl_only_v2/license.txt"/>
    </concat>
    <concat destfile="${image}/legal/libraries.txt" append="true" fixlastline="true">
      <header trimleading="yes">
        ==== JMustache, under the BSD 3-Clause License ====
      </header>
      <fileset dir="${target}/licences" includes="**/bsd_3/license.txt.ftl"/>
      <filterchain>
        <replaceregex pattern="\$\{copyright\.years\}, " replace=""/>
        <replaceregex pattern="\$\{copyright\.holder\}" replace="Michael Bayne"/>
        <replaceregex pattern="\$\{organizationName\}" replace="copyright holder"/>
      </filterchain>
    </concat>
    <concat destfile="${image}/legal/libraries.txt" append="true" fixlastline="true">
      <header trimleading="yes">
        ==== Apache ECharts, and inside it parts of d3, ZRender and tslib ====
      </header>
      <fileset dir="${target}/licences" includes="**/webjars/**"/>
    </concat>
    <tar destfile="${target}/evt-${version}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${image}" prefix="evt-${version}" excludes="bin/*,lib/jspawnhelper"/>
      <tarfileset dir="${image}" prefix="evt-${version}" includes="bin/*,lib/jspawnhelper" filemode="755"/>
    </tar>

    <!-- The same without a runtime, for any system that has Java. -->
    <property name="portable" location="${target}/portable"/>
    <delete dir="${portable}"/>
    <copy todir="${portable}/lib" flatten="true">
      <path path="${app}:${libraries}"/>
      <fileset dir="${target}/described" includes="*.jar"/>
    </copy>
    <copy todir="${portable}">
      <fileset dir="${image}" includes="bin/evt,conf/jvm.options,plugins/README.txt,completion/*,legal/libraries.txt,THIRD-PARTY-NOTICES.md"/>
    </copy>
    <fixcrlf srcdir="${here}" includes="evt.cmd" destdir="${portable}/bin" eol="crlf"/>
    <zip destfile="${target}/evt-${version}-portable.zip">
      <zipfileset dir="${portable}" prefix="evt-${version}" excludes="bin/evt"/>
      <zipfileset dir="${portable}" prefix="evt-${version}" includes="bin/evt" filemode="755"/>
    </zip>
  </target>
</project>
