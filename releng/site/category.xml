<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.armature.feature"><category name="armature"/></feature>
  <category-def name="armature" label="Armature"/>
  <!-- What the feature needs and a plain Eclipse platform lacks. The installation test fails if one is missing. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="lpg.runtime.java"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.ocl"/>
  <bundle id="org.eclipse.ocl.common"/>
  <bundle id="org.eclipse.ocl.ecore"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.objectweb.asm"/>
</site>
