package io.github.lucenecrf.internal.hash;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestPerfectIndex {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 17, 100_000})
  void findsWhatAMapFinds(int count) {
    Random random = new Random(count);
    long[] keys = random.longs(count).toArray();
    int[] values = random.ints(count, 1, PerfectIndex.LIMIT).toArray();
    Map<Long, Integer> expected = new HashMap<>();
    for (int i = 0; i < count; i++) {
      keys[i] = i % 7 == 6 ? keys[i - 3] : keys[i];
      expected.merge(keys[i], values[i], Math::max);
    }
    PerfectIndex index = new PerfectIndex(keys, values, count, Math::max);
    expected.forEach((key, value) -> assertEquals(value, index.find(key)));
    random.longs(10_000).forEach(key -> assertEquals(PerfectIndex.ABSENT, index.find(key)));
  }
}
