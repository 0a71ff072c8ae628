<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.armature.feature" label="Armature" version="0.1.0.qualifier" provider-name="Armature">
  <description>Edits, validates and converts ISO 10303 (STEP) product data.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Armature is made available under the Eclipse Public License 2.0: https://www.eclipse.org/legal/epl-2.0/</license>
  <!-- Only our own bundles. To include a library would pin its version against the one that an Eclipse already has. -->
  <plugin id="org.armature.schema" version="0.0.0"/>
  <plugin id="org.armature.validation" version="0.0.0"/>
  <plugin id="org.armature.io" version="0.0.0"/>
  <plugin id="org.armature.ocl" version="0.0.0"/>
  <plugin id="org.armature.model" version="0.0.0"/>
  <plugin id="org.armature.part21" version="0.0.0"/>
  <plugin id="org.armature.text" version="0.0.0"/>
  <plugin id="org.armature.xmi" version="0.0.0"/>
  <plugin id="org.armature.mapping" version="0.0.0"/>
  <plugin id="org.armature.express" version="0.0.0"/>
  <plugin id="org.armature.engine" version="0.0.0"/>
  <plugin id="org.armature.step" version="0.0.0"/>
  <plugin id="org.armature.check" version="0.0.0"/>
  <plugin id="org.armature.products" version="0.0.0"/>
  <plugin id="org.armature.report" version="0.0.0"/>
  <plugin id="org.armature.core" version="0.0.0"/>
  <plugin id="org.armature.ide" version="0.0.0"/>
  <plugin id="org.armature.ui" version="0.0.0"/>
</feature>
