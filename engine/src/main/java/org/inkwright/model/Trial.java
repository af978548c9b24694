package org.inkwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.inkwright.color.Channels;
import org.inkwright.internal.math.Sampling;
import org.inkwright.internal.model.TrainingSet;
import org.inkwright.measure.Charts;
import org.inkwright.measure.Measurements;

/** Patches to fit to, and others to test that fit on. */
record Trial(Measurements training, Measurements test) {
  /** Each patch is tested once. Repeats stay together, and the paper is always fitted to. */
  static List<Trial> folds(Measurements data, int count) {
    TrainingSet set = TrainingSet.of(data);
    List<int[]> groups = new ArrayList<>(set.repeats());
    int[] paper = set.paper();
    groups.removeIf(rows -> Arrays.binarySearch(paper, rows[0]) >= 0);
    Collections.shuffle(groups, new Random(1));
    int[] foldOf = new int[data.patches().size()];
    Arrays.fill(foldOf, -1);
    for (int group = 0; group < groups.size(); group++) {
      for (int row : groups.get(group)) {
        foldOf[row] = group % count;
      }
    }
    return IntStream.range(0, Math.min(count, groups.size()))
        .mapToObj(
            fold ->
                new Trial(
                    where(data, row -> foldOf[row] != fold),
                    where(data, row -> foldOf[row] == fold)))
        .toList();
  }

  /**
   * The same with fewer patches to fit to. For three channels and 27, 64, 125 or 729 patches, they
   * are those nearest to Morovic and Luo's cube; otherwise they are spread evenly from the paper.
   */
  Trial reducedTo(int size) {
    TrainingSet set = TrainingSet.of(training);
    int side = (int) Math.round(Math.cbrt(size));
    Set<Integer> kept = new HashSet<>(List.of(set.paper()[0]));
    if (set.channels().count() == 3
        && side * side * side == size
        && Charts.VISUAL_SIZES.contains(side)) {
      Measurements cube =
          Charts.cube(Channels.CMY, Charts.visualSteps(side), Double.POSITIVE_INFINITY);
      cube.patches().forEach(corner -> kept.add(Sampling.nearest(set.inks(), corner.device())));
    }
    // Where the chart has no patch of its own for each corner, the count is made up evenly.
    int[] first = kept.stream().mapToInt(row -> row).sorted().toArray();
    Arrays.stream(Sampling.farthestFirst(set.inks(), first, size)).forEach(kept::add);
    return new Trial(where(training, kept::contains), test);
  }

  private static Measurements where(Measurements data, IntPredicate keep) {
    return data.withPatches(
        IntStream.range(0, data.patches().size())
            .filter(keep)
            .mapToObj(data.patches()::get)
            .toList());
  }
}
