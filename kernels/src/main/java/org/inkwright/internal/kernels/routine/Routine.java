package org.inkwright.internal.kernels.routine;

import java.util.List;

/**
 * A small program that takes one colour's channels to another's.
 *
 * @param values every value of the program, each at its {@link Value#index}
 */
public record Routine(
    List<Value> inputs, List<Instruction> body, List<Value> results, List<Value> values) {}
