package org.armature.engine.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.DefinedType;
import org.armature.schema.EnumerationType;
import org.armature.schema.InstanceType;
import org.armature.schema.InstanceTypeMap;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.Schema;
import org.armature.schema.SimpleType;
import org.armature.schema.Symbol;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * TYPEOF, and the meaning of the strings that it is compared with. The schema before the dot is not
 * compared: long forms keep the names of the short forms that they were made from, and a name means
 * one type throughout a compiled schema.
 */
public final class TypeOf {
  private static final List<String> INTEGER = List.of("INTEGER", "REAL", "NUMBER");
  private static final List<String> REAL = List.of("REAL", "NUMBER");
  private static final List<String> BOOLEAN = List.of("BOOLEAN", "LOGICAL");

  final Schema schema;
  private final Map<String, Optional<NamedType>> byName = new ConcurrentHashMap<>();
  private final Map<NamedType, String> qualifiedNames = new ConcurrentHashMap<>();
  private final InstanceTypeMap<TypeOfResult> byType =
      new InstanceTypeMap<>(type -> new TypeOfResult(this, type, type.entities(), List.of()));
  private final Map<List<?>, TypeOfResult> byValueType = new ConcurrentHashMap<>();

  /** Loops compare many values' types with one set, which need not be looked through each time. */
  private volatile @Nullable Aggregate wellSpelt;

  public TypeOf(Schema schema) {
    this.schema = schema;
  }

  /** The type that a string such as {@code SCHEMA.ENTITY} names. */
  public @Nullable NamedType named(String qualified) {
    Optional<NamedType> known = byName.get(qualified);
    if (known == null) {
      int dot = qualified.indexOf('.');
      known = Optional.ofNullable(dot <= 0 ? null : schema.type(qualified.substring(dot + 1)));
      byName.put(qualified, known);
    }
    return known.orElse(null);
  }

  public String qualifiedName(NamedType type) {
    String name = qualifiedNames.get(type);
    if (name == null) {
      name = Names.upper(String.join(".", type.module(), type.name()));
      qualifiedNames.put(type, name);
    }
    return name;
  }

  /** The aggregate with each name of a type spelt as TYPEOF spells it. */
  Aggregate respell(Aggregate strings) {
    if (strings == wellSpelt) {
      return strings;
    }
    @Nullable Object[] names = strings.toArray();
    boolean changed = false;
    for (int i = 0; i < names.length; i++) {
      NamedType type = names[i] instanceof String name ? named(name) : null;
      if (type != null && !qualifiedName(type).equals(names[i])) {
        names[i] = qualifiedName(type);
        changed = true;
      }
    }
    if (changed) {
      return ComputedAggregate.of(strings.kind(), names);
    }
    wellSpelt = strings;
    return strings;
  }

  public TypeOfResult of(InstanceType type) {
    return byType.get(type);
  }

  public TypeOfResult of(Budget budget, @Nullable Object value) {
    if (value instanceof Instance instance) {
      budget.doubtIf(!instance.type().isKnown());
      return of(instance.type());
    }
    Type tag = value instanceof TaggedValue tagged ? tagged.type() : null;
    List<String> simple = simpleNames(tag, TaggedValue.plain(value));
    List<?> key = tag == null ? simple : List.of(tag, simple);
    TypeOfResult names = byValueType.get(key);
    if (names == null) {
      List<NamedType> own = new ArrayList<>();
      for (Type next = tag; next instanceof NamedType named; ) {
        own.add(named);
        next = named instanceof DefinedType defined ? defined.base() : null;
      }
      TypeOfResult made = new TypeOfResult(this, null, own, simple);
      names = Objects.requireNonNullElse(byValueType.putIfAbsent(key, made), made);
    }
    return names;
  }

  private static List<String> simpleNames(@Nullable Type tag, @Nullable Object value) {
    Type base = tag == null ? null : tag.underlying();
    SimpleType.Kind kind = base instanceof SimpleType simple ? simple.kind() : null;
    if (value instanceof Number) {
      return value instanceof Long && kind != SimpleType.Kind.REAL ? INTEGER : REAL;
    } else if (value instanceof String) {
      return List.of("STRING");
    } else if (value instanceof Expr.Bits) {
      return List.of("BINARY");
    } else if (Logic.isLogical(value) && !(base instanceof EnumerationType)) {
      return value == Symbol.UNKNOWN ? List.of("LOGICAL") : BOOLEAN;
    } else if (value instanceof Aggregate aggregate) {
      AggregateType.Kind own = aggregate.kind();
      return aggregate.isSet() ? List.of("SET", "BAG") : List.of(own == null ? "LIST" : own.name());
    }
    return List.of();
  }
}
