package org.armature.mapping.internal.modules;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.armature.mapping.internal.modules.activities.ActivityReader;
import org.armature.mapping.internal.modules.activities.ActivityWriter;
import org.armature.mapping.internal.modules.approvals.ApprovalReader;
import org.armature.mapping.internal.modules.approvals.ApprovalWriter;
import org.armature.mapping.internal.modules.assemblies.AssemblyReader;
import org.armature.mapping.internal.modules.assemblies.AssemblyWriter;
import org.armature.mapping.internal.modules.assignedproperties.PropertyReader;
import org.armature.mapping.internal.modules.assignedproperties.PropertyWriter;
import org.armature.mapping.internal.modules.assignedproperties.ValueItemReader;
import org.armature.mapping.internal.modules.assignedproperties.ValueItemWriter;
import org.armature.mapping.internal.modules.behaviours.BehaviourReader;
import org.armature.mapping.internal.modules.behaviours.BehaviourWriter;
import org.armature.mapping.internal.modules.characterizableobject.CharacterizableObjectReader;
import org.armature.mapping.internal.modules.characterizableobject.CharacterizableObjectWriter;
import org.armature.mapping.internal.modules.dates.DateReader;
import org.armature.mapping.internal.modules.dates.DateWriter;
import org.armature.mapping.internal.modules.datums.DatumReader;
import org.armature.mapping.internal.modules.dimensions.DimensionReader;
import org.armature.mapping.internal.modules.features.FeatureReader;
import org.armature.mapping.internal.modules.features.FeatureWriter;
import org.armature.mapping.internal.modules.files.FileReader;
import org.armature.mapping.internal.modules.files.FileWriter;
import org.armature.mapping.internal.modules.geometrictolerances.ToleranceReader;
import org.armature.mapping.internal.modules.partdefinitionrelationship.PartRelationshipReader;
import org.armature.mapping.internal.modules.partdefinitionrelationship.PartRelationshipWriter;
import org.armature.mapping.internal.modules.people.PeopleReader;
import org.armature.mapping.internal.modules.people.PeopleWriter;
import org.armature.mapping.internal.modules.positioning.PlacementReader;
import org.armature.mapping.internal.modules.positioning.PlacementWriter;
import org.armature.mapping.internal.modules.products.ProductReader;
import org.armature.mapping.internal.modules.products.ProductWriter;
import org.armature.mapping.internal.modules.productversionrelationship.VersionRelationshipReader;
import org.armature.mapping.internal.modules.productversionrelationship.VersionRelationshipWriter;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipReader;
import org.armature.mapping.internal.modules.productviewdefinitionrelationship.ViewRelationshipWriter;
import org.armature.mapping.internal.modules.references.ViewReferenceReader;
import org.armature.mapping.internal.modules.references.ViewReferenceWriter;
import org.armature.mapping.internal.modules.shapes.ShapeReader;
import org.armature.mapping.internal.modules.shapes.ShapeWriter;
import org.armature.mapping.internal.modules.values.ValueWithUnitReader;
import org.armature.mapping.internal.modules.values.ValueWithUnitWriter;
import org.armature.mapping.internal.modules.views.ViewReader;
import org.armature.mapping.internal.modules.views.ViewWriter;
import org.armature.mapping.internal.read.ArmDraft;
import org.armature.mapping.internal.write.MimDraft;

/**
 * The mapping of one module. Its reader and its writer each tell a new draft what to map, and how;
 * no rule runs until every module has done so. Without a writer, its instances are left behind
 * going to the MIM.
 */
public record MappingModule(Consumer<ArmDraft> reader, Consumer<MimDraft> writer) {
  /** The product structure. Nothing may be added, or {@code validate} would change its verdicts. */
  public static final List<MappingModule> CORE =
      List.of(
          new MappingModule(ProductReader::addRules, ProductWriter::addRules),
          new MappingModule(ViewReader::addRules, ViewWriter::addRules),
          new MappingModule(ViewReferenceReader::addRules, ViewReferenceWriter::addRules),
          new MappingModule(
              VersionRelationshipReader::addRules, VersionRelationshipWriter::addRules),
          new MappingModule(ViewRelationshipReader::addRules, ViewRelationshipWriter::addRules),
          new MappingModule(PartRelationshipReader::addRules, PartRelationshipWriter::addRules),
          new MappingModule(AssemblyReader::addRules, AssemblyWriter::addRules),
          new MappingModule(ValueWithUnitReader::addRules, ValueWithUnitWriter::addRules),
          new MappingModule(ShapeReader::addRules, ShapeWriter::addRules),
          new MappingModule(
              CharacterizableObjectReader::addRules, CharacterizableObjectWriter::addRules),
          new MappingModule(ActivityReader::addRules, ActivityWriter::addRules),
          new MappingModule(BehaviourReader::addRules, BehaviourWriter::addRules));

  /** A module comes after those whose rules it specialises, or whose instances it describes. */
  public static final List<MappingModule> ALL =
      Stream.concat(
              CORE.stream(),
              Stream.of(
                  new MappingModule(PlacementReader::addRules, PlacementWriter::addRules),
                  new MappingModule(FileReader::addRules, FileWriter::addRules),
                  new MappingModule(FeatureReader::addRules, FeatureWriter::addRules),
                  new MappingModule(ValueItemReader::addRules, ValueItemWriter::addRules),
                  new MappingModule(PropertyReader::addRules, PropertyWriter::addRules),
                  new MappingModule(PeopleReader::addRules, PeopleWriter::addRules),
                  new MappingModule(DateReader::addRules, DateWriter::addRules),
                  new MappingModule(ApprovalReader::addRules, ApprovalWriter::addRules),
                  new MappingModule(DimensionReader::addRules),
                  new MappingModule(DatumReader::addRules),
                  new MappingModule(ToleranceReader::addRules)))
          .toList();

  public MappingModule(Consumer<ArmDraft> reader) {
    this(reader, mim -> {});
  }
}
