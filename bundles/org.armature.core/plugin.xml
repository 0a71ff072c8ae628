<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="arm" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="stp" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="step" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="p21" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="ifc" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="stpZ" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="stpz" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="ARM" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="STP" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="STEP" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="P21" class="org.armature.core.internal.PopulationResourceFactory"/>
    <parser type="IFC" class="org.armature.core.internal.PopulationResourceFactory"/>
  </extension>
  <extension point="org.eclipse.xtext.extension_resourceServiceProvider">
    <resourceServiceProvider uriExtension="arm" class="org.armature.text.GeneratedObjectServices"/>
  </extension>
</plugin>
