package hubbub.files.unsaved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Experiment;
import hubbub.experiment.Preset;
import hubbub.experiment.Scenario;
import hubbub.files.json.JsonValue;
import hubbub.files.scenario.ScenarioParts;
import hubbub.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsavedStoreTest {
  private static final WorkFormat<Experiment> RUNS =
      new WorkFormat<>() {
        @Override
        public Map<String, Object> write(Experiment work, ScenarioParts parts) {
          return parts.write(work);
        }

        @Override
        public Experiment read(JsonValue json, ScenarioParts parts) {
          return parts.experiment(json);
        }
      };

  private final Scenario karate = Example.KARATE.scenario();
  @TempDir Path folder;

  private UUID write(UnsavedStore store, UUID id, Scenario scenario) {
    store.write(id, KeptWork.Kind.RUN, "seed " + scenario.seed(), RUNS, Experiment.of(scenario));
    return id;
  }

  private List<Path> parts() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().startsWith("part-")).toList();
    }
  }

  @Test
  void twoCopiesSeeOnlyWhatTheOtherHasLeft() {
    UnsavedStore first = new UnsavedStore(folder);
    UnsavedStore second = new UnsavedStore(folder);
    write(first, UUID.randomUUID(), karate.withSeed(5));
    UUID own = write(second, UUID.randomUUID(), karate.withSeed(6));
    assertThat(second.takeOffers()).isEmpty();

    first.releaseAll();
    second.discard(own);
    List<KeptWork> offers = second.takeOffers();
    assertThat(offers).extracting(KeptWork::title).containsExactly("seed 5");
    assertThat(second.takeOffers()).isEmpty();
    assertThat(second.read(offers.get(0), RUNS, UUID.randomUUID()).scenario())
        .isEqualTo(karate.withSeed(5));
  }

  @Test
  void recoveredWorkStaysUntilItsNewStateIsWritten() {
    UnsavedStore store = new UnsavedStore(folder);
    store.release(write(store, UUID.randomUUID(), karate));
    UUID id = UUID.randomUUID();
    store.read(store.list().get(0), RUNS, id);
    assertThat(store.list()).hasSize(1);
    store.release(write(store, id, karate.withSeed(2)));
    assertThat(store.list()).extracting(KeptWork::title).containsExactly("seed 2");
  }

  @Test
  void aNetworkIsWrittenOnceAndGoesWhenItIsNoLongerUsed() throws IOException {
    UnsavedStore store = new UnsavedStore(folder);
    UUID id = write(store, UUID.randomUUID(), karate);
    List<Path> first = parts();
    write(store, id, karate.plus(5, Change.Scramble.ALL));
    assertThat(parts()).hasSize(1).isEqualTo(first);
    write(store, id, Preset.C_ELEGANS.scenario());
    assertThat(parts()).hasSize(1).isNotEqualTo(first);
    store.releaseAll();
  }

  @Test
  void theOldestGoFirst() throws IOException {
    UnsavedStore store = new UnsavedStore(folder);
    int count = UnsavedStore.MOST_OF_A_KIND + 3;
    for (int seed = 1; seed <= count; seed++) {
      store.release(write(store, UUID.randomUUID(), karate.withSeed(seed)));
      Files.setLastModifiedTime(
          store.list().get(0).folder().resolve("work.json"), FileTime.fromMillis(10_000L * seed));
    }
    assertThat(store.list())
        .extracting(KeptWork::title)
        .startsWith("seed " + count)
        .endsWith("seed 4");
  }

  @Test
  void damagedWorkIsRefusedByNameAndLeftAlone() throws IOException {
    UnsavedStore store = new UnsavedStore(folder);
    store.release(write(store, UUID.randomUUID(), karate));
    Files.writeString(parts().get(0), "{\"net");
    assertThatThrownBy(() -> store.read(store.list().get(0), RUNS, UUID.randomUUID()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("part-1.json");
    assertThat(store.list()).hasSize(1);
  }
}
