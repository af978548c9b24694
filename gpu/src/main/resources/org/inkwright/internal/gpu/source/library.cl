// The lesser of two values; the second if either is NaN.
static inline real least(real a, real b) {
  return a < b ? a : b;
}

// The greater of two values; the second if either is NaN.
static inline real greatest(real a, real b) {
  return a > b ? a : b;
}

// Clamps to 0..1. NaN counts as 0.
static inline real unit(real x) {
  return least(greatest(x, 0.0f), 1.0f);
}

// Clamps to a limit either side of 0. NaN counts as 0.
static inline real within(real x, float limit) {
  return least(greatest(x == x ? x : (real) 0.0f, -limit), limit);
}

// The cell of a position that is not negative, among so many. The far end is in the last cell.
static inline whole cell_of(real position, int cells) {
  return TO_WHOLE(least(position, (float) (cells - 1)));
}

// The float at an index that is the same for all pixels.
static inline float number(global const int *table, int index) {
  return as_float(table[index]);
}

// The float at each pixel's own index.
static inline real fetch(global const int *table, whole index) {
  return AS_REAL(GATHER(whole, table, index));
}

// Two words in one read, at each pixel's own index of a pair.
static inline void fetch_pair(global const int *table, whole index, whole *first, whole *second) {
  pair both = GATHER(pair, (global const long *) table, index);
  *first = TO_WHOLE(both);
  *second = TO_WHOLE(both >> 32);
}

// Follows straight segments, each a value and a rise, to a position from 0 to their count.
static inline real follow(global const int *segments, int count, real position) {
  whole cell = cell_of(position, count);
  whole value, rise;
  fetch_pair(segments, cell, &value, &rise);
  return AS_REAL(value) + (position - TO_REAL(cell)) * AS_REAL(rise);
}

// Where evenly spaced samples reach y, from 0 at the dark end to 1 at the light one, by bisection.
static inline real bisect(global const int *samples, int dark, int light, real y) {
  real wanted = least(unit(y), number(samples, light));
  whole below = dark;
  whole above = light;
  for (int span = dark + light; span > 1; span = (span + 1) / 2) {
    whole middle = (below + above) >> 1;
    whole apart = (middle != below) & (middle != above);
    whole short_of = fetch(samples, middle) < wanted;
    below = (apart & short_of) ? middle : below;
    above = (apart & !short_of) ? middle : above;
  }
  real low = fetch(samples, below);
  real fraction = (wanted - low) / (fetch(samples, above) - low);
  real position = TO_REAL(below) + fraction * TO_REAL(above - below);
  return (wanted > number(samples, dark) ? position : (real) (float) dark) / (float) (dark + light);
}

// Puts the axis with the greater fraction first.
static inline void order(real *fraction, whole *stride, real *next_fraction, whole *next_stride) {
  whole swap = *fraction < *next_fraction;
  real first_fraction = swap ? *next_fraction : *fraction;
  whole first_stride = swap ? *next_stride : *stride;
  *next_fraction = swap ? *fraction : *next_fraction;
  *next_stride = swap ? *stride : *next_stride;
  *fraction = first_fraction;
  *stride = first_stride;
}

// log2 of a positive x = m 2^e, with m from sqrt(1/2) to sqrt(2), whose first bits are 0x3f3504f3.
// With s = (m - 1) / (m + 1), ln m = 2 (s + s^3/3 + s^5/5 + ...).
static inline real logarithm(real x) {
  whole e = (AS_WHOLE(x) - 0x3f3504f3) >> 23;
  real m = AS_REAL(AS_WHOLE(x) - e * (1 << 23));
  real s = (m - 1.0f) / (m + 1.0f);
  real q = s * s;
  return TO_REAL(e) + s * (2.88539f + q * (0.9617967f + q * (0.577078f + q * 0.4218f)));
}

