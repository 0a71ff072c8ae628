package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.plan.Bodies;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.InstanceTypeMap;
import org.armature.engine.internal.value.TaggedValue;
import org.armature.engine.internal.value.UnfinishedException;
import org.armature.express.program.DeclaredType;
import org.armature.express.program.Expr;
import org.armature.schema.AggregateType;
import org.armature.schema.Attribute;
import org.armature.schema.Entity;
import org.armature.schema.InstanceType;
import org.armature.schema.Slot;
import org.armature.schema.Type;
import org.armature.schema.data.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Compiles attribute and group qualifiers. Each finds out once what it means for an instance type.
 */
final class AttributeCompiler {
  private final ProgramCompiler compiler;
  private final Map<Attribute, Formula> derivations = new IdentityHashMap<>();

  AttributeCompiler(ProgramCompiler compiler) {
    this.compiler = compiler;
  }

  /**
   * Takes an {@link Expr.AttributeOf} or an {@link Expr.AttributeNamed}.
   *
   * @param tagged whether the value should carry its type
   */
  Node access(Expr expr, VariableChain scope, boolean tagged) {
    Expr target = Exprs.operands(expr).get(0);
    Entity group = target instanceof Expr.Group qualifier ? qualifier.entity() : null;
    Node holder =
        compiler.compile(
            target instanceof Expr.Group qualifier ? qualifier.target() : target, scope);
    return new Access(holder, group, expr, tagged);
  }

  static Node group(Node target, Entity entity) {
    return new Node() {
      @Override
      public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
        if (!(target.eval(cx, frame) instanceof Instance instance)) {
          return null;
        } else if (instance.type().is(entity)) {
          return instance;
        } else if (!instance.type().isKnown()) {
          cx.doubt();
        }
        return null;
      }
    };
  }

  /**
   * The declaration that a qualifier names in an instance type, or null if the instance type has
   * none.
   */
  static @Nullable Attribute meant(Expr access, InstanceType instanceType) {
    if (access instanceof Expr.AttributeOf known) {
      return instanceType.is(known.attribute().root().owner()) ? known.attribute() : null;
    }
    Expr.AttributeNamed named = (Expr.AttributeNamed) access;
    Attribute found =
        named.target() instanceof Expr.Group group ? group.entity().attribute(named.name()) : null;
    for (int i = 0; found == null && i < instanceType.leaves().size(); i++) {
      found = instanceType.leaves().get(i).attribute(named.name());
    }
    return found;
  }

  /** The entity whose instances an inverse attribute lists. */
  static Entity userOf(Attribute inverse) {
    Type type =
        inverse.type() instanceof AggregateType aggregate ? aggregate.element() : inverse.type();
    return type instanceof Entity entity
        ? entity
        : Objects.requireNonNull(inverse.inverseOf()).owner();
  }

  private AttributeReader reader(InstanceType instanceType, @Nullable Attribute attribute) {
    if (attribute == null) {
      return new AttributeReader.Absent(instanceType, !instanceType.isKnown());
    }
    Attribute specific = attribute.root();
    for (Entity entity : instanceType.entities()) {
      for (Attribute declaration : entity.attributes()) {
        if (declaration.root() == attribute.root()
            && (declaration.kind() != Attribute.Kind.EXPLICIT
                || specific.kind() == Attribute.Kind.EXPLICIT)) {
          specific = declaration;
        }
      }
    }
    Expr derivation = compiler.program.derivation(specific);
    if (derivation != null) {
      boolean costly = Exprs.any(derivation, AttributeCompiler::isCostly);
      return new AttributeReader.Derived(
          instanceType, specific, derivation(specific, derivation), costly);
    } else if (specific.inverseOf() != null) {
      return new AttributeReader.Inverse(
          instanceType, specific, new Role(compiler, userOf(specific), specific.inverseOf()));
    } else if (specific.kind() != Attribute.Kind.EXPLICIT) {
      throw new UnfinishedException("the schema has a flaw in the declaration of " + specific);
    }
    Slot slot = instanceType.slot(specific);
    return slot == null
        ? new AttributeReader.Absent(instanceType, true)
        : explicit(instanceType, slot, specific);
  }

  private static boolean isCostly(Expr expr) {
    return expr instanceof Expr.Query
        || expr instanceof Expr.Construct
        || expr instanceof Expr.Call call && Bodies.isCostly(call.function());
  }

  private AttributeReader explicit(InstanceType instanceType, Slot slot, Attribute declaration) {
    AttributeReader stored = new AttributeReader.Explicit(instanceType, slot, compiler.schema);
    DeclaredType dependent = compiler.program.dependentType(declaration);
    if (dependent == null) {
      return stored;
    }
    Node value =
        new Node() {
          @Override
          public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
            return stored.read(cx, (Instance) Objects.requireNonNull(frame[VariableChain.LINK]));
          }
        };
    VariableChain scope = VariableChain.of(declaration.owner());
    Formula indexed = new Formula(AggregateCoercion.of(compiler, value, dependent, scope), scope);
    DeclaredType.Aggregate aggregate = StaticTypes.aggregate(dependent);
    boolean array = aggregate != null && aggregate.kind() == AggregateType.Kind.ARRAY;
    return array ? new AttributeReader.Derived(instanceType, declaration, indexed, false) : stored;
  }

  private Formula derivation(Attribute attribute, Expr expr) {
    Formula formula = derivations.get(attribute);
    if (formula == null) {
      VariableChain scope = VariableChain.of(attribute.owner());
      DeclaredType type = compiler.program.dependentType(attribute);
      type = type == null ? new DeclaredType.Plain(attribute.type()) : type;
      formula = new Formula(compiler.assigned(expr, type, scope), scope);
      derivations.put(attribute, formula);
    }
    return formula;
  }

  private final class Access extends Node {
    private final Node holder;
    private final @Nullable Entity group;
    private final Expr expr;
    private final boolean tagged;
    private final InstanceTypeMap<AttributeReader> readers = new InstanceTypeMap<>();

    /** Most qualifiers meet one type only. A reader's fields are final, so this needs no lock. */
    private @Nullable AttributeReader first;

    Access(Node holder, @Nullable Entity group, Expr expr, boolean tagged) {
      this.holder = holder;
      this.group = group;
      this.expr = expr;
      this.tagged = tagged;
    }

    @Override
    public @Nullable Object eval(ThreadState cx, @Nullable Object[] frame) {
      if (holder.eval(cx, frame) instanceof Instance instance) {
        AttributeReader reader = readerOf(instance.type());
        Object value = reader.read(cx, instance);
        return tagged ? TaggedValue.of(reader.type, value) : value;
      }
      return null;
    }

    @Override
    int size(ThreadState cx, @Nullable Object[] frame, int enough) {
      return holder.eval(cx, frame) instanceof Instance instance
          ? readerOf(instance.type()).size(cx, instance)
          : -1;
    }

    private AttributeReader readerOf(InstanceType instanceType) {
      AttributeReader reader = first;
      if (reader == null || reader.instanceType != instanceType) {
        reader = readers.get(instanceType);
      }
      return reader != null ? reader : learn(instanceType);
    }

    private AttributeReader learn(InstanceType instanceType) {
      synchronized (compiler) {
        AttributeReader reader =
            readers.put(
                instanceType,
                reader(
                    instanceType,
                    group == null || instanceType.is(group) ? meant(expr, instanceType) : null));
        first = first == null ? reader : first;
        return reader;
      }
    }
  }
}
