package org.inkwright.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkwright.internal.files.CacheFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class KeepingFilesTest {
  private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

  @Test
  void aDanglingLinkIsFollowedAndALoopIsRefused(@TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("middle"), Path.of("target"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("middle"));
    AtomicFile.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasBinaryContent(NEW);
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFile.write(loop, NEW)).hasMessageContaining("form a loop");
  }

  @Test
  void aReplacedFileKeepsItsGroup(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    int other = (Integer) Files.getAttribute(file, "unix:gid") + 1;
    try {
      Files.setAttribute(file, "unix:gid", other);
    } catch (FileSystemException notAMember) {
      abort("this user cannot give a file to group " + other);
    }
    AtomicFile.write(file, NEW);
    assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(other);
  }

  @Test
  void aFullCacheDropsWhatWasUsedLeastRecently(@TempDir Path folder) throws Exception {
    Path foreign = Files.write(folder.resolve("notes.txt"), new byte[5000]);
    CacheFolder cache = new CacheFolder(folder, 2500);
    List<String> made = new ArrayList<>();
    for (String key : List.of("a", "b", "a", "c", "a", "b")) {
      cache.get(
          "fit",
          List.of(key.getBytes(StandardCharsets.UTF_8)),
          () -> {
            made.add(key);
            return new byte[1000];
          });
      Thread.sleep(20);
    }
    assertThat(made).containsExactly("a", "b", "c", "b");
    assertThat(foreign).exists();
  }
}
