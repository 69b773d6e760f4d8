package hubbub.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class PresetsCommandTest {
  @Test
  void listsTheExamplesUnderTheirOwnHeading() {
    Outcome outcome = Outcome.of("presets");
    assertEquals(0, outcome.exit());
    assertTrue(outcome.out().matches("(?s).*single-influencer.*More real networks.*karate.*"));
  }

  @Test
  void jsonHoldsTheEightPresets() throws JsonProcessingException {
    JsonNode presets = Outcome.of("presets", "--json").json().get("presets");
    assertEquals(8, presets.size());
    assertEquals("c-elegans", presets.get(3).get("name").asText());
    assertEquals(2240, presets.get(3).get("links").asInt());
  }
}
