package hubbub.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the promised types and the commands' flags to every release's list. */
public class SignaturesTest {
  @Test
  void everyReleaseIsKept() throws Exception {
    Set<String> present = Signatures.present();
    List<Path> releases = Fixtures.in(Fixtures.root().resolve("signatures"), "");
    assertThat(releases).isNotEmpty();
    for (Path release : releases) {
      List<String> released = Files.readAllLines(release);
      assertThat(released)
          .contains("hubbub run: command", "hubbub.dynamics.Model: open to subtypes");
      assertThat(Signatures.breaks(released, present))
          .as("breaks with %s", release.getFileName())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Tool, Hidden, public static class",
    "Tool, Altered, java.util.List<java.lang.String> names()",
    "Tool, Altered, public static void make()",
    "Tool, Altered, protected void hook()",
    "Tool, Altered, public void save()",
    "Tool, Altered, overridable void use()",
    "Tool, Altered, is a java.lang.Cloneable",
    "Tool, Altered, value SIZE = 1",
    "Tool, Altered, assignable count",
    "Tool, Altered, instantiable",
    "Pair, Swapped, components",
    "Pair, Triple, new(int",
    "Kind, Inserted, constant 1 B",
    "Hook, Demanding, requires void stop()",
    "Hook, Extending, requires void close()",
    "Hook, Sealed, open to subtypes"
  })
  void aBreakIsNoticed(String before, String after, String fact) throws Exception {
    assertThat(Signatures.breaks(lines(before), lines(after)))
        .anyMatch(line -> line.contains(fact));
  }

  @ParameterizedTest
  @CsvSource({
    "Kind, Appended",
    "Pair, Grown",
    "Hook, Offering",
    "Demanding, Offering",
    "Tool, Inheriting"
  })
  void anAdditionPasses(String before, String after) throws Exception {
    assertThat(Signatures.breaks(lines(before), lines(after))).isEmpty();
  }

  @Test
  void flagsMayBeAddedButNotTakenChangedOrDemanded() {
    Set<String> released = flags(flag("--a"));
    assertThat(Signatures.breaks(released, flags(flag("--a"), flag("--b")))).isEmpty();
    assertThat(Signatures.breaks(released, flags(flag("--b")))).hasSize(1);
    assertThat(Signatures.breaks(released, flags(flag("--a").arity("2")))).hasSize(1);
    assertThat(Signatures.breaks(released, flags(flag("--a").required(true)))).hasSize(1);
  }

  private static OptionSpec.Builder flag(String name) {
    return OptionSpec.builder(name).type(String.class);
  }

  private static Set<String> flags(OptionSpec.Builder... flags) {
    CommandSpec command = CommandSpec.create().name("sample");
    for (OptionSpec.Builder flag : flags) {
      command.addOption(flag.build());
    }
    return Signatures.of(command);
  }

  // The types below stand for versions of one type, so they all get one name.
  private static List<String> lines(String sample) throws ReflectiveOperationException {
    String name = SignaturesTest.class.getName() + "$" + sample;
    return Signatures.of(Class.forName(name)).stream()
        .map(line -> line.replace(name, "Sample"))
        .toList();
  }

  public static class Tool implements Cloneable {
    public static final int SIZE = 1;
    public int count;

    public static void make() {}

    public List<String> names() {
      return List.of();
    }

    public void save() {}

    public void use() {}

    protected void hook() {}
  }

  public abstract static class Altered {
    public static final int SIZE = 2;
    public final int count = 0;

    public void make() {}

    public List<Integer> names() {
      return List.of();
    }

    public void save() throws IOException {}

    public final void use() {}
  }

  static class Hidden extends Tool {}

  public static class Inheriting extends Tool {
    public void more() {}
  }

  public record Pair(int a, int b) {}

  public record Swapped(int b, int a) {}

  public record Triple(int a, int b, int c) {}

  public record Grown(int a, int b, int c) {
    public Grown(int a, int b) {
      this(a, b, 0);
    }
  }

  public enum Kind {
    A,
    B
  }

  public enum Inserted {
    A,
    C,
    B
  }

  public enum Appended {
    A,
    B,
    C
  }

  public interface Hook {
    void go();
  }

  public interface Demanding {
    void go();

    void stop();
  }

  public interface Extending extends AutoCloseable {
    void go();
  }

  public interface Offering {
    void go();

    default void stop() {}
  }

  public sealed interface Sealed {
    void go();

    non-sealed interface Only extends Sealed {}
  }
}
