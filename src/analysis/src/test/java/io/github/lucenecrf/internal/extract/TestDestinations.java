package io.github.lucenecrf.internal.extract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestDestinations {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
"""
^(.*)_txt$ $1_{EntityType} a_people a_txt
^(.*)_txt$ $1_{EntityType} a_people_x -
_txt$ _{EntityType}_ss a$b_people_ss a$b_txt
^(title|body)$ {EntityType}_$1 people_body body
^(title|body)$ {EntityType}_$1 people_own -
(.*)\\.(t|txt)_(..) $3.$1.{EntityType} de.a.people a.t_de
^(.*)_txt$ $1_ss tags_ss -
^(.*)_txt$ $1 id -
.*_txt $0_{EntityType} a_txt_people a_txt
""")
  void aFieldsNameTellsItsSourceOnlyIfItHoldsALabel(
      String pattern, String replacement, String field, String source) {
    assertEquals(
        source,
        new Destinations(Optional.of(pattern), replacement, Map.of("PER", "people"))
            .sourceOf(field, "PER")
            .orElse("-"));
  }
}
