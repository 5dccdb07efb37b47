<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job and bug patterns are Error Prone's. These are the rules that neither has. -->
<module name="Checker">
  <property name="fileExtensions" value="java"/>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="ConstantName"/>
    <module name="MethodName"/>
    <module name="TypeName"/>
    <module name="RegexpSinglelineJava">
      <property name="format" value="(?&lt;!Strict)Math\.(exp|expm1|log|log10|log1p|pow|sin|cos|tan|atan|atan2|hypot|cbrt|random)\("/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Use StrictMath: results must not depend on the machine."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="String\.format\((?!Locale|$)"/>
      <property name="message" value="Pass Locale.ROOT: output must not depend on the machine."/>
    </module>
  </module>
</module>
