package org.inkwright.internal.gpu;

import com.sun.jna.IntegerType;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import org.inkwright.internal.gpu.source.KernelSource;
import org.jspecify.annotations.Nullable;

/**
 * Asks the OpenCL drivers what Aparapi cannot. Its own list of devices prints a warning, from
 * native code, for any driver of OpenCL 3; and it gives no caller the log of a build that failed.
 */
final class Driver {
  private static final int CL_SUCCESS = 0;
  private static final long CL_DEVICE_TYPE_ALL = 0xFFFF_FFFFL;
  private static final int CL_DEVICE_TYPE = 0x1000;
  private static final int CL_DEVICE_MAX_COMPUTE_UNITS = 0x1002;
  private static final int CL_DEVICE_MAX_WORK_ITEM_SIZES = 0x1005;
  private static final int CL_DEVICE_PREFERRED_VECTOR_WIDTH_FLOAT = 0x100A;
  private static final int CL_DEVICE_MAX_MEM_ALLOC_SIZE = 0x1010;
  private static final int CL_DEVICE_ENDIAN_LITTLE = 0x1026;
  private static final int CL_DEVICE_NAME = 0x102B;
  private static final int CL_PROGRAM_BUILD_LOG = 0x1183;

  /** The most platforms, and the most devices on each, that are listed. */
  private static final int MOST_LISTED = 64;

  /** Sets the pixels in a work item, so that the kernels of a card can be tested on a CPU. */
  private static final String LANES_PROPERTY = "inkwright.device.lanes";

  private final Api cl;

  /** The functions of {@code cl.h} that are used. */
  interface Api extends Library {
    int clGetPlatformIDs(int room, Pointer[] platforms, int[] count);

    int clGetDeviceIDs(Pointer platform, long type, int room, Pointer[] devices, int[] count);

    int clGetDeviceInfo(Pointer device, int name, Size room, byte @Nullable [] value, byte[] size);

    @Nullable Pointer clCreateContext(
        @Nullable Pointer properties,
        int count,
        Pointer[] devices,
        @Nullable Pointer callback,
        @Nullable Pointer data,
        int[] status);

    @Nullable Pointer clCreateProgramWithSource(
        Pointer context, int count, String[] texts, @Nullable Pointer lengths, int[] status);

    int clBuildProgram(
        Pointer program,
        int count,
        Pointer[] devices,
        @Nullable String options,
        @Nullable Pointer callback,
        @Nullable Pointer data);

    int clGetProgramBuildInfo(
        Pointer program, Pointer device, int name, Size room, byte @Nullable [] value, byte[] size);

    int clReleaseProgram(Pointer program);

    int clReleaseContext(Pointer context);
  }

  /** C's {@code size_t}. */
  public static final class Size extends IntegerType {
    private static final long serialVersionUID = 1;

    /** Zero. JNA calls this by reflection. */
    public Size() {
      this(0);
    }

    Size(long value) {
      super(Native.SIZE_T_SIZE, value, true);
    }
  }

  /** One of OpenCL's queries, which first give the size of their answer and then the answer. */
  private interface Query {
    int ask(Size room, byte @Nullable [] value, byte[] size);
  }

  /**
   * Loads the system's OpenCL library.
   *
   * @throws LinkageError if there is none
   */
  Driver() {
    cl = Native.load("OpenCL", Api.class);
  }

  /** The devices of every platform. Kernels take little-endian memory, so others are left out. */
  List<Device> devices() {
    List<Device> devices = new ArrayList<>();
    for (Pointer platform : list((ids, count) -> cl.clGetPlatformIDs(ids.length, ids, count))) {
      for (Pointer device :
          list(
              (ids, count) ->
                  cl.clGetDeviceIDs(platform, CL_DEVICE_TYPE_ALL, ids.length, ids, count))) {
        if (info(device, CL_DEVICE_ENDIAN_LITTLE).getInt() != 0) {
          devices.add(describe(platform, device));
        }
      }
    }
    return devices;
  }

  /** OpenCL reports an empty list as an error. */
  private static List<Pointer> list(ToIntBiFunction<Pointer[], int[]> query) {
    Pointer[] ids = new Pointer[MOST_LISTED];
    int[] count = new int[1];
    return query.applyAsInt(ids, count) == CL_SUCCESS
        ? Arrays.asList(ids).subList(0, Math.min(count[0], MOST_LISTED))
        : List.of();
  }

  private Device describe(Pointer platform, Pointer device) {
    Device.Kind kind = Device.Kind.of(info(device, CL_DEVICE_TYPE).getLong());
    int vectorWidth =
        kind == Device.Kind.CPU ? info(device, CL_DEVICE_PREFERRED_VECTOR_WIDTH_FLOAT).getInt() : 1;
    return new Device(
        Pointer.nativeValue(platform),
        Pointer.nativeValue(device),
        text(info(device, CL_DEVICE_NAME)),
        kind,
        info(device, CL_DEVICE_MAX_COMPUTE_UNITS).getInt(),
        KernelSource.lanesFor(Integer.getInteger(LANES_PROPERTY, vectorWidth)),
        size(info(device, CL_DEVICE_MAX_WORK_ITEM_SIZES)),
        info(device, CL_DEVICE_MAX_MEM_ALLOC_SIZE).getLong());
  }

  private ByteBuffer info(Pointer device, int name) {
    return answer((room, value, size) -> cl.clGetDeviceInfo(device, name, room, value, size));
  }

  /**
   * Compiles a source to see whether it does. Drivers keep what they compile, so Aparapi's own
   * build of the same source then takes little time.
   *
   * @throws UnsupportedOperationException with the driver's log, if it does not
   */
  void checkCompiles(Device device, String source) {
    Pointer[] ids = {new Pointer(device.id())};
    int[] status = new int[1];
    Pointer context = created(cl.clCreateContext(null, 1, ids, null, null, status), status);
    try {
      String[] texts = {source};
      Pointer program =
          created(cl.clCreateProgramWithSource(context, 1, texts, null, status), status);
      try {
        int built = cl.clBuildProgram(program, 1, ids, null, null, null);
        if (built != CL_SUCCESS) {
          throw new UnsupportedOperationException(
              "OpenCL could not compile the kernel for %s (error %s):%n%s"
                  .formatted(device.name(), built, buildLog(program, ids[0])));
        }
      } finally {
        cl.clReleaseProgram(program);
      }
    } finally {
      cl.clReleaseContext(context);
    }
  }

  private String buildLog(Pointer program, Pointer device) {
    return text(
        answer(
            (room, value, size) ->
                cl.clGetProgramBuildInfo(
                    program, device, CL_PROGRAM_BUILD_LOG, room, value, size)));
  }

  private static ByteBuffer answer(Query query) {
    byte[] size = new byte[Native.SIZE_T_SIZE];
    check(query.ask(new Size(), null, size));
    byte[] value = new byte[Math.toIntExact(size(inNativeOrder(size)))];
    check(query.ask(new Size(value.length), value, size));
    return inNativeOrder(value);
  }

  private static ByteBuffer inNativeOrder(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  private static long size(ByteBuffer value) {
    return Native.SIZE_T_SIZE == Long.BYTES ? value.getLong() : value.getInt();
  }

  private static String text(ByteBuffer value) {
    return Native.toString(value.array(), StandardCharsets.UTF_8).strip();
  }

  private static Pointer created(@Nullable Pointer object, int[] status) {
    check(status[0]);
    return Objects.requireNonNull(object);
  }

  private static void check(int status) {
    if (status != CL_SUCCESS) {
      throw new UnsupportedOperationException("the OpenCL driver gave error " + status);
    }
  }
}
