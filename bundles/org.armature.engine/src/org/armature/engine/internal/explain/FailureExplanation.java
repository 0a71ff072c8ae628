package org.armature.engine.internal.explain;

import java.util.List;
import org.armature.schema.data.Instance;
import org.armature.validation.Finding;
import org.jspecify.annotations.Nullable;

/**
 * Why a rule is false.
 *
 * @param inWords whether the message is a sentence, and not a quotation of the rule
 * @param culprit the first instance that the rule singled out, if it did so
 */
public record FailureExplanation(
    String message, boolean inWords, List<Finding.Evidence> evidence, @Nullable Instance culprit) {}
