package org.armature.schema.ecore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.armature.schema.internal.EcoreNames;
import org.armature.schema.internal.ExpressDetail;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreEList;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * The references that lead to one object. They are noted as they are made, so they are known even
 * for objects that stand in no resource, and no stored attribute needs an opposite.
 */
public final class BackReferences {
  /** An object, and the feature through which it refers. */
  public record Use(EObject source, EReference feature) {}

  /** An object that knows which others refer to it, as EXPRESS's inverse attributes require. */
  public interface Holder {
    BackReferences backReferences();
  }

  private static final AtomicLong MADE = new AtomicLong();

  private final long serial = MADE.getAndIncrement();
  private @Nullable List<Use> uses;

  /** Orders objects by when they were made: in memory, that is what makes one the earlier. */
  public static long serial(EObject object) {
    return object instanceof Holder holder ? holder.backReferences().serial : Long.MAX_VALUE;
  }

  /** Notes the references that a change to an object has made. */
  public static void note(Notification change) {
    if (change.getFeature() instanceof EReference feature
        && change.getNotifier() instanceof EObject source) {
      Object added = change.getNewValue();
      for (Object target :
          added instanceof Collection<?> many ? many : Collections.singleton(added)) {
        if (target instanceof Holder holder) {
          holder.backReferences().add(new Use(source, feature));
        }
      }
    }
  }

  private synchronized void add(Use use) {
    if (uses == null) {
      uses = new ArrayList<>(2);
    }
    uses.add(use);
  }

  /**
   * The references to an object, in the order in which they were made. For an object in a resource,
   * those from objects that stand in none do not count: these have been deleted.
   */
  public static List<Use> to(EObject target) {
    List<Use> found = new ArrayList<>();
    if (target instanceof Holder holder) {
      for (Use use : holder.backReferences().current(target)) {
        if (target.eResource() == null || use.source.eResource() != null) {
          found.add(use);
        }
      }
    }
    return found;
  }

  private synchronized List<Use> current(EObject target) {
    if (uses == null) {
      return List.of();
    }
    Set<Use> seen = new HashSet<>();
    uses.removeIf(use -> !seen.add(use) || !refers(use, target));
    return List.copyOf(uses);
  }

  private static boolean refers(Use use, EObject target) {
    Object value = use.source.eGet(use.feature, false);
    return value instanceof InternalEList<?> many ? many.basicContains(target) : value == target;
  }

  /** The value of a many-valued inverse attribute. Generated getters call this. */
  public static <T> EList<T> inverse(InternalEObject target, EStructuralFeature inverse) {
    String role = ExpressDetail.INVERSE_OF.required(inverse);
    Object[] sources =
        to(target).stream()
            .filter(
                use -> inverse.getEType().isInstance(use.source) && role.equals(role(use.feature)))
            .map(Use::source)
            .toArray();
    return new EcoreEList.UnmodifiableEList<>(target, inverse, sources.length, sources);
  }

  private static String role(EReference feature) {
    return ExpressDetail.ENTITY.of(feature.getEContainingClass())
        + "."
        + EcoreNames.attribute(feature);
  }
}
