package org.armature.ide.internal.arm;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.armature.ide.internal.Place;
import org.armature.ide.internal.Range;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Type;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A file with all that it can see.
 *
 * @param documents the file, and then those that it imports, the nearest first
 * @param imports the paths of its imports, missing ones too
 */
record View(List<ArmDocument> documents, Set<Path> imports, Schema schema) {
  /** The statement that defines a name. */
  record Definition(String name, ArmDocument document, Chunk chunk) {
    boolean isSame(@Nullable Definition other) {
      return other != null
          && name.equals(other.name)
          && document.source().file().equals(other.document.source().file());
    }
  }

  ArmDocument document() {
    return documents.get(0);
  }

  String text() {
    return document().text();
  }

  Place place(Range range) {
    return new Place(document().source(), range);
  }

  Walk walk(Chunk chunk) {
    return new Walk(text(), chunk, schema);
  }

  Walk walk(Definition definition) {
    return new Walk(definition.document().text(), definition.chunk(), schema);
  }

  /** The token at a cursor. Between two that touch, it is the name or string. */
  @Nullable Step stepAt(int offset) {
    Chunk chunk = document().chunkFrom(offset);
    for (Step step : chunk == null ? List.<Step>of() : walk(chunk).steps()) {
      if (step.range().touches(offset)
          && (step.token().kind().isName() || step.token().kind() == Kind.STRING)) {
        return step;
      }
    }
    return null;
  }

  @Nullable Definition find(String name) {
    for (ArmDocument document : documents) {
      Chunk chunk = document.names().get(name);
      if (chunk != null) {
        return new Definition(name, document, chunk);
      }
    }
    return null;
  }

  /** The instance that a token defines or refers to. */
  @Nullable Definition target(@Nullable Step step) {
    return step != null && (step.role() == Step.Role.DEFINITION || mayRefer(step))
        ? find(step.token().name())
        : null;
  }

  static boolean mayRefer(Step step) {
    return step.role() == Step.Role.NAME
        && (step.token().kind() == Kind.HASH_NUMBER || Typing.takesReference(step.type()));
  }

  /** The instances whose names are wanted and which fit a type, each with its type. */
  Map<String, InstanceType> instances(@Nullable Type type, Predicate<String> wanted, int most) {
    Map<String, InstanceType> found = new LinkedHashMap<>();
    for (ArmDocument document : Typing.takesReference(type) ? documents : List.<ArmDocument>of()) {
      for (Map.Entry<String, Chunk> entry : document.names().entrySet()) {
        if (found.size() < most && wanted.test(entry.getKey())) {
          InstanceType instanceType = new Walk(document.text(), entry.getValue(), schema).type();
          if (instanceType != null
              && instanceType.leaves().stream().anyMatch(leaf -> Choices.fits(leaf, type))) {
            found.putIfAbsent(entry.getKey(), instanceType);
          }
        }
      }
    }
    return found;
  }
}
