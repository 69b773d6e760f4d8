package hubbub.files.graphs.containers;

import hubbub.files.graphs.GraphFileException;
import hubbub.files.graphs.ReadOptions;
import hubbub.files.graphs.Setting;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.formats.Formats;
import hubbub.files.graphs.input.ReadReport;
import hubbub.files.graphs.input.Source;
import hubbub.files.graphs.input.TextFile;
import hubbub.files.graphs.input.Words;
import hubbub.files.graphs.table.NodeTables;
import hubbub.network.traversal.Cancellation;
import hubbub.text.Texts;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of any kind. Of a container's parts it takes the first that holds a network, and
 * lets the others name and place the nodes.
 */
public final class Containers {
  /** How many parts of one file are looked at, so that a huge archive is not searched for hours. */
  private static final int MOST_TRIED = 200;

  private final DoubleConsumer progress;
  private int tried;

  public Containers(DoubleConsumer progress) {
    this.progress = progress;
  }

  /** Returns the builder that was filled: the given one, or that of a part. */
  public GraphBuilder read(Source source, GraphBuilder builder) throws IOException {
    return read(Part.file("", report -> source), builder, 0);
  }

  private GraphBuilder read(Part part, GraphBuilder builder, int depth) throws IOException {
    builder.checkDepth(depth);
    ReadReport report = builder.report;
    try {
      if (part.square() != null) {
        part.square().fill(builder);
        builder.finish();
        return builder;
      }
      Source source = part.loader().load(report);
      return switch (Signatures.of(source, report)) {
        case TEXT -> {
          builder.format = Formats.read(text(source, builder, progress), builder);
          builder.finish();
          yield builder;
        }
        case NUMPY -> choose(new NumpyArray(source, report).parts(""), builder, depth);
        case MATLAB -> choose(MatlabFile.parts(source, builder), builder, depth);
        case TAR ->
            choose(
                Archives.parts(Archives.tarMembers(source, report), source, report),
                builder,
                depth);
        case ZIP -> readZip(source, builder, depth);
      };
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) {
      throw damaged(e, report);
    }
  }

  private static TextFile text(Source source, GraphBuilder builder, DoubleConsumer progress)
      throws IOException {
    return new TextFile(source, builder.report, builder.options, builder.limits, progress);
  }

  private GraphBuilder readZip(Source source, GraphBuilder builder, int depth) throws IOException {
    ReadReport report = builder.report;
    try (SeekableByteChannel channel = source.channel(report);
        ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      Map<String, Source> members = Archives.members(zip, source, report);
      if (!Workbook.isOne(members.keySet(), report)) {
        return choose(Archives.parts(members, source, report), builder, depth);
      }
      try (ReadableWorkbook book = Workbook.open(source, members, builder)) {
        return choose(Workbook.parts(book, source), builder, depth);
      }
    }
  }

