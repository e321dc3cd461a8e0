package io.confl.parity;

import org.junit.jupiter.api.Test;

/** The mappers agree with JSON's under each feature, coercion and setting. */
class JacksonFirstIT {
  @Test
  void reading() {
    new Comparison().reading(Setting.forReading()).assertNoFault();
  }

  @Test
  void writing() {
    new Comparison().writing(Setting.forWriting()).assertNoFault();
  }
}
