package org.armature.engine.internal.explain;

import java.util.List;
import org.armature.schema.data.Instance;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Why a rule is false.
 *
 * @param culprit the first instance that the rule singled out, if it did so
 */
public record FailureExplanation(
    String message, List<Finding.Evidence> evidence, @Nullable Instance culprit) {}
