package org.inkwright.internal.kernels.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorProbeTest {
  @ParameterizedTest
  @CsvSource({
    "amd64, mixed mode, UseAVX, 2, ",
    "aarch64, mixed mode, UseAVX, '', ",
    "amd64, mixed mode, UseAVX, 1, AVX2",
    "amd64, mixed mode, UseFMA, false, multiply-add",
    "amd64, mixed mode, TieredStopAtLevel, 1, C2",
    "amd64, mixed mode, MaxVectorSize, '', C2",
    "amd64, interpreted mode, UseAVX, 3, C2",
    "amd64, mixed mode, UseJVMCICompiler, true, Graal",
    "s390x, mixed mode, UseAVX, '', s390x"
  })
  void eachRefusalGivesItsReason(
      String architecture, String mode, String flag, String value, String reason) {
    Map<String, String> flags =
        new HashMap<>(
            Map.of(
                "TieredStopAtLevel", "4", "MaxVectorSize", "32", "UseAVX", "2", "UseFMA", "true"));
    flags.put(flag, value);
    Optional<String> objection =
        VectorProbe.objection(architecture, mode, name -> flags.getOrDefault(name, ""));
    if (reason == null) {
      assertThat(objection).isEmpty();
    } else {
      assertThat(objection.orElseThrow()).contains(reason);
    }
  }
}
