<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:armature:exchange" class="org.armature.xmi.internal.exchange.XmiExchangePackage" genModel="model/exchange.genmodel"/>
  </extension>
</plugin>
