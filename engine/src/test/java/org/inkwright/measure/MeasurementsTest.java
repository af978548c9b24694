package org.inkwright.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.inkwright.color.Channels;
import org.inkwright.color.Lab;
import org.inkwright.io.InvalidInputException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MeasurementsTest {
  private static final String CLEAN =
      """
      CGATS.17
      NUMBER_OF_FIELDS 9
      BEGIN_DATA_FORMAT
      SAMPLE_ID\tSAMPLE_NAME\tCMYK_C\tCMYK_M\tCMYK_Y\tCMYK_K\tLAB_L\tLAB_A\tLAB_B
      END_DATA_FORMAT
      NUMBER_OF_SETS 2
      BEGIN_DATA
      1\t"papier é"\t0\t0\t0\t0\t95.5\t1.25\t-4
      2\t"cyan"\t100\t0\t12.5\t0\t55\t-37.5\t-50
      END_DATA
      """;

  private static final String CSV =
      """
      Name,C,M,Y,K,L*,a*,b*
      papier é,0,0,0,0,95.5,1.25,-4
      cyan,100,0,12.5,0,55,-37.5,-50
      """;

  private static final String CXF =
      """
      <cc:CxF xmlns:cc="http://colorexchangeformat.com/CxF3-core"><cc:Resources><cc:ObjectCollection>
      %s%s</cc:ObjectCollection></cc:Resources></cc:CxF>
      """
          .formatted(
              object("papier é", 0, 0, 95.5, 1.25, -4), object("cyan", 100, 12.5, 55, -37.5, -50));

  private static String object(Object... values) {
    return """
    <cc:Object Name="%s"><cc:DeviceColorValues><cc:ColorCMYK><cc:Cyan>%s</cc:Cyan>
    <cc:Magenta>0</cc:Magenta><cc:Yellow>%s</cc:Yellow><cc:Black>0</cc:Black></cc:ColorCMYK>
    </cc:DeviceColorValues><cc:ColorValues><cc:ColorCIELab><cc:L>%s</cc:L><cc:A>%s</cc:A>
    <cc:B>%s</cc:B></cc:ColorCIELab></cc:ColorValues></cc:Object>
    """
        .formatted(values);
  }

  static Stream<Named<byte[]>> variants() {
    return Stream.of(
        utf8("clean", CLEAN),
        utf8("CR line ends", CLEAN.replace('\n', '\r')),
        utf8("lower case", CLEAN.toLowerCase(Locale.ROOT)),
        utf8("padding", CLEAN.replace("\n", "\t\t\r\n")),
        utf8("a name with a space and no quotes", CLEAN.replace("\"", "")),
        utf8("doubled quotes", CLEAN.replace("\"", "\"\"\"")),
        utf8("wrong counts", CLEAN.replace("FIELDS 9", "FIELDS 12").replace("SETS 2", "SETS 1")),
        utf8("semicolons and decimal commas", CLEAN.replace('\t', ';').replace('.', ',')),
        utf8("fractions", CLEAN.replace("100\t0\t12.5", "1\t0\t0.125")),
        utf8("CSV", CSV),
        utf8("CSV with a title", "\uFEFFPress run,,,,,,,\n\n" + CSV),
        utf8("German CSV", CSV.replace(',', ';').replace('.', ',')),
        utf8("CxF", CXF),
        Named.of("UTF-16", CLEAN.getBytes(StandardCharsets.UTF_16)),
        Named.of("UTF-16 with no mark", CSV.getBytes(StandardCharsets.UTF_16LE)),
        Named.of("Windows-1252", CLEAN.getBytes(StandardCharsets.ISO_8859_1)),
        utf8("our own", parse(CLEAN).toCgats()));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void eachVariantGivesTheResultOfACleanFile(byte[] content) {
    Measurements data = Measurements.parse(content, "chart", ReadOptions.DEFAULT);
    assertThat(data.channels()).contains(Channels.CMYK);
    assertThat(data.patches()).extracting(Patch::name).containsExactly("papier é", "cyan");
    assertThat(data.patches().get(1).device()).containsExactly(1, 0, 0.125, 0);
    assertThat(data.patches().get(1).lab()).contains(new Lab(55, -37.5, -50));
  }

  @ParameterizedTest
  @CsvSource({
    "SPEC_, 18",
    "SPECTRAL_NM, 0.18",
    "SPECTRAL_NM_, 18",
    "nm, 0.18",
    "NM_, 0.18",
    "R_, 18"
  })
  void spectraWinOverLabUnderEverySpelling(String prefix, String value) {
    String bands =
        IntStream.rangeClosed(20, 35)
            .mapToObj(band -> "," + prefix + 20 * band)
            .collect(Collectors.joining());
    Lab gray =
        parse("LAB_L,LAB_A,LAB_B" + bands + "\n90,9,9" + ("," + value).repeat(16) + "\n")
            .patches()
            .get(0)
            .lab()
            .orElseThrow();
    assertThat(gray.toArray()).containsExactly(new double[] {49.496, 0, 0}, within(1e-3));
  }

  @Test
  void faultsNameTheLineAndTheCause() {
    assertRefused(CLEAN.replace("-37.5", "n/a"), "line 9", "n/a");
    assertRefused(CLEAN.replace("100", "140"), "line 9", "CMYK_C");
    assertRefused(CLEAN.substring(0, CLEAN.indexOf("-50") + 2), "line 9", "cut off");
    assertRefused("R,G,B,LAB_L,LAB_A,LAB_B\n90,80,70,50,0,0\n", "100 or 255");
  }

  @Test
  void labForAnotherLightOrObserverIsNotTakenForD50() {
    assertRefused(
        CLEAN.replace("CGATS.17", "CGATS.17\nILLUMINATION_NAME \"D65\""), "line 2", "D65");
    assertRefused(CLEAN.replace("CGATS.17", "CGATS.17\nOBSERVER_ANGLE \"10\""), "line 2", "10°");
  }

  @Test
  void externalEntitiesAreNotFollowed(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "cyan");
    String type = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
    assertRefused(type + CXF.replace("<cc:Resources>", "<cc:Resources>&e;"), "line 1");
  }

  @Property(tries = 20, seed = "1")
  void chartsHaveTheirSizeAndKeepTheirInkLimit(
      @ForAll @IntRange(min = 2, max = 8) int inks,
      @ForAll @IntRange(min = 100, max = 400) int limit) {
    Measurements chart =
        parse(Charts.toPatchList(Charts.spaceFilling(Channels.inks(inks), 200, limit / 100.0)));
    assertThat(chart.patches())
        .hasSize(200)
        .allSatisfy(
            patch ->
                assertThat(Arrays.stream(patch.device()).sum())
                    .isLessThanOrEqualTo(limit / 100.0 + 1e-9));
    assertThat(chart.patches().get(0).device()).containsOnly(0);
  }

  private static void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("chart: ")
        .hasMessageContainingAll(words);
  }

  private static Measurements parse(String text) {
    return Measurements.parse(text.getBytes(StandardCharsets.UTF_8), "chart", ReadOptions.DEFAULT);
  }

  private static Named<byte[]> utf8(String name, String text) {
    return Named.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void starsTellBFromBlueInAnyOrder() {
    byte[] csv = "b*,a*,L*,B,G,R\n-2,1,95,255,0,0".getBytes(StandardCharsets.UTF_8);
    Patch patch = Measurements.parse(csv, "csv", ReadOptions.DEFAULT).patches().get(0);
    assertThat(patch.lab()).contains(new Lab(95, 1, -2));
    assertThat(patch.device()).containsExactly(0, 0, 1);
  }
}
