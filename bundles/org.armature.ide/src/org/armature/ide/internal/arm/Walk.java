package org.armature.ide.internal.arm;

import java.util.ArrayList;
import java.util.List;
import org.armature.ide.internal.Range;
import org.armature.ide.internal.arm.Step.Next;
import org.armature.ide.internal.arm.Step.Role;
import org.armature.io.Limits;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Schema;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.text.internal.Typing;
import org.armature.text.internal.parse.Chunk;
import org.armature.text.internal.parse.Kind;
import org.armature.text.internal.parse.Scanner;
import org.armature.text.internal.parse.Token;
import org.jspecify.annotations.Nullable;

/**
 * Follows the tokens of one statement under a schema. Unlike the parser it accepts anything, since
 * the text at an editor's cursor is seldom finished.
 */
final class Walk {
  /** What a pair of brackets holds. */
  private enum Content {
    STATEMENT,
    ATTRIBUTES,
    VALUES,
    PARTS
  }

  private static final class Level {
    final Content content;
    final Kind closer;
    final @Nullable Block block;
    @Nullable Slot slot;
    @Nullable Type type;
    boolean valueDue;

    Level(
        Content content,
        Kind closer,
        @Nullable Block block,
        @Nullable Slot slot,
        @Nullable Type type) {
      this.content = content;
      this.closer = closer;
      this.block = block;
      this.slot = slot;
      this.type = type;
    }
  }

  private final Schema schema;
  private final Chunk chunk;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Level> levels = new ArrayList<>();
  private final List<Token> entities = new ArrayList<>();
  private @Nullable InstanceType instanceType;
  private @Nullable Step definition;

  Walk(String text, Chunk chunk, Schema schema) {
    this.schema = schema;
    this.chunk = chunk;
    for (Scanner scanner = new Scanner(text, chunk.start(), chunk.end());
        scanner.next() != Kind.END; ) {
      tokens.add(scanner.token());
    }
    levels.add(new Level(Content.STATEMENT, Kind.END, null, null, null));
    for (int i = 0; i < tokens.size(); i++) {
      step(i);
    }
  }

  List<Step> steps() {
    return steps;
  }

  /** Each instance in braces, before those that stand in it. */
  List<Block> blocks() {
    return blocks;
  }

  /** The instance type of the statement's own instance, if the schema has all its entities. */
  @Nullable InstanceType type() {
    return instanceType;
  }

  /** The name that the statement gives to its instance. */
  @Nullable Step definition() {
    return definition;
  }

  private void step(int index) {
    Token token = tokens.get(index);
    Role role = token.kind().isName() ? role(index) : Role.OTHER;
    Level level = top();
    if (role == Role.ENTITY) {
      entities.add(token);
    } else if (role == Role.ATTRIBUTE && level.block != null) {
      level.slot =
          level.block.instanceType == null ? null : level.block.instanceType.slot(token.name());
      level.type = level.slot == null ? null : level.slot.type();
      level.block.fields.add(new Block.Field(token, level.slot));
    }
    if (level.content == Content.ATTRIBUTES) {
      level.valueDue = token.kind() == Kind.COLON;
    }
    if (token.kind().closes()) {
      close(token);
    }
    extend(token, role);
    if (token.kind().opens()) {
      open(index);
    }
    level = top();
    steps.add(new Step(token, role, next(token, role), level.block, level.slot, level.type));
    if (role == Role.DEFINITION && definition == null) {
      definition = steps.get(index);
    }
    boolean inParts = levels.size() > 1 && levels.get(1).content == Content.PARTS;
    if (role != Role.ENTITY
        && role != Role.DEFINITION
        && token.kind() != Kind.AMPERSAND
        && !inParts) {
      entities.clear();
    }
  }

  private Role role(int index) {
    Level level = top();
    Kind before = kind(index - 1);
    Kind after = kind(index + 1);
    boolean word = kind(index) == Kind.WORD;
    if (level.content == Content.STATEMENT) {
      if (chunk.keyword() != null) {
        return index == 0 ? Role.KEYWORD : word ? Role.OTHER : Role.DEFINITION;
      }
      boolean names = after == Kind.EQUALS || !entities.isEmpty() && before == Kind.WORD;
      return names
          ? Role.DEFINITION
          : before == Kind.COLON
              ? Role.NAME
              : word && after != Kind.COLON ? Role.ENTITY : Role.OTHER;
    } else if (!word) {
      return Role.NAME;
    } else if (level.content == Content.ATTRIBUTES
        && (after == Kind.COLON || !level.valueDue && before != Kind.AMPERSAND)) {
      return Role.ATTRIBUTE;
    } else if (level.content == Content.PARTS
        || before == Kind.AMPERSAND
        || after == Kind.AMPERSAND
        || after == Kind.OPEN_BRACE) {
      return Role.ENTITY;
    }
    return after == Kind.OPEN_PARENTHESIS ? Role.TYPE : Role.NAME;
  }

