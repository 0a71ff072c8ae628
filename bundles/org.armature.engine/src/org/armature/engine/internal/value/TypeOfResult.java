package org.armature.engine.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armature.express.program.Lazy;
import org.armature.schema.AggregateType;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.NamedType;
import org.armature.schema.Names;
import org.armature.schema.SelectType;
import org.armature.schema.Symbol;
import org.jspecify.annotations.Nullable;

/** A result of TYPEOF. Rules mostly ask whether it has a name, so it lists them only on demand. */
public final class TypeOfResult extends Aggregate {
  private final TypeOf types;
  private final @Nullable InstanceType instanceType;
  private final List<? extends NamedType> own;
  private final List<String> simple;
  private final Lazy<List<String>> listed = new Lazy<>(this::list);

  TypeOfResult(
      TypeOf types,
      @Nullable InstanceType instanceType,
      List<? extends NamedType> own,
      List<String> simple) {
    super(AggregateType.Kind.SET);
    this.types = types;
    this.instanceType = instanceType;
    this.own = own;
    this.simple = simple;
  }

  public boolean has(String name) {
    NamedType type = types.named(name);
    return type == null ? simple.contains(Names.upper(name)) : has(type);
  }

  /** A value is also of every select that can hold it. */
  public boolean has(NamedType type) {
    if (type instanceof Entity entity) {
      return instanceType != null && instanceType.is(entity);
    } else if (type.underlying() instanceof SelectType select) {
      return instanceType != null
          ? select.selects(instanceType)
          : !Collections.disjoint(select.valueTypes(), own);
    }
    return own.contains(type);
  }

  @Override
  public Symbol contains(Budget budget, Object value) {
    return Symbol.of(TaggedValue.plain(value) instanceof String name && has(name));
  }

  @Override
  public Aggregate align(Aggregate other) {
    return other instanceof TypeOfResult ? other : types.respell(other);
  }

  @Override
  public int size() {
    return listed.get().size();
  }

  @Override
  public Object get(int position) {
    return listed.get().get(position);
  }

  /** Its entities or defined types, the most specific first, and then its simple types. */
  public List<String> chiefNames() {
    List<String> names = new ArrayList<>();
    for (NamedType type : instanceType == null ? own : instanceType.leaves()) {
      names.add(type.name());
    }
    names.addAll(simple);
    return names;
  }

  private List<String> list() {
    List<String> names = new ArrayList<>(simple);
    for (NamedType type : own.isEmpty() ? own : types.schema.types()) {
      if (has(type)) {
        names.add(types.qualifiedName(type));
      }
    }
    return names;
  }
}
