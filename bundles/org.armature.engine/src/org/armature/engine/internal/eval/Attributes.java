package org.armature.engine.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.armature.engine.internal.plan.Bodies;
import org.armature.engine.internal.plan.Exprs;
import org.armature.engine.internal.value.FormTable;
import org.armature.engine.internal.value.Tagged;
import org.armature.engine.internal.value.Unfinished;
import org.armature.express.internal.code.DeclaredType;
import org.armature.express.internal.code.Expr;
import org.armature.schema.internal.AggregateType;
import org.armature.schema.internal.Attribute;
import org.armature.schema.internal.Entity;
import org.armature.schema.internal.Form;
import org.armature.schema.internal.Slot;
import org.armature.schema.internal.Type;
import org.armature.schema.internal.data.Instance;
import org.jspecify.annotations.Nullable;

/** Compiles attribute and group qualifiers. Each finds out once what it means for a form. */
final class Attributes {
  private final Compiler compiler;
  private final Map<Attribute, Formula> derivations = new IdentityHashMap<>();

  Attributes(Compiler compiler) {
    this.compiler = compiler;
  }

  /**
   * Takes an {@link Expr.AttributeOf} or an {@link Expr.AttributeNamed}.
   *
   * @param tagged whether the value should carry its type
   */
  Node access(Expr expr, Scope scope, boolean tagged) {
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
      public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
        if (!(target.eval(cx, frame) instanceof Instance instance)) {
          return null;
        } else if (instance.form().is(entity)) {
          return instance;
        } else if (!instance.form().isKnown()) {
          cx.doubt();
        }
        return null;
      }
    };
  }

  /** The declaration that a qualifier names in a form, or null if the form has none. */
  static @Nullable Attribute meant(Expr access, Form form) {
    if (access instanceof Expr.AttributeOf known) {
      return form.is(known.attribute().root().owner()) ? known.attribute() : null;
    }
    Expr.AttributeNamed named = (Expr.AttributeNamed) access;
    Attribute found =
        named.target() instanceof Expr.Group group ? group.entity().attribute(named.name()) : null;
    for (int i = 0; found == null && i < form.leaves().size(); i++) {
      found = form.leaves().get(i).attribute(named.name());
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

  private Reader reader(Form form, @Nullable Attribute attribute) {
    if (attribute == null) {
      return new Reader.Absent(form, !form.isKnown());
    }
    Attribute specific = attribute.root();
    for (Entity entity : form.entities()) {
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
      boolean costly = Exprs.any(derivation, Attributes::isCostly);
      return new Reader.Derived(form, specific, derivation(specific, derivation), costly);
    } else if (specific.inverseOf() != null) {
      return new Reader.Inverse(
          form, specific, new Role(compiler, userOf(specific), specific.inverseOf()));
    } else if (specific.kind() != Attribute.Kind.EXPLICIT) {
      throw new Unfinished("the schema has a flaw in the declaration of " + specific);
    }
    Slot slot = form.slot(specific);
    return slot == null ? new Reader.Absent(form, true) : explicit(form, slot, specific);
  }

  private static boolean isCostly(Expr expr) {
    return expr instanceof Expr.Query
        || expr instanceof Expr.Construct
        || expr instanceof Expr.Call call && Bodies.isCostly(call.function());
  }

  private Reader explicit(Form form, Slot slot, Attribute declaration) {
    Reader stored = new Reader.Explicit(form, slot, compiler.schema);
    DeclaredType dependent = compiler.program.dependentType(declaration);
    if (dependent == null) {
      return stored;
    }
    Node value =
        new Node() {
          @Override
          public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
            return stored.read(cx, (Instance) Objects.requireNonNull(frame[Scope.LINK]));
          }
        };
    Scope scope = Scope.of(declaration.owner());
    Formula indexed = new Formula(Conversion.of(compiler, value, dependent, scope), scope);
    DeclaredType.Aggregate aggregate = StaticTypes.aggregate(dependent);
    boolean array = aggregate != null && aggregate.kind() == AggregateType.Kind.ARRAY;
    return array ? new Reader.Derived(form, declaration, indexed, false) : stored;
  }

  private Formula derivation(Attribute attribute, Expr expr) {
    Formula formula = derivations.get(attribute);
    if (formula == null) {
      Scope scope = Scope.of(attribute.owner());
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
    private final FormTable<Reader> readers = new FormTable<>();

    /** Most qualifiers meet one form only. A reader's fields are final, so this needs no lock. */
    private @Nullable Reader first;

    Access(Node holder, @Nullable Entity group, Expr expr, boolean tagged) {
      this.holder = holder;
      this.group = group;
      this.expr = expr;
      this.tagged = tagged;
    }

    @Override
    public @Nullable Object eval(Context cx, @Nullable Object[] frame) {
      if (holder.eval(cx, frame) instanceof Instance instance) {
        Reader reader = readerOf(instance.form());
        Object value = reader.read(cx, instance);
        return tagged ? Tagged.of(reader.type, value) : value;
      }
      return null;
    }

    @Override
    int size(Context cx, @Nullable Object[] frame, int enough) {
      return holder.eval(cx, frame) instanceof Instance instance
          ? readerOf(instance.form()).size(cx, instance)
          : -1;
    }

    private Reader readerOf(Form form) {
      Reader reader = first;
      if (reader == null || reader.form != form) {
        reader = readers.get(form);
      }
      return reader != null ? reader : learn(form);
    }

    private Reader learn(Form form) {
      synchronized (compiler) {
        Reader reader =
            readers.put(
                form, reader(form, group == null || form.is(group) ? meant(expr, form) : null));
        first = first == null ? reader : first;
        return reader;
      }
    }
  }
}
