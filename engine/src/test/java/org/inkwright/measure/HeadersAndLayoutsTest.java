package org.inkwright.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inkwright.color.Channels;
import org.inkwright.color.Colorimeter;
import org.inkwright.color.Lab;
import org.inkwright.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersAndLayoutsTest {
  private static final ReadOptions M2 = ReadOptions.DEFAULT.withCondition(MeasurementCondition.M2);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MEASUREMENT_SOURCE \"D65\"\nWEIGHTING_FUNCTION \"ILLUMINANT, D50\"",
        "MEASUREMENT_SOURCE \"A\"",
        "INSTRUMENTATION \"F7 bench with a D65 lamp\"\nILLUMINATION_NAME \"CIE D50\"",
        "WEIGHTING_FUNCTION \"ILLUMINANT, Unknown\"",
        "ILLUMINATION_ANGLE \"45\"",
        "ILLUMINANT \"D 50\""
      })
  void theInstrumentsLampIsNotTheLightOfTheColors(String header) {
    assertThat(lightness(parse(gray(header, 95)))).containsExactly(95.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ILLUMINATION_NAME \"CIE A\"",
        "ILLUMINATION_NAME \"Horizon\"",
        "WEIGHTING_FUNCTION \"ILLUMINANT, LED-B3\"",
        "MEASUREMENT_SOURCE \"Illumination=D65 ObserverAngle=2\"",
        "ILLUMINANT \"D50/10\""
      })
  void labForAnyOtherLightIsRefused(String header) {
    assertRefused(gray(header, 95), ReadOptions.DEFAULT, "line 2", "illuminant");
  }

  @Test
  void everyCxfObjectIsReadUnderOneCondition() {
    String both =
        cxf(
            object("a", lab("one", 80) + lab("two", 20))
                + object("b", lab("two", 21) + lab("one", 81)));
    assertThat(lightness(parse(both))).containsExactly(80.0, 81.0);
    assertThat(parse(both).warnings()).singleElement().asString().contains("[M0, M2]");
    assertThat(lightness(parse(both, M2))).containsExactly(20.0, 21.0);
    assertThat(parse(both, M2).warnings()).isEmpty();
    assertRefused(both, M2.withCondition(MeasurementCondition.M1), "no readings under M1");
    assertRefused(
        cxf(object("a", lab("one", 80)) + object("b", lab("two", 21))),
        ReadOptions.DEFAULT,
        "\"b\" has no reading under M0");
  }

  @Test
  void aConditionPicksAmongTablesAndAmongRows() {
    String tables =
        gray("MEASUREMENT_SOURCE \"MeasurementCondition=M0\"", 80)
            + gray("MEASUREMENT_SOURCE \"MeasurementCondition=M2\"", 20)
            + gray("", 21);
    assertThat(lightness(parse(tables))).containsExactly(80.0);
    assertThat(lightness(parse(tables, M2))).containsExactly(20.0, 21.0);
    String rows = "Name,Condition,L*,a*,b*\na,M0,80,0,0\na,M2,20,0,0\n";
    assertThat(lightness(parse(rows))).containsExactly(80.0);
    assertThat(lightness(parse(rows, M2))).containsExactly(20.0);
    assertThat(parse(gray("", 80), M2).warnings()).singleElement().asString().contains("states no");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C M Y K c m k 1k", "C M Y K c m 2c 2m"})
  void dilutedInksAreReadAndKeepTheirLetters(String inks) {
    String set = inks.replace(" ", "");
    String fields = set + "_" + inks.replace(" ", " " + set + "_");
    Measurements chart = parse(table("CTI1", fields, "0 0 0 0 0 0 50 100"));
    assertThat(chart.channels()).contains(Channels.inks(8));
    assertThat(chart.patches().get(0).device()).endsWith(0.5, 1);
    assertThat(chart.withColors(Colorimeter.D50, chart.patches()).toCgats())
        .contains(fields, set + "_LAB");
  }

  @Test
  void rgbInArgyllsFormatMayBeOutOf255ButOneSlipIsRefused() {
    String fields = "RGB_R RGB_G RGB_B";
    assertThat(parse(table("CTI3", fields, "204 204 204\n0 0 51")).patches().get(1).device())
        .containsExactly(0, 0, 0.2);
    assertRefused(
        table("CTI3", fields, "100 50 0\n".repeat(20) + "140 0 0"),
        ReadOptions.DEFAULT,
        "RGB_R is 140");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Wavelength", "nm", "Wavelength (nm)", "λ [nm]"})
  void spectraMayRunDownColumns(String heading) {
    String text =
        IntStream.rangeClosed(40, 70)
            .mapToObj(band -> 10 * band + "\t0.18\t1\n")
            .collect(Collectors.joining("", heading + "\tcyan\tblack\n", ""));
    Measurements data = parse(text);
    assertThat(data.channels()).isEmpty();
    assertThat(data.patches()).extracting(Patch::name).containsExactly("cyan", "black");
    assertThat(lightness(data).get(0)).isCloseTo(49.496, within(1e-3));
    assertThat(parse(text.replace("\n", "\tremark\n")).patches()).hasSize(2);
    assertRefused(text.replace("420\t0.18", "420\tx"), ReadOptions.DEFAULT, "line 4", "cyan");
  }

  @Test
  void quotedCellsMayHoldLineBreaks() {
    String csv =
        "\"Press\n"
            + "run\",,,\n"
            + "Name,L*,a*,b*\n"
            + "\"two\r\n\r\n"
            + "\"\"lines\"\", here\",80,0,0\n"
            + "5\" tile,20,0,0\n";
    assertThat(parse(csv).patches())
        .extracting(Patch::name)
        .containsExactly("two\n\n\"lines\", here", "5\" tile");
    assertRefused(csv.replace("20", "x"), ReadOptions.DEFAULT, "line 7");
  }

  @Test
  void formulasAreGuardedAfterFoldingToAscii() {
    Measurements data = parse("Name,L*,a*,b*\n≠1+1,80,0,0\nÉND_DATA,20,0,0\n");
    assertThat(data.toAsciiCgats()).contains("\"'=1+1\"", "\"'END_DATA\"");
    assertThat(data.toCgats()).contains("\"≠1+1\"");
  }

  private static String gray(String header, int lightness) {
    return table("CGATS.17\n" + header, "LAB_L LAB_A LAB_B", lightness + " 0 0");
  }

  private static String table(String header, String fields, String rows) {
    return header
        + "\nBEGIN_DATA_FORMAT\n"
        + fields
        + "\nEND_DATA_FORMAT\nBEGIN_DATA\n"
        + rows
        + "\nEND_DATA\n";
  }

  private static String cxf(String objects) {
    return "<CxF>"
        + objects
        + specification("one", "M0_Incandescent")
        + specification("two", "M2_UVExcluded")
        + "</CxF>";
  }

  private static String specification(String id, String lamp) {
    return "<ColorSpecification Id='"
        + id
        + "'><DeviceIllumination>"
        + lamp
        + "</DeviceIllumination></ColorSpecification>";
  }

  private static String object(String name, String colors) {
    return "<Object Name='" + name + "'><ColorValues>" + colors + "</ColorValues></Object>";
  }

  private static String lab(String specification, int lightness) {
    return "<ColorCIELab ColorSpecification='"
        + specification
        + "'><L>"
        + lightness
        + "</L><A>0</A><B>0</B></ColorCIELab>";
  }

  private static List<Double> lightness(Measurements data) {
    return data.patches().stream().flatMap(patch -> patch.lab().stream()).map(Lab::l).toList();
  }

  private static void assertRefused(String text, ReadOptions options, String... words) {
    assertThatThrownBy(() -> parse(text, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  private static Measurements parse(String text) {
    return parse(text, ReadOptions.DEFAULT);
  }

  private static Measurements parse(String text, ReadOptions options) {
    return Measurements.parse(text.getBytes(StandardCharsets.UTF_8), "chart", options);
  }
}