  private Next next(Token token, Role role) {
    Level level = top();
    if (token.kind() == Kind.AMPERSAND || level.content == Content.PARTS) {
      return Next.ENTITY;
    }
    return switch (level.content) {
      case ATTRIBUTES ->
          level.valueDue ? Next.VALUE : role == Role.ATTRIBUTE ? Next.NOTHING : Next.ATTRIBUTE;
      case VALUES -> Next.VALUE;
      default ->
          token.kind() == Kind.EQUALS
              ? Next.ENTITY
              : token.kind().closes() ? Next.STATEMENT : Next.NOTHING;
    };
  }

  /** Makes the blocks and values around a token reach to its end. */
  private void extend(Token token, Role role) {
    for (Level level : levels) {
      Block.Field field =
          level.content == Content.ATTRIBUTES && level.block != null
              ? level.block.lastField()
              : null;
      if (level.block != null) {
        level.block.end = token.end();
      }
      boolean separates =
          level == top()
              && (role == Role.ATTRIBUTE
                  || token.kind() == Kind.COLON
                  || token.kind() == Kind.COMMA);
      if (field != null && !separates) {
        field.value =
            new Range(field.value.length() == 0 ? token.start() : field.value.start(), token.end());
      }
    }
  }

  private void open(int index) {
    Level level = top();
    Token token = tokens.get(index);
    Kind closer = token.kind().closer();
    if (levels.size() > Limits.NESTING_DEPTH + 2) {
      return;
    } else if (token.kind() == Kind.OPEN_BRACE) {
      Range head =
          entities.isEmpty()
              ? new Range(token.start(), token.end())
              : new Range(entities.get(0).start(), tokens.get(index - 1).end());
      Block block = new Block(instanceTypeOf(entities), head, token, level.block);
      instanceType =
          level.content == Content.STATEMENT && blocks.isEmpty()
              ? block.instanceType
              : instanceType;
      blocks.add(block);
      levels.add(new Level(Content.ATTRIBUTES, closer, block, null, null));
    } else if (token.kind() == Kind.OPEN_BRACKET) {
      levels.add(
          new Level(Content.VALUES, closer, level.block, level.slot, Typing.element(level.type)));
    } else if (level.content == Content.STATEMENT && kind(index - 1) == Kind.EQUALS) {
      levels.add(new Level(Content.PARTS, closer, null, null, null));
    } else {
      instanceType =
          level.content == Content.STATEMENT || level.content == Content.PARTS
              ? instanceTypeOf(entities)
              : instanceType;
      boolean typed = level.type != null && kind(index - 1) == Kind.WORD;
      Type inner = typed ? Typing.named(schema, tokens.get(index - 1).name()) : null;
      levels.add(new Level(Content.VALUES, closer, level.block, level.slot, inner));
    }
  }

  private void close(Token token) {
    for (int depth = levels.size() - 1; depth > 0; depth--) {
      Level level = levels.get(depth);
      if (level.closer == token.kind()) {
        if (level.block != null) {
          level.block.end = token.end();
        }
        levels.subList(depth, levels.size()).clear();
        return;
      }
    }
  }

  private @Nullable InstanceType instanceTypeOf(List<Token> names) {
    List<Entity> found = new ArrayList<>();
    for (Token name : names) {
      Entity entity = schema.entity(name.name());
      if (entity == null) {
        return null;
      }
      found.add(entity);
    }
    return found.isEmpty()
        ? null
        : found.size() == 1 ? schema.instanceType(found.get(0)) : schema.instanceType(found);
  }

  private Level top() {
    return levels.get(levels.size() - 1);
  }

  private Kind kind(int index) {
    return index < 0 || index >= tokens.size() ? Kind.END : tokens.get(index).kind();
  }
}
