package org.armature.express.internal.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.armature.express.CompiledSchema;
import org.armature.express.internal.source.SourceText;
import org.armature.schema.NamedType;

/**
 * A schema fresh from the compiler, with what the cache keeps beside it.
 *
 * @param sources the schema's own file, and then the others
 * @param imports the file in which the schema path gave each of the schemas that it needs
 * @param aliases the further names of types that it interfaces twice
 */
public record LinkedSchema(
    CompiledSchema compiled,
    List<SourceText> sources,
    Map<String, Path> imports,
    Map<String, NamedType> aliases) {}
