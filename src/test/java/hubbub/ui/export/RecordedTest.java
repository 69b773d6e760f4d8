package hubbub.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import hubbub.dynamics.Parameter;
import hubbub.experiment.Change;
import hubbub.experiment.Example;
import hubbub.experiment.Scenario;
import hubbub.experiment.View;
import hubbub.export.movie.Framing;
import hubbub.export.movie.Recording;
import hubbub.export.movie.Take;
import hubbub.files.unsaved.KeptWork;
import hubbub.files.unsaved.UnsavedStore;
import hubbub.network.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordedTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aRandomRecordingIsReadBackWhole(int seed) {
    Random random = new Random(seed);
    Scenario scenario = Example.KARATE.scenario();
    List<Layout> layouts = List.of(layout(random), layout(random));
    View view = View.STANDARD;
    Recording recording = new Recording(scenario, 0, new Framing(view, null));
    long tick = 0;
    for (int move = 0; move < 60; move++) {
      switch (random.nextInt(7)) {
        case 0 -> view = view.withMoved(Map.of());
        case 1 -> view = view.withHighlighted(random.nextInt(34) - 1);
        case 2 ->
            view =
                view.with(
                    new View.Camera(
                        1 + random.nextDouble(), random.nextDouble(), random.nextDouble()));
        case 3 ->
            scenario =
                scenario.plus(tick, new Change.SetParameter(Parameter.Q, random.nextDouble()));
        case 4 -> tick /= 2;
        default ->
            view =
                view.withMoved(
                    random.nextInt(4), new Layout.Point(random.nextDouble(), random.nextDouble()));
      }
      tick += random.nextInt(20);
      recording.playedTo(scenario, tick, new Framing(view, layouts.get(move / 30)));
    }
    Recorded recorded = new Recorded(recording.footage(), 0.1 + random.nextDouble());
    UnsavedStore store = new UnsavedStore(folder);
    store.write(UUID.randomUUID(), KeptWork.Kind.RECORDING, "", new Recorded.Format(), recorded);
    store.releaseAll();
    assertThat(contents(store.read(store.list().get(0), new Recorded.Format(), UUID.randomUUID())))
        .isEqualTo(contents(recorded));
  }

  private static Layout layout(Random random) {
    float[][] places = new float[2][34];
    for (int node = 0; node < 34; node++) {
      places[0][node] = random.nextFloat();
      places[1][node] = random.nextFloat();
    }
    return new Layout(places[0], places[1]);
  }

  private static List<Object> contents(Recorded recorded) {
    List<Object> all = new ArrayList<>(List.of(recorded.speed()));
    for (Take take : recorded.footage().takes()) {
      all.addAll(List.of(take.scenario(), take.from(), take.to()));
      take.framings()
          .forEach(
              (tick, framing) -> {
                all.addAll(List.of(tick, framing.view()));
                Layout layout = framing.layout();
                for (int node = 0; layout != null && node < 34; node++) {
                  all.addAll(List.of(layout.x(node), layout.y(node), layout.extent()));
                }
              });
    }
    return all;
  }
}