  /**
   * The refusal for whatever a library throws at a damaged file, unless it only wraps one of ours.
   */
  static RuntimeException damaged(Exception failure, ReadReport report) {
    Cancellation.check();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof GraphFileException refusal) {
        return refusal;
      }
    }
    return report.at(0).refusal("damaged");
  }

  private GraphBuilder choose(List<Part> parts, GraphBuilder outer, int depth) throws IOException {
    List<Part> candidates = parts.stream().filter(Part::mayBeNetwork).toList();
    String stated = outer.options.get(Setting.PART).orElse("").strip();
    List<Part> order =
        stated.isEmpty()
            ? candidates.stream().sorted(Comparator.comparingInt(part -> -part.promise())).toList()
            : List.of(named(stated, candidates, outer.report));
    Map<Part, GraphFileException> refused = new LinkedHashMap<>();
    for (Part part : order) {
      if (++tried > MOST_TRIED) {
        break;
      }
      GraphBuilder inner =
          builderFor(part, outer, outer.options.with(Setting.PART, rest(stated, part)));
      try {
        GraphBuilder filled = read(part, inner, depth + 1);
        describe(filled, part, parts, refused, outer);
        return filled;
      } catch (GraphFileException refusal) {
        // A broken network is to be mended, not quietly replaced by a lesser part.
        boolean begun =
            inner.report.line() > 0
                && (inner.nodes.count() > 0 || inner.convention == GraphBuilder.Convention.MATRIX);
        if (refusal.isOverLimit() || order.size() == 1 || (part.isNamedAsLinks() && begun)) {
          throw refusal;
        }
        refused.put(part, refusal);
      }
    }
    if (refused.isEmpty()) {
      throw outer.report.at(0).refusal("no-part");
    }
    GraphFileException first = refused.values().iterator().next();
    throw outer
        .report
        .at(0)
        .refusal(
            first.setting().orElse(null),
            "no-usable-part",
            ReadReport.listed(names(order)),
            ReadReport.whole(outer.report.within(first).replaceFirst("\\.$", "")));
  }

  private static GraphBuilder builderFor(Part part, GraphBuilder outer, ReadOptions options) {
    return new GraphBuilder(outer.report.inside(part.name()), part.options(options), outer.limits);
  }

  /** By name, by name without folders, or by number from 1. */
  private static Part named(String stated, List<Part> parts, ReadReport report) {
    long number = Words.count(stated);
    return parts.stream()
        .filter(part -> stated.equalsIgnoreCase(part.name()) || rest(stated, part) != null)
        .findFirst()
        .or(
            () ->
                parts.stream()
                    .filter(part -> stated.equalsIgnoreCase(part.shortName()))
                    .findFirst())
        .or(
            () ->
                number >= 1 && number <= parts.size()
                    ? Optional.of(parts.get((int) number - 1))
                    : Optional.empty())
        .orElseThrow(
            () ->
                report.refusal(
                    Setting.PART, "no-such-part", stated, ReadReport.listed(names(parts))));
  }

  /** What "book.xlsx:Links" says about the inside of book.xlsx. */
  private static @Nullable String rest(String stated, Part part) {
    String start = part.name() + ":";
    return stated.startsWith(start) && stated.length() > start.length()
        ? stated.substring(start.length())
        : null;
  }

  private static List<String> names(List<Part> parts) {
    return parts.stream().map(Part::name).toList();
  }

  /** Adds what the other parts say about the nodes, and says which part was taken. */
  private void describe(
      GraphBuilder filled,
      Part taken,
      List<Part> parts,
      Map<Part, GraphFileException> refused,
      GraphBuilder outer) {
    List<Part> others = new ArrayList<>();
    NodeTables tables = new NodeTables(filled);
    for (Part part :
        parts.stream().sorted(Comparator.comparing(part -> !part.isNamedAsNodes())).toList()) {
      if (!part.equals(taken) && !addsNodes(part, tables, outer) && part.mayBeNetwork()) {
        others.add(part);
      }
    }
    ReadReport report = filled.report.at(0);
    List<String> inner = List.copyOf(filled.parts);
    filled.parts.clear();
    parts.stream()
        .filter(part -> part.equals(taken) || others.contains(part))
        .map(Part::name)
        .filter(name -> !name.isEmpty())
        .forEach(filled.parts::add);
    inner.forEach(name -> filled.parts.add(taken.name() + ":" + name));
    if (!others.isEmpty()) {
      report.add(
          Setting.PART,
          "part-" + Texts.id(taken.kind()),
          taken.name(),
          ReadReport.listed(names(others)));
    } else if (!taken.name().isEmpty()) {
      report.add(null, "only-part", taken.name());
    }
    refused.entrySet().stream()
        .filter(entry -> others.contains(entry.getKey()))
        .findFirst()
        .ifPresent(
            entry ->
                report.add(
                    null, "passed-over", ReadReport.whole(outer.report.within(entry.getValue()))));
    if (taken.shortName().startsWith("weights.txt")
        && parts.stream().anyMatch(part -> part.shortName().startsWith("centres.txt"))
        && !filled.links.isSymmetric()) {
      report.note("virtual-brain");
    }
  }

  private boolean addsNodes(Part part, NodeTables tables, GraphBuilder outer) {
    if (part.square() != null || tables.isComplete() || ++tried > MOST_TRIED) {

      return false;
    }
    GraphBuilder scratch = builderFor(part, outer, ReadOptions.DETECT);
    try {
      return tables.add(
          text(part.loader().load(scratch.report), scratch, fraction -> {}),
          scratch,
          part.name(),
          part.isNamedAsNodes());
    } catch (GraphFileException | IOException e) {
      Cancellation.check();
      if (e instanceof GraphFileException refusal && refusal.isOverLimit()) {
        throw refusal;
      }
      if (part.isNamedAsNodes()) {
        tables.noteUnused(part.name());
      }
      return false;
    }
  }
}
