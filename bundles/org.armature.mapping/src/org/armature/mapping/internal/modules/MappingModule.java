package org.armature.mapping.internal.modules;

import java.util.List;
import java.util.function.Supplier;
import org.armature.mapping.internal.modules.activities.ActivityReader;
import org.armature.mapping.internal.modules.activities.ActivityWriter;
import org.armature.mapping.internal.modules.assemblies.AssemblyReader;
import org.armature.mapping.internal.modules.assemblies.AssemblyWriter;
import org.armature.mapping.internal.modules.behaviours.BehaviourReader;
import org.armature.mapping.internal.modules.behaviours.BehaviourWriter;
import org.armature.mapping.internal.modules.characterizableobject.CharacterizableObjectReader;
import org.armature.mapping.internal.modules.characterizableobject.CharacterizableObjectWriter;
import org.armature.mapping.internal.modules.partdefinitionrelationship.PartRelationshipReader;
import org.armature.mapping.internal.modules.partdefinitionrelationship.PartRelationshipWriter;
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
import org.armature.mapping.internal.read.ModuleReader;
import org.armature.mapping.internal.write.ModuleWriter;

/** The mapping of one module. Without a writer, its instances are left behind going to the MIM. */
public record MappingModule(Supplier<ModuleReader> reader, Supplier<ModuleWriter> writer) {
  /** A module comes after those whose rules it specialises. */
  public static final List<MappingModule> ALL =
      List.of(
          new MappingModule(ProductReader::new, ProductWriter::new),
          new MappingModule(ViewReader::new, ViewWriter::new),
          new MappingModule(ViewReferenceReader::new, ViewReferenceWriter::new),
          new MappingModule(VersionRelationshipReader::new, VersionRelationshipWriter::new),
          new MappingModule(ViewRelationshipReader::new, ViewRelationshipWriter::new),
          new MappingModule(PartRelationshipReader::new, PartRelationshipWriter::new),
          new MappingModule(AssemblyReader::new, AssemblyWriter::new),
          new MappingModule(ValueWithUnitReader::new, ValueWithUnitWriter::new),
          new MappingModule(ShapeReader::new, ShapeWriter::new),
          new MappingModule(CharacterizableObjectReader::new, CharacterizableObjectWriter::new),
          new MappingModule(ActivityReader::new, ActivityWriter::new),
          new MappingModule(BehaviourReader::new, BehaviourWriter::new));

  public MappingModule(Supplier<ModuleReader> reader) {
    this(reader, () -> mim -> {});
  }
}
