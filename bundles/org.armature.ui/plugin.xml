<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="text" name="ISO 10303 text" base-type="org.eclipse.core.runtime.text"/>
    <content-type id="arm" name="Armature data" base-type="org.armature.ui.text" file-extensions="arm" default-charset="UTF-8"/>
    <content-type id="part21" name="STEP exchange file" base-type="org.armature.ui.text" file-extensions="stp,step,p21,ifc"/>
    <content-type id="express" name="EXPRESS schema" base-type="org.armature.ui.text" file-extensions="exp"/>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.armature.ui.text" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.armature.ui.arm" icon="icons/armature.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.armature.ui.arm" class="org.armature.ui.internal.editor.ColouringReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.armature.ui.text" class="org.armature.ui.internal.editor.LiveFindings"/>
    <reconciler contentType="org.armature.ui.text" class="org.armature.ui.internal.editor.EditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.armature.ui.text" class="org.armature.ui.internal.editor.FoldingReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.armature.ui.arm" class="org.armature.ui.internal.editor.ContentAssistProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.armature.ui.hover" contentType="org.armature.ui.text" class="org.armature.ui.internal.editor.EditorHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.armature.ui.arm" class="org.armature.ui.internal.editor.AnnotationFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.armature.ui.text" class="org.armature.ui.internal.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.armature.ui.definitions" name="Armature definition" targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.armature.ui.internal.editor.DefinitionLinks">
    </hyperlinkDetector>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor" class="org.armature.ui.internal.views.OutlinePage$PageFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.armature.ui.editing" name="Editing ISO 10303 text" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>

  <!-- The builder -->
  <extension id="nature" name="Armature" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.armature.ui.internal.build.ArmatureNature"/></runtime>
    <builder id="org.armature.ui.builder"/>
  </extension>
  <extension id="builder" name="Armature Validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true"><run class="org.armature.ui.internal.build.ArmatureBuilder"/></builder>
  </extension>
  <extension id="finding" name="Armature Finding" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="rule"/>
    <attribute name="evidence"/>
    <attribute name="fixable"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.armature.ui.finding" class="org.armature.ui.internal.build.MarkerFixes"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.armature.ui.editing">
      <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.armature.ui.editing"/></iterate></with>
    </definition>
    <definition id="org.armature.ui.dataFile">
      <adapt type="org.eclipse.core.resources.IFile">
        <or>
          <test property="org.eclipse.core.resources.contentTypeId" value="org.armature.ui.arm" args="useFilenameOnly"/>
          <test property="org.eclipse.core.resources.contentTypeId" value="org.armature.ui.part21" args="useFilenameOnly"/>
          <test property="org.eclipse.core.resources.name" value="*.xmi"/>
          <test property="org.eclipse.core.resources.name" value="*.stpZ"/>
          <test property="org.eclipse.core.resources.name" value="*.stpz"/>
        </or>
      </adapt>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.armature.ui.commands" name="Armature"/>
    <command id="org.armature.ui.validate" name="Check" categoryId="org.armature.ui.commands" description="Checks the selected files, and lists the findings in the Problems view"
        defaultHandler="org.armature.ui.internal.commands.ValidateHandler"/>
    <command id="org.armature.ui.convert" name="Convert" categoryId="org.armature.ui.commands" description="Writes the selected file in another format"
        defaultHandler="org.armature.ui.internal.commands.ConvertHandler"/>
    <command id="org.armature.ui.toggleNature" name="Switch Checking on Build" categoryId="org.armature.ui.commands" description="Adds or removes the Armature nature"
        defaultHandler="org.armature.ui.internal.commands.ToggleNatureHandler"/>
    <command id="org.armature.ui.rename" name="Rename Instance" categoryId="org.armature.ui.commands"/>
    <command id="org.armature.ui.format" name="Format" categoryId="org.armature.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.armature.ui.rename" class="org.armature.ui.internal.commands.RenameHandler">
      <activeWhen><reference definitionId="org.armature.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.armature.ui.format" class="org.armature.ui.internal.commands.FormatHandler">
      <activeWhen><reference definitionId="org.armature.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.armature.ui.internal.commands.FindReferencesHandler">
      <activeWhen><reference definitionId="org.armature.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.armature.ui.rename" sequence="M2+M3+R" contextId="org.armature.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.armature.ui.format" sequence="M1+M2+F" contextId="org.armature.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions" allPopups="true">
      <menu id="org.armature.ui.editorMenu" label="Armature" icon="icons/armature.png">
        <visibleWhen><reference definitionId="org.armature.ui.editing"/></visibleWhen>
        <command commandId="org.armature.ui.rename" label="Rename Instance..."/>
        <command commandId="org.armature.ui.format"/>
        <separator name="files" visible="true"/>
        <command commandId="org.armature.ui.validate"/>
        <command commandId="org.armature.ui.convert" label="Convert..."/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.armature.ui.resourceMenu" label="Armature" icon="icons/armature.png">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <or>
                <reference definitionId="org.armature.ui.dataFile"/>
                <adapt type="org.eclipse.core.resources.IResource">
                  <or>
                    <instanceof value="org.eclipse.core.resources.IContainer"/>
                    <test property="org.eclipse.core.resources.contentTypeId" value="org.armature.ui.express" args="useFilenameOnly"/>
                  </or>
                </adapt>
              </or>
            </iterate>
          </with>
        </visibleWhen>
        <command commandId="org.armature.ui.validate"/>
        <command commandId="org.armature.ui.convert" label="Convert...">
          <visibleWhen>
            <with variable="activeMenuSelection"><count value="1"/><iterate><reference definitionId="org.armature.ui.dataFile"/></iterate></with>
          </visibleWhen>
        </command>
        <command commandId="org.armature.ui.toggleNature" label="Check on Build">
          <visibleWhen>
            <with variable="activeMenuSelection">
              <iterate><adapt type="org.eclipse.core.resources.IProject">
                <test property="org.eclipse.core.resources.open"/>
                <not><test property="org.eclipse.core.resources.projectNature" value="org.armature.ui.nature"/></not>
              </adapt></iterate>
            </with>
          </visibleWhen>
        </command>
        <command commandId="org.armature.ui.toggleNature" id="org.armature.ui.removeNature" label="Stop Checking on Build">
          <visibleWhen>
            <with variable="activeMenuSelection">
              <iterate><adapt type="org.eclipse.core.resources.IProject">
                <test property="org.eclipse.core.resources.projectNature" value="org.armature.ui.nature"/>
              </adapt></iterate>
            </with>
          </visibleWhen>
        </command>
      </menu>
    </menuContribution>
  </extension>

  <!-- Views, the wizard and preferences -->
  <extension point="org.eclipse.ui.views">
    <category id="org.armature.ui.views" name="Armature"/>
    <view id="org.armature.ui.structure" name="Product Structure" category="org.armature.ui.views" icon="icons/armature.png" class="org.armature.ui.internal.views.StructureView"/>
    <view id="org.armature.ui.references" name="References" category="org.armature.ui.views" icon="icons/armature.png" class="org.armature.ui.internal.views.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.armature.ui.structure" relative="org.eclipse.ui.views.ContentOutline" relationship="stack" visible="false"/>
      <view id="org.armature.ui.references" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.armature.ui.wizards" name="Armature"/>
    <wizard id="org.armature.ui.example" name="Armature Example Project" category="org.armature.ui.wizards" project="true" icon="icons/armature.png"
        class="org.armature.ui.internal.commands.ExampleWizard">
      <description>Creates a project with example product data, which is checked on every build.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.armature.ui.preferences" name="Armature" class="org.armature.ui.internal.commands.PreferencesPage"/>
  </extension>
</plugin>
