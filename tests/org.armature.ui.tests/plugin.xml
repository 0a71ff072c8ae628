<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Eclipse" application="org.eclipse.ui.ide.workbench"/>
  </extension>
</plugin>