// 2^x = 2^n e^(f ln 2), with n whole and f within a half, by Taylor's series. Adding 1.5 * 2^23
// rounds x, and leaves n in the low bits of the sum.
static inline real exponential(real x) {
  real held = least(greatest(x, -126.0f), 127.0f);
  real shifted = held + 12582912.0f;
  whole n = AS_WHOLE(shifted) - as_int(12582912.0f);
  real f = held - TO_REAL(n);
  real high = 0.05550411f + f * (0.009618129f + f * (0.0013333558f + f * 0.0001540353f));
  return (1.0f + f * (0.6931472f + f * (0.2402265f + f * high))) * AS_REAL((n + 127) << 23);
}

// x^exponent, or 0 where x is not positive.
static inline real power(real x, float exponent) {
  return x > 0.0f ? exponential(exponent * logarithm(x)) : (real) 0.0f;
}

// The cube root of a positive x. A float's bits are nearly its logarithm, so a third of them, taken
// from a constant, is within 4% of r = x^(-1/3). Newton's method refines r, and then the root x r^2.
static inline real cube_root(real x) {
  real r = AS_REAL(0x54a2fa8c - TO_WHOLE(TO_REAL(AS_WHOLE(x)) * (1.0f / 3)));
  real third = x * (1.0f / 3);
  r *= 4.0f / 3 - (third * r) * (r * r);
  r *= 4.0f / 3 - (third * r) * (r * r);
  real root = x * (r * r);
  return root + (x - root * root * root) * (r * r * (1.0f / 3));
}

// CIELAB's compression of a tristimulus value relative to white.
static inline real lab_compress(real t) {
  return t > 216.0f / 24389 ? cube_root(t) : 841.0f / 108 * t + 4.0f / 29;
}

// The inverse of that compression.
static inline real lab_expand(real f) {
  return f > 6.0f / 29 ? f * f * f : (f - 4.0f / 29) * (108.0f / 841);
}

// The Matern 5/2 covariance at a distance d: (1 + d + d^2/3) e^-d.
static inline real bump(real squared) {
  real d = sqrt(squared);
  return (1.0f + d + squared * (1.0f / 3)) * exponential(-M_LOG2E_F * d);
}

// The degrees from one hue round to another, from 0 to 360.
static inline real turn(real from, real to) {
  return to - from - 360.0f * floor((to - from) / 360.0f);
}

// The weights of a quadratic B-spline's three nodes, at t of the way through a span.
static inline void spline_weights(real t, float weights[3][LANES]) {
  STORE_LANES(0.5f * (1.0f - t) * (1.0f - t), weights[0]);
  STORE_LANES(0.5f + t * (1.0f - t), weights[1]);
  STORE_LANES(0.5f * t * t, weights[2]);
}

// The derivatives of those weights, where t rises at some rate.
static inline void spline_slopes(real t, real rate, float slopes[3][LANES]) {
  STORE_LANES(rate * (t - 1.0f), slopes[0]);
  STORE_LANES(rate * (1.0f - 2.0f * t), slopes[1]);
  STORE_LANES(rate * t, slopes[2]);
}

// Raises a counter for each pixel where a condition holds.
static inline void tally(global int *counter, whole condition) {
  SPREAD(int, holds, condition);
  for (int lane = 0; lane < LANES; lane++) {
    if (holds[lane]) {
      atomic_inc(counter);
    }
  }
}

// Four pixels of three bytes, each in an int.
static inline int4 load_triples(global const uchar *pixels) {
  uchar16 bytes = (uchar16) (vload8(0, pixels), vload4(2, pixels), (uchar4) 0);
  return as_int4(bytes.s012c345c678c9abc);
}

// Stores the low three bytes of each of four ints.
static inline void store_triples(int4 words, global uchar *pixels) {
  uchar16 bytes = as_uchar16(words);
  vstore8(bytes.s01245689, 0, pixels);
  vstore4(bytes.sacde, 2, pixels);
}
