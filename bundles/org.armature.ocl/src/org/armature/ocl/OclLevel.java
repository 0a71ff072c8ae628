package org.armature.ocl;

import java.util.function.Supplier;
import org.armature.schema.Schema;
import org.armature.validation.rules.CheckContext;
import org.armature.validation.rules.UniqueCheck;
import org.jspecify.annotations.Nullable;

/**
 * One population that OCL can reach: a file's own, or its ARM view.
 *
 * @param check gives the population with its structure checked; called only if it is needed
 * @param derived evaluates derived attributes; null if the schema has none
 */
public record OclLevel(
    Schema schema, Supplier<CheckContext> check, UniqueCheck.@Nullable Reader derived) {}
