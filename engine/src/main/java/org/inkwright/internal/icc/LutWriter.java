package org.inkwright.internal.icc;

import java.util.Arrays;
import java.util.List;
import org.inkwright.internal.kernels.stage.Curve;
import org.inkwright.internal.kernels.stage.Curves;
import org.inkwright.internal.kernels.stage.Matrix;
import org.inkwright.internal.kernels.stage.Table;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a table with the curves around it as a tag (ICC.1, 10.10, 10.12 and 10.13). All values
 * are 0..1, with Lab in the encoding of version 4.
 *
 * @param matrix ahead of the input curves; only {@link #toElements} from Lab can hold one
 */
public record LutWriter(@Nullable Matrix matrix, Curves input, Table table, Curves output) {
  /** With 256 of every 257 steps below it, the old encoding's L* of 100 is an entry. */
  private static final int ENTRIES = 4 * 257 + 1;

  private static final double LEGACY_SCALE = 65280.0 / 65535;

  /** With straight output curves, and no matrix. */
  public LutWriter(Curves input, Table table) {
    this(null, input, table, Curves.repeat(Curve.Parametric.IDENTITY, table.outputs()));
  }

  /** As lut16, whose curves take up its old encoding of Lab. */
  byte[] toLut16(boolean fromLab, boolean toLab) {
    if (matrix != null) {
      throw new IllegalStateException("a lut16 has no matrix for Lab");
    }
    int inputs = fromLab ? ENTRIES : entries(input, 4096);
    int outputs = entries(output, ENTRIES);
    TagBuffer tag = new TagBuffer("mft2").u8(table.inputs(), table.outputs(), table.grid()[0], 0);
    tag.fixed(1, 0, 0, 0, 1, 0, 0, 0, 1).u16(inputs, outputs);
    input
        .curves()
        .forEach(curve -> tag.samples(inputs, x -> curve.apply(fromLab ? x / LEGACY_SCALE : x)));
    tag.nodes(table.nodes());
    output
        .curves()
        .forEach(curve -> tag.samples(outputs, x -> curve.apply(x) * (toLab ? LEGACY_SCALE : 1)));
    return tag.toBytes();
  }

  /** As lutBToA if it starts from the connection space, and else as lutAToB. */
  byte[] toElements(boolean fromConnection) {
    TagBuffer tag =
        new TagBuffer(fromConnection ? "mBA" : "mAB").u8(table.inputs(), table.outputs(), 0, 0);
    Curves b =
        matrix != null
            ? Curves.repeat(Curve.Parametric.IDENTITY, 3)
            : fromConnection ? input : output;
    TagBuffer grid =
        new TagBuffer()
            .u8(Arrays.copyOf(table.grid(), 16))
            .u8(2, 0, 0, 0)
            .nodes(table.nodes())
            .align();
    List<byte[]> parts =
        List.of(
            curves(b),
            matrix == null
                ? new byte[0]
                : new TagBuffer().fixed(matrix.coefficients()).fixed(matrix.offset()).toBytes(),
            matrix == null ? new byte[0] : curves(input),
            grid.toBytes(),
            curves(fromConnection ? output : input));
    int offset = 32;
    for (byte[] part : parts) {
      tag.u32(part.length == 0 ? 0 : offset);
      offset += part.length;
    }
    parts.forEach(tag::bytes);
    return tag.toBytes();
  }

  private static byte[] curves(Curves curves) {
    TagBuffer all = new TagBuffer();
    int entries = entries(curves, 4081);
    curves
        .curves()
        .forEach(
            curve ->
                all.bytes(
                    new TagBuffer("curv")
                        .u32(entries)
                        .samples(entries, curve::apply)
                        .align()
                        .toBytes()));
    return all.toBytes();
  }

  private static int entries(Curves curves, int ifBent) {
    return curves.curves().stream().allMatch(Curve.Parametric.IDENTITY::equals) ? 2 : ifBent;
  }
}
