package org.inkwright.internal.kernels.vector;

import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.inkwright.internal.kernels.block.Block;

/** The vector shape in use. */
final class Lanes {
  /** The preferred one, unless that is wider than a block allows for. */
  static final VectorSpecies<Integer> INTS =
      IntVector.SPECIES_PREFERRED.length() > Block.LANES
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_PREFERRED;

  static final VectorSpecies<Float> FLOATS = INTS.withLanes(float.class);
  static final VectorSpecies<Long> LONGS = INTS.withLanes(long.class);
  static final VectorSpecies<Byte> BYTES = INTS.withLanes(byte.class);

  static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);

  /** Pixels in a vector. */
  static final int WIDTH = INTS.length();

  /** The even int of a long. */
  static final long LOW = 0xFFFF_FFFFL;

  /** From lanes that take turns between two halves, to the halves. */
  static final VectorShuffle<Integer> UNZIP = shuffle(lane -> 2 * lane + 2 * lane / WIDTH);

  /** The other way. */
  static final VectorShuffle<Integer> ZIP = shuffle(lane -> lane / 2 + lane % 2 * WIDTH / 2);

  private Lanes() {}

  /** The shuffle that fills each lane from another, counting round past the last. */
  static VectorShuffle<Integer> shuffle(IntUnaryOperator source) {
    return VectorShuffle.fromOp(INTS, lane -> source.applyAsInt(lane) % WIDTH);
  }
}
