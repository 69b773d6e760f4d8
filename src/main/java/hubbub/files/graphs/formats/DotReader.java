package hubbub.files.graphs.formats;

import hubbub.files.graphs.builder.Directedness;
import hubbub.files.graphs.builder.GraphBuilder;
import hubbub.files.graphs.input.TextReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Graphviz's DOT: chains, groups, subgraphs, ports and default attributes. */
final class DotReader {
  private final DotTokens tokens;
  private final GraphBuilder builder;
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
  private boolean directed;

  DotReader(TextReader text, GraphBuilder builder) throws IOException {
    this.tokens = new DotTokens(text, builder.report);
    this.builder = builder;
  }

  void read() throws IOException {
    tokens.take("strict");
    directed = tokens.take("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    if (!tokens.at("{")) {
      tokens.id();
    }
    block(Map.of(), 1);
    tokens.take(";");
    if (tokens.take("graph") || tokens.take("digraph") || tokens.take("strict")) {
      builder.report.note("more-graphs");
    } else if (!tokens.atEnd()) {
      throw tokens.unexpected();
    }
  }

  /** Returns the nodes that a subgraph mentions. */
  private Set<Integer> block(Map<String, String> inherited, int depth) throws IOException {
    builder.checkDepth(depth);
    tokens.expect("{");
    Map<String, String> defaults = new LinkedHashMap<>(inherited);
    Set<Integer> members = new LinkedHashSet<>();
    while (!tokens.take("}")) {
      if (tokens.take("edge")) {
        defaults.putAll(attributes());
      } else if (tokens.take("node") || tokens.take("graph")) {
        attributes();
      } else if (!tokens.take(";")) {
        List<Set<Integer>> chain = statement(defaults, depth);
        if (depth > 1) {
          chain.forEach(members::addAll);
        }
      }
    }
    return members;
  }

  private List<Set<Integer>> statement(Map<String, String> defaults, int depth) throws IOException {
    List<Set<Integer>> chain = new ArrayList<>();
    chain.add(end(defaults, depth));
    while (tokens.at("--") || tokens.at("->")) {
      if (!tokens.take(directed ? "->" : "--")) {
        throw builder.report.refusal(directed ? "dot-directed" : "dot-undirected");
      }
      chain.add(end(defaults, depth));
      builder.checkRoom(chain.size());
    }
    Map<String, String> own = attributes();
    if (chain.size() == 1) {
      chain.get(0).forEach(node -> label(node, own));
      return chain;
    }
    Map<String, String> all = new LinkedHashMap<>(defaults);
    all.putAll(own);
    for (int step = 1; step < chain.size(); step++) {
      connect(chain.get(step - 1), chain.get(step), all);
    }
    return chain;
  }

  /** Labels that are markup, records or templates are not used as names. */
  private void label(int node, Map<String, String> attributes) {
    for (String key : List.of("name", "label", "pos")) {
      String label = attributes.getOrDefault(key, "");
      if (label.chars().noneMatch(c -> "<|\\".indexOf(c) >= 0)) {
        builder.nodes.describe(node, key, label);
      }
    }
  }

  private void connect(Set<Integer> tails, Set<Integer> heads, Map<String, String> attributes) {
    builder.checkRoom(builder.links.count() + (long) tails.size() * heads.size());
    String arrows = attributes.get("dir");
    if (arrows != null && !arrows.equals(directed ? "forward" : "none")) {
      builder.report.note("arrows", arrows);
    }
    for (int tail : tails) {
      for (int head : heads) {
        builder.link(tail, head, attributes, directed ? Directedness.ONE : Directedness.BOTH);
      }
    }
  }

  /** One end of a link: a subgraph, or nodes parted by commas. None for {@code key = value}. */
  private Set<Integer> end(Map<String, String> defaults, int depth) throws IOException {
    if (tokens.take("subgraph") && !tokens.at("{")) {
      Set<Integer> named = subgraphs.computeIfAbsent(tokens.id(), name -> new LinkedHashSet<>());
      if (tokens.at("{")) {
        named.addAll(block(defaults, depth + 1));
      }
      return named;
    }
    if (tokens.at("{")) {
      return block(defaults, depth + 1);
    }
    Set<Integer> nodes = new LinkedHashSet<>(2);
    do {
      String id = tokens.id();
      if (tokens.take("=")) {
        tokens.id();
        return nodes;
      }
      nodes.add(builder.nodes.number(id));
      while (tokens.take(":")) {
        tokens.id();
      }
    } while (tokens.take(","));
    return nodes;
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>(4);
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        if (!tokens.take(",") && !tokens.take(";")) {
          attributes.put(tokens.id(), tokens.take("=") ? tokens.id() : "true");
        }
      }
    }
    return attributes;
  }
}
