package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.schedule.Replay;
import org.railsched.model.testing.BruteForce;

/** A check that shares a rule's code with what it checks cannot find a mistake in that code. */
class IndependenceTest {
  private static final String LOWERING =
      "(movement|dynamics|lowering|operations)/\\w+|route/Route\\w+"
          + "|Train\\.(lengthOf|fitsOn|mayStopAt)";

  @Test
  void theReplayUsesNothingOfTheLowering() throws Exception {
    assertThat(uses(Replay.class, LOWERING)).isEmpty();
  }

  @Test
  void theJudgeUsesNothingOfTheLoweringOrTheReplay() throws Exception {
    assertThat(uses(BruteForce.class, LOWERING + "|schedule/(?!Schedule\\b)\\w+")).isEmpty();
  }

  @Test
  void suchUsesAreSeen() throws Exception {
    assertThat(uses(Lowering.class, LOWERING)).contains("operations/Step", "Train.mayStopAt");
  }

  /** What the compiled classes of a class's package refer to, of some parts of the model. */
  private static Set<String> uses(Class<?> member, String parts)
      throws IOException, URISyntaxException {
    Path folder =
        Path.of(member.getResource(member.getSimpleName() + ".class").toURI()).getParent();
    List<String> arguments = new ArrayList<>(List.of("-v"));
    try (Stream<Path> files = Files.list(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".class")).forEach(arguments::add);
    }
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    int status =
        ToolProvider.findFirst("javap")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).isZero();
    return Pattern.compile("// +org/railsched/model/(" + parts + ")")
        .matcher(listing.toString())
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }
}
