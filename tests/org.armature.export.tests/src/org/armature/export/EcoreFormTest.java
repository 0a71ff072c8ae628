package org.armature.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.armature.express.CompilationResult;
import org.armature.schema.Attribute;
import org.armature.schema.DefinedType;
import org.armature.schema.Entity;
import org.armature.schema.EnumerationType;
import org.armature.schema.ExtensibleType;
import org.armature.schema.NamedType;
import org.armature.schema.Schema;
import org.armature.schema.SelectType;
import org.armature.schema.ecore.Metamodel;
import org.armature.testing.Project;
import org.armature.testing.SchemaFiles;
import org.eclipse.emf.ecore.EPackage;
import org.junit.jupiter.api.Test;

class EcoreFormTest {
  @Test
  void ecoreAndItsAnnotationsGiveBackEveryDeclaration() throws IOException {
    CompilationResult result =
        SchemaFiles.compileAlone(List.of(Project.resources("export").resolve("declarations.exp")));
    assertEquals(List.of(), result.problems());
    Schema schema = result.schemas().get(0).schema();
    assertTrue(((SelectType) schema.type("item")).isEntitiesOnly());
    EPackage ePackage = Metamodel.documentedPackage(schema);
    assertEquals(
        declarations(schema),
        declarations(
            Metamodel.read(schema.name(), List.of(ePackage), ePackage.getNsURI(), List.of())));
  }

  private static Set<String> declarations(Schema schema) {
    Set<String> lines = new TreeSet<>();
    for (NamedType type : schema.types()) {
      if (type instanceof Entity entity) {
        lines.add(
            type + " " + entity.isAbstract() + entity.supertypes() + entity.subtypeConstraints());
        for (Attribute each : entity.attributes()) {
          lines.add(
              "%s %s %s %s %s %s"
                  .formatted(
                      each,
                      each.kind(),
                      each.isOptional(),
                      each.type(),
                      each.redeclared(),
                      each.inverseOf()));
        }
      } else if (type instanceof SelectType select) {
        lines.add(type + " " + select.isEntitiesOnly() + members(select.members()));
      } else if (type instanceof EnumerationType enumeration) {
        lines.add(type + members(enumeration.members()));
      } else {
        lines.add(type + " " + ((DefinedType) type).base());
      }
    }
    return lines;
  }

  private static String members(ExtensibleType<?> members) {
    return " " + members.isExtensible() + " " + members.basedOn() + members.declared();
  }
}
