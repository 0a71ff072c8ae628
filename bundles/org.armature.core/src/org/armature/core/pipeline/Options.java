package org.armature.core.pipeline;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings.
 *
 * @param schema an EXPRESS file or a schema's name, which overrides what files say
 * @param rules files of the user's own OCL invariants
 * @param ignored ids of rules, in which {@code *} stands for any text
 * @param structureOnly whether to evaluate no rule, and report them all as unchecked
 * @param genericMessages whether to word each EXPRESS rule by its shape, and none by the catalogue
 */
public record Options(
    @Nullable String schema,
    List<Path> schemaPath,
    List<Path> rules,
    List<String> ignored,
    @Nullable Charset encoding,
    int threads,
    boolean structureOnly,
    boolean genericMessages) {
  public static final Options DEFAULT =
      new Options(
          null,
          List.of(),
          List.of(),
          List.of(),
          null,
          Runtime.getRuntime().availableProcessors(),
          false,
          false);

  public Options withSchemas(@Nullable String newSchema, List<Path> folders) {
    return new Options(
        newSchema,
        List.copyOf(folders),
        rules,
        ignored,
        encoding,
        threads,
        structureOnly,
        genericMessages);
  }

  public Options withRules(List<Path> files, List<String> ignoredIds) {
    return new Options(
        schema,
        schemaPath,
        List.copyOf(files),
        List.copyOf(ignoredIds),
        encoding,
        threads,
        structureOnly,
        genericMessages);
  }

  public Options withEncoding(@Nullable Charset charset) {
    return new Options(
        schema, schemaPath, rules, ignored, charset, threads, structureOnly, genericMessages);
  }

  public Options withEffort(int threadCount, boolean onlyStructure) {
    return new Options(
        schema, schemaPath, rules, ignored, encoding, threadCount, onlyStructure, genericMessages);
  }

  public Options withGenericMessages(boolean generic) {
    return new Options(
        schema, schemaPath, rules, ignored, encoding, threads, structureOnly, generic);
  }
}
