package org.armature.express.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.express.SourceText;
import org.armature.schema.NamedType;

/**
 * What a schema was compiled from, and what must be kept beside its dictionary.
 *
 * @param sources the schema's own file, and then the others
 * @param imports the file in which the schema path gave each of the schemas that it needs
 * @param aliases the names that its interfaces give to types
 */
public record CacheInputs(
    List<SourceText> sources, Map<String, Path> imports, Map<String, NamedType> aliases) {}
