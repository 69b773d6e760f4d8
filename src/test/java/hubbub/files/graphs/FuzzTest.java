package hubbub.files.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.files.graphs.input.Limits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged files are read or refused in words. {@code -Dfuzz.rounds=N} tries more of them. */
class FuzzTest {
  private static final Limits LIMITS = new Limits(1000, 10_000, 100, 1_000_000, 10_000);
  private static final List<String> PIECES =
      List.of(
          ("\"|'|,|;|\t| |\n|\r|#|%|*|[|]|{|}|<|>|&|\\|=|:|-|--|->|+|0|1|-1|1e999|NaN|1,234|\0|é|\ufeff|/*"
                  + "|99999999999999999999|*Matrix\n|*Vertices 0\n|<!DOCTYPE a [|&#x110000;|sep=;\n")
              .split("\\|"));

  @Test
  void givesOnlyNetworksAndClearRefusals(@TempDir Path folder) throws IOException {
    List<CasesTest.Case> seeds = CasesTest.cases();
    Random random = new Random(20_210_104);
    int rounds = Integer.getInteger("fuzz.rounds", 3000);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      CasesTest.Case seed = seeds.get(random.nextInt(seeds.size()));
      String content = damaged(seed.content(), random);
      Path file = folder.resolve(seed.name());
      // Overwriting would make some file systems wait for the disk.
      Files.deleteIfExists(file);
      Files.write(
          file,
          content.getBytes(
              random.nextInt(20) == 0 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
      refused += isRefused(file, random, "Round " + round + ":\n" + content) ? 1 : 0;
    }
    assertThat(refused).isBetween(rounds / 5, rounds * 4 / 5);
  }

  @Test
  void givesOnlyNetworksAndClearRefusalsForBinaryFiles(@TempDir Path folder) throws IOException {
    List<Path> seeds;
    try (Stream<Path> files = Files.list(Scratch.resource("binary"))) {
      seeds = files.sorted().toList();
    }
    Random random = new Random(20_210_105);
    int rounds = Integer.getInteger("fuzz.rounds", 3000) / 2;
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Path seed = seeds.get(random.nextInt(seeds.size()));
      byte[] bytes = Files.readAllBytes(seed);
      // Damage to an archive ends at its checksums, so mostly a member is damaged and packed again.
      if (bytes[0] == 'P' && random.nextInt(4) > 0) {
        Map<String, byte[]> members = ContainersTest.members(bytes);
        members.compute(
            List.copyOf(members.keySet()).get(random.nextInt(members.size())),
            (name, member) -> damaged(member, random));
        bytes = ContainersTest.zip(members);
      } else {
        bytes = damaged(bytes, random);
      }
      Path file = folder.resolve(seed.getFileName());
      Files.deleteIfExists(file);
      refused +=
          isRefused(Files.write(file, bytes), random, "Round " + round + ": " + seed.getFileName())
              ? 1
              : 0;
    }
    assertThat(refused).isBetween(rounds / 5, rounds * 9 / 10);
  }

  private static boolean isRefused(Path file, Random random, String what) {
    try {
      GraphFile read = GraphFile.read(file, options(random), fraction -> {}, LIMITS);
      assertThat(OpenedNetwork.of(read, UsualChoices.of(read)).network().graph().linkCount())
          .isPositive();
      return false;
    } catch (GraphFileException refusal) {
      assertThat(refusal.getMessage())
          .as(what)
          .startsWith(file.toString())
          .doesNotContain("Exception", "\n", "memory");
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(what, e);
    }
  }

  private static byte[] damaged(byte[] whole, Random random) {
    if (random.nextInt(4) == 0) {
      return damaged(new String(whole, StandardCharsets.ISO_8859_1), random)
          .getBytes(StandardCharsets.ISO_8859_1);
    }
    byte[] bytes = whole.clone();
    byte[] telling = {0, 1, 2, 0x7f, (byte) 0x80, -1, '0', '9', (byte) random.nextInt()};
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] = telling[random.nextInt(telling.length)];
    }
    return bytes;
  }

  private static ReadOptions options(Random random) {
    if (random.nextInt(4) > 0) {
      return ReadOptions.DETECT;
    }
    Setting setting = Setting.values()[random.nextInt(Setting.values().length)];
    List<String> values = setting.values(List.of("1", "3", "weight"));
    return ReadOptions.DETECT.with(setting, values.get(random.nextInt(values.size())));
  }

  private static String damaged(String content, Random random) {
    StringBuilder text = new StringBuilder(content);
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 2 -> text.setLength(at);
        case 3 -> text.replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())));
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
