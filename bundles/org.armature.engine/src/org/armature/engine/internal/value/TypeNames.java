package org.armature.engine.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.NamedType;
import org.armature.schema.internal.Names;
import org.armature.schema.internal.SelectType;
import org.armature.schema.internal.Symbol;
import org.jspecify.annotations.Nullable;

/** A result of TYPEOF. Rules mostly ask whether it has a name, so it lists them only on demand. */
public final class TypeNames extends Aggregate {
  private final Types types;
  private final @Nullable Form form;
  private final List<? extends NamedType> own;
  private final List<String> simple;
  private volatile @Nullable List<String> listed;

  TypeNames(Types types, @Nullable Form form, List<? extends NamedType> own, List<String> simple) {
    super(AggregateType.Kind.SET);
    this.types = types;
    this.form = form;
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
      return form != null && form.is(entity);
    } else if (type.underlying() instanceof SelectType select) {
      return form != null ? select.selects(form) : !Collections.disjoint(select.valueTypes(), own);
    }
    return own.contains(type);
  }

  @Override
  public Symbol contains(Budget budget, Object value) {
    return Symbol.of(Tagged.plain(value) instanceof String name && has(name));
  }

  @Override
  public Aggregate align(Aggregate other) {
    return other instanceof TypeNames ? other : types.respell(other);
  }

  @Override
  public int size() {
    return names().size();
  }

  @Override
  public Object get(int position) {
    return names().get(position);
  }

  /** Its entities or defined types, the most specific first, and then its simple types. */
  public List<String> chiefNames() {
    List<String> names = new ArrayList<>();
    for (NamedType type : form == null ? own : form.leaves()) {
      names.add(type.name());
    }
    names.addAll(simple);
    return names;
  }

  private List<String> names() {
    List<String> names = listed;
    if (names == null) {
      names = new ArrayList<>(simple);
      for (NamedType type : own.isEmpty() ? own : types.schema().types()) {
        if (has(type)) {
          names.add(types.qualifiedName(type));
        }
      }
      listed = names;
    }
    return names;
  }
}
