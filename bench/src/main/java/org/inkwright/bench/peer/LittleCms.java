package org.inkwright.bench.peer;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.List;
import org.inkwright.ColorProfile;
import org.inkwright.Intent;
import org.inkwright.PixelFormat;
import org.inkwright.SampleType;
import org.jspecify.annotations.Nullable;

/** A transform of the system's Little CMS 2, through JNA. */
public final class LittleCms implements AutoCloseable {
  /** cmsFLAGS_NOOPTIMIZE: run every stage, with no baked table. */
  public static final int UNOPTIMIZED = 0x0100;

  /** cmsFLAGS_BLACKPOINTCOMPENSATION. */
  public static final int BLACK_POINT = 0x2000;

  private static final int FLOATING_POINT = 1 << 22;

  private final Pointer transform;

  private LittleCms(Pointer transform) {
    this.transform = transform;
  }

  /** Whether the library is installed. */
  public static boolean isInstalled() {
    try {
      return Api.cmsGetEncodedCMMversion() > 0;
    } catch (LinkageError missing) {
      return false;
    }
  }

  /** Such as "2.14". */
  public static String version() {
    int encoded = Api.cmsGetEncodedCMMversion();
    return encoded / 1000 + "." + encoded % 1000 / 10;
  }

  /** An open profile. Like Inkwright's, it keeps the tags that it has parsed. */
  public static final class Profile implements AutoCloseable {
    private final Pointer handle;

    /** Opens the same bytes, or for Lab, Little CMS's own Lab. */
    public Profile(ColorProfile profile) {
      byte[] bytes = profile.iccBytes().orElse(null);
      Pointer opened =
          bytes == null
              ? Api.cmsCreateLab2Profile(null)
              : Api.cmsOpenProfileFromMem(bytes, bytes.length);
      if (opened == null) {
        throw new IllegalArgumentException("Little CMS refuses " + profile);
      }
      handle = opened;
    }

    @Override
    public void close() {
      Api.cmsCloseProfile(handle);
    }
  }

  /** Builds a transform through some profiles, for plain interleaved formats. */
  public static LittleCms transform(
      List<Profile> chain, PixelFormat from, PixelFormat to, Intent intent, int flags) {
    int intentNumber =
        switch (intent) {
          case PERCEPTUAL -> 0;
          case RELATIVE -> 1;
          case SATURATION -> 2;
          case ABSOLUTE -> 3;
        };
    try (Memory handles = new Memory((long) Native.POINTER_SIZE * chain.size())) {
      for (int i = 0; i < chain.size(); i++) {
        handles.setPointer((long) Native.POINTER_SIZE * i, chain.get(i).handle);
      }
      Pointer transform =
          Api.cmsCreateMultiprofileTransform(
              handles, chain.size(), type(from), type(to), intentNumber, flags);
      if (transform == null) {
        throw new IllegalArgumentException("Little CMS cannot build this transform");
      }
      return new LittleCms(transform);
    }
  }

  /** With no colour space named, floats are 0..1 for inks too, as Inkwright's are. */
  private static int type(PixelFormat format) {
    boolean floats = format.sampleType() == SampleType.FLOAT;
    int space =
        switch (format.channels().family()) {
          case GRAY -> 3;
          case RGB -> 4;
          case CMYK -> floats ? 0 : 6;
          case INKS -> floats ? 0 : 14 + format.channels().count();
          case LAB -> 10;
          default -> 0;
        };
    int bytes = format.sampleType().bits() / 8;
    return (floats ? FLOATING_POINT : 0) | space << 16 | format.channels().count() << 3 | bytes;
  }

  /** Converts pixels in native memory, so that no copying is timed. */
  public void convert(Pointer source, Pointer target, int count) {
    Api.cmsDoTransform(transform, source, target, count);
  }

  /** Converts pixels between arrays of any sample type. */
  public void convert(Object source, Object target, int count) {
    try (Memory from = toNative(source);
        Memory to = toNative(target)) {
      convert(from, to, count);
      if (target instanceof byte[] bytes) {
        to.read(0, bytes, 0, bytes.length);
      } else if (target instanceof short[] shorts) {
        to.read(0, shorts, 0, shorts.length);
      } else if (target instanceof float[] floats) {
        to.read(0, floats, 0, floats.length);
      }
    }
  }

  /** A native copy of a byte, short or float array. */
  public static Memory toNative(Object array) {
    Memory memory;
    if (array instanceof byte[] bytes) {
      memory = new Memory(bytes.length);
      memory.write(0, bytes, 0, bytes.length);
    } else if (array instanceof short[] shorts) {
      memory = new Memory(2L * shorts.length);
      memory.write(0, shorts, 0, shorts.length);
    } else {
      float[] floats = (float[]) array;
      memory = new Memory(4L * floats.length);
      memory.write(0, floats, 0, floats.length);
    }
    return memory;
  }

  @Override
  public void close() {
    Api.cmsDeleteTransform(transform);
  }

  private static final class Api {
    static {
      Native.register(Api.class, "lcms2");
    }

    static native int cmsGetEncodedCMMversion();

    static native @Nullable Pointer cmsOpenProfileFromMem(byte[] bytes, int size);

    static native Pointer cmsCreateLab2Profile(@Nullable Pointer white);

    static native int cmsCloseProfile(Pointer profile);

    static native @Nullable Pointer cmsCreateMultiprofileTransform(
        Pointer profiles, int count, int from, int to, int intent, int flags);

    static native void cmsDoTransform(Pointer transform, Pointer source, Pointer target, int count);

    static native void cmsDeleteTransform(Pointer transform);
  }
}
