<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:armature:arm:products" class="org.armature.model.arm.products.ProductsPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:values" class="org.armature.model.arm.values.ValuesPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:shapes" class="org.armature.model.arm.shapes.ShapesPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:views" class="org.armature.model.arm.views.ViewsPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:references" class="org.armature.model.arm.references.ReferencesPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:productversionrelationship" class="org.armature.model.arm.productversionrelationship.ProductVersionRelationshipPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:productviewdefinitionrelationship" class="org.armature.model.arm.productviewdefinitionrelationship.ProductViewDefinitionRelationshipPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:partdefinitionrelationship" class="org.armature.model.arm.partdefinitionrelationship.PartDefinitionRelationshipPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:assemblies" class="org.armature.model.arm.assemblies.AssembliesPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:activities" class="org.armature.model.arm.activities.ActivitiesPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:characterizableobject" class="org.armature.model.arm.characterizableobject.CharacterizableObjectPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:arm:behaviours" class="org.armature.model.arm.behaviours.BehavioursPackage" genModel="model/arm.genmodel"/>
    <package uri="urn:armature:mim:support" class="org.armature.model.mim.support.SupportPackage" genModel="model/mim.genmodel"/>
    <package uri="urn:armature:mim:measures" class="org.armature.model.mim.measures.MeasuresPackage" genModel="model/mim.genmodel"/>
    <package uri="urn:armature:mim:representations" class="org.armature.model.mim.representations.RepresentationsPackage" genModel="model/mim.genmodel"/>
    <package uri="urn:armature:mim:productdefinitions" class="org.armature.model.mim.productdefinitions.ProductDefinitionsPackage" genModel="model/mim.genmodel"/>
    <package uri="urn:armature:mim:behaviouridentificationandversion" class="org.armature.model.mim.behaviouridentificationandversion.BehaviourIdentificationAndVersionPackage" genModel="model/mim.genmodel"/>
    <package uri="urn:armature:arm:complex" class="org.armature.model.internal.ComplexPackages$Arm"/>
    <package uri="urn:armature:mim:complex" class="org.armature.model.internal.ComplexPackages$Mim"/>
  </extension>
</plugin>
