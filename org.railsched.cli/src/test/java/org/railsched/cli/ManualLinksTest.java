package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead to files and headings that exist, and the README to every page. */
class ManualLinksTest {
  @ParameterizedTest
  @MethodSource("org.railsched.cli.ManualPage#names")
  void everyLinkLeadsSomewhere(String name) throws IOException {
    assertThat(ManualPage.read(Run.ROOT.resolve(name)).brokenLinks()).as(name).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(ManualPage.read(Run.ROOT.resolve("README.md")).links())
        .containsAll(ManualPage.names().stream().skip(1).toList());
  }

  @Test
  void findsMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("other.md"),
        """
        # Will `it` hold?
        ## Limits
        ## Limits
        ```sh
        # Comment
        ```
        """);
    Path page =
        Files.writeString(
            folder.resolve("page.md"),
            """
            # Top
            [a](#top), [b](other.md#will-it-hold), [c](other.md#limits-1), [d](https://example.com#x),
            `[e](code.md)`, [f](#bottom), [g](other.md#comment), ![h](gone.png)

            | question |
            | --- |
            | [i](gone.md#top) |
            """);

    assertThat(ManualPage.read(page).brokenLinks())
        .isEqualTo(List.of("#bottom", "other.md#comment", "gone.png", "gone.md#top"));
  }
}
