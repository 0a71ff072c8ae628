package org.armature.validation.internal.ocl;

import java.util.function.Supplier;
import org.armature.schema.internal.Schema;
import org.armature.validation.internal.Check;
import org.armature.validation.internal.structure.UniqueCheck;
import org.jspecify.annotations.Nullable;

/**
 * One population that users' OCL can reach: a file's own, or its ARM view.
 *
 * @param check gives the population with its structure checked; called only if it is needed
 * @param derived evaluates derived attributes; null if the schema has none
 */
public record Scope(Schema schema, Supplier<Check> check, UniqueCheck.@Nullable Reader derived) {}
