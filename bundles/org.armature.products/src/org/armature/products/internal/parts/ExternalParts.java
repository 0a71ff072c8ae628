package org.armature.products.internal.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.armature.io.Failures;
import org.armature.schema.Names;
import org.armature.step.FileLocation;
import org.armature.step.FileReference;
import org.jspecify.annotations.Nullable;

/** Follows references to other files, and puts what those hold in the place of each stub. */
public final class ExternalParts {
  /** Reads the parts of a file that a reference leads to. */
  public interface Reader {
    FileParts read(Path file) throws IOException;
  }

  private final Reader reader;
  private final Path top;
  private final Map<Path, Optional<Offer>> files = new HashMap<>();
  private final Set<String> errors = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** What stands for a part: the first stub that has led to it, or else the part itself. */
  private final Map<Part, Part> standIns = new HashMap<>();

  private ExternalParts(Path file, Reader reader) {
    this.reader = reader;
    top = FileLocation.identity(file.toAbsolutePath().resolveSibling(""));
  }

  /** As in {@code check}, no reference leads out of the first file's folder. */
  public static PartGraph follow(Path file, FileParts own, Reader reader) {
    ExternalParts assembly = new ExternalParts(file, reader);
    assembly.files.put(FileLocation.identity(file), Optional.of(assembly.noted(file, own)));
    Set<Part> reached = new LinkedHashSet<>();
    own.parts().forEach(part -> reached.add(assembly.resolve(part)));
    Deque<Part> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      List<Usage> usages = open.remove().usages;
      usages.replaceAll(usage -> usage.of(assembly.resolve(usage.child())));
      usages.stream().map(Usage::child).filter(reached::add).forEach(open::add);
    }
    return new PartGraph(
        file, List.copyOf(reached), List.copyOf(assembly.errors), List.copyOf(assembly.notes));
  }

  private Offer noted(Path file, FileParts parts) {
    errors.addAll(parts.errors());
    parts.notes().forEach(note -> notes.add(file + ": " + note));
    return new Offer(file, parts);
  }

  /** A file may only pass a part on to a third, so this follows a chain. */
  private Part resolve(Part stub) {
    Set<Part> chain = new HashSet<>();
    Part last = stub;
    while (chain.add(last) && !standIns.containsKey(last)) {
      // A part may name the file that it is in, which ends the chain too.
      Part next = Objects.requireNonNullElse(definition(last), last);
      if (next != last && chain.contains(next)) {
        errors.add(
            last.file() + ": the references for " + stub.label().title() + " lead in a circle");
        last.unresolved = true;
      } else {
        last = next;
      }
    }
    Part standIn = standIns.getOrDefault(last, stub);
    if (!standIns.containsKey(last) && last != stub) {
      stub.adopt(last);
    }
    chain.forEach(link -> standIns.put(link, standIn));
    return standIn;
  }

  /** The part that another file holds for a stub; null if it is none, or that cannot be found. */
  private @Nullable Part definition(Part stub) {
    String name = stub.label().file();
    if (name == null || !FileReference.isStep(name) || !stub.usages.isEmpty()) {
      return null;
    }
    FileLocation location = FileLocation.find(stub.file(), name, top, sought -> {});
    Path file = location.file();
    Offer other =
        file == null
            ? null
            : files.computeIfAbsent(FileLocation.identity(file), key -> read(file)).orElse(null);
    Part found = other == null ? null : other.choose(stub);
    if (found != null && !found.label().shortName().equalsIgnoreCase(stub.label().shortName())) {
      notes.add(
          "%s: %s is taken to be %s, which is all that %s holds."
              .formatted(stub.file(), stub.label().title(), found.label().title(), name));
    } else if (found == null) {
      stub.unresolved = true;
      String cause =
          switch (location.trouble()) {
            case MISSING -> "is missing";
            case OUTSIDE -> "lies outside the assembly's folder";
            default -> other == null ? "cannot be read" : "holds no such part";
          };
      notes.add(
          "%s: the content of %s is left out, as %s %s."
              .formatted(stub.file(), stub.label().title(), name, cause));
    }
    return found;
  }

  private Optional<Offer> read(Path file) {
    try {
      return Optional.of(noted(file, reader.read(file)));
    } catch (IOException e) {
      errors.add(Failures.describe(e));
      return Optional.empty();
    }
  }

  /** The parts of a file, as stubs look for them. */
  private static final class Offer {
    private final Map<String, List<Part>> byId = new HashMap<>();
    private final List<Part> tops;

    Offer(Path file, FileParts content) {
      List<Part> roots = new PartGraph(file, content.parts(), List.of(), List.of()).roots();
      tops = roots.stream().filter(part -> part.isPhysical() && !part.stock).toList();
      Stream.concat(roots.stream(), content.parts().stream())
          .forEach(part -> byId.computeIfAbsent(idOf(part), id -> new ArrayList<>(2)).add(part));
    }

    /** Some systems write it in another case. */
    private static String idOf(Part part) {
      return Names.lower(part.label().shortName());
    }

    /** The part with the stub's id; else the only root. */
    @Nullable Part choose(Part stub) {
      return byId.getOrDefault(idOf(stub), List.of()).stream()
          .min(
              Comparator.comparing(
                      (Part part) ->
                          !Objects.equals(part.label().version(), stub.label().version()))
                  .thenComparing(part -> part.usages.isEmpty() && part.unit.symbol() == null))
          .orElse(tops.size() == 1 ? tops.get(0) : null);
    }
  }
}
