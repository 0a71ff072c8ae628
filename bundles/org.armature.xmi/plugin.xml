<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.dynamic_package">
    <resource uri="urn:armature:exchange" location="model/exchange.ecore"/>
  </extension>
</plugin>
