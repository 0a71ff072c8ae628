package org.armature.schema.ecore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.armature.schema.InstanceType;
import org.armature.schema.data.Instance;
import org.armature.schema.data.Values;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns objects into instances, and with them every object that they lead to. */
public final class ObjectReader {
  /** A resource that knows what its objects are called in their file. */
  public interface Naming {
    /** A new opaque instance with the object's name, if it has one. */
    Instance newInstance(EObject object);
  }

  private final Metamodel metamodel;
  private final Function<EObject, Instance> newInstance;
  private final Map<EObject, Instance> instances = new IdentityHashMap<>();
  private final List<EObject> objects = new ArrayList<>();
  private int filled;

  /**
   * @param newInstance makes the opaque instance for an object, with its name and place
   */
  public ObjectReader(Metamodel metamodel, Function<EObject, Instance> newInstance) {
    this.metamodel = metamodel;
    this.newInstance = newInstance;
  }

  /** A new opaque instance, with the name that the object's resource has for it. */
  public static Instance namedInstance(EObject object) {
    return object.eResource() instanceof Naming naming
        ? naming.newInstance(object)
        : new Instance(Instance.UNNUMBERED);
  }

  /**
   * Whether an object stands for an instance, and not for a value or for another model's element.
   */
  public boolean isInstance(EObject object) {
    return !object.eIsProxy() && metamodel.instanceType(object.eClass()) != null;
  }

  /** The instance for an object. It has no values until {@link #fill} has been called. */
  public Instance instance(EObject object) {
    return instances.computeIfAbsent(
        object,
        key -> {
          objects.add(object);
          return newInstance.apply(object);
        });
  }

  /** Every object met so far, in that order. The list grows while {@link #fill} runs. */
  public List<EObject> objects() {
    return Collections.unmodifiableList(objects);
  }

  /** Reads the values of every object met so far, and of all that these lead to. */
  public void fill() {
    for (; filled < objects.size(); filled++) {
      EObject object = objects.get(filled);
      InstanceType type = Objects.requireNonNull(metamodel.instanceType(object.eClass()));
      instance(object).define(type, metamodel.values(object, type, this::reference));
    }
  }

  private Object reference(EObject target) {
    return isInstance(target)
        ? instance(target)
        : new Values.Unresolved(EcoreUtil.getURI(target).toString());
  }
}
