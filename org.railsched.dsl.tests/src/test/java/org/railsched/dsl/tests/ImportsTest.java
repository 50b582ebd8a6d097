package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.text.DecodedText;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.model.Train;

class ImportsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, Models.expand(text));
  }

  private LoadResult load(String text) throws IOException {
    return new RailLoader().load(write("main.rail", text));
  }

  @Test
  void eachFileCountsOnceWhateverItsPathAndDespiteCycles() throws IOException {
    write("track.rail", "import \"main.rail\" FORK");
    write("more trains/x.rail", "import \"../track.rail\" train x { connection A }");

    LoadResult result =
        load(
            "import \"more trains\\x.rail\" import \"./track.rail\" import \"main.rail\" train y { connection B }");

    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.railway().orElseThrow().trains()).map(Train::name).containsExactly("x", "y");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymbolicLinkIsTheFileThatItPointsTo() throws IOException {
    Files.createSymbolicLink(folder.resolve("link.rail"), write("track.rail", "FORK"));

    assertThat(load("import \"link.rail\" import \"track.rail\"").diagnostics()).isEmpty();
  }

  @Test
  void anImportedFileSeesTheWholeModel() throws IOException {
    write("track.rail", "network n { segment a duration p ENDS }");
    write("trains.rail", "train t { connection A -> B }");

    assertThat(load("import \"trains.rail\" import \"track.rail\" parameter p").diagnostics())
        .isEmpty();
  }

  @Test
  void aNeighbourThatIsNotImportedIsNotSeen() throws IOException {
    write("other.rail", "FORK parameter p");

    assertThat(Models.codes(load("FORK constraint p <= 1"))).containsExactly("unknown-name");
  }

  @Test
  void anErrorIsReportedInTheFileThatHasIt() throws IOException {
    Path track = write("parts/track.rail", "\nconstant k = 1 / 0");

    assertThat(load("import \"parts/track.rail\" constraint k <= 1").diagnostics())
        .map(Diagnostic::source)
        .containsExactly(new Source(track.toString(), 2, 18));
  }

  @Test
  void aDuplicateNamesTheOtherFile() throws IOException {
    Path first = write("first.rail", "parameter p");

    assertThat(load("import \"first.rail\" parameter p").diagnostics())
        .map(Diagnostic::message)
        .containsExactly("There is already a parameter 'p', on line 1 of " + first + ".");
  }

  @Test
  void whatAnUnreadImportMayDeclareIsNotMissed() throws IOException {
    write("broken.rail", "network {");
    Files.createDirectory(folder.resolve("folder.rail"));
    String rest =
        " network n { segment a duration p boundary A joins a } train t { connection A -> X }";

    assertThat(Models.codes(load("import \"absent.rail\"" + rest)))
        .containsExactly("missing-import");
    assertThat(Models.codes(load("import \"folder.rail\"" + rest)))
        .containsExactly("unreadable-file");
    assertThat(Models.codes(load("import \"broken.rail\"" + rest))).containsExactly("syntax");
  }

  @Test
  void unsavedTextStandsInForTheFile() throws IOException {
    Path track = write("track.rail", "parameter saved");
    Path fresh = folder.resolve("fresh.rail");

    RailModel model =
        RailModel.of(
            folder.resolve("main.rail"),
            DecodedText.of("import \"track.rail\" import \"fresh.rail\""),
            Map.of(track, "parameter edited", fresh, "parameter unsaved"));

    assertThat(model.railway().orElseThrow().variables()).containsExactly("edited", "unsaved");
  }

  @Test
  void aMissingRootIsADiagnostic() {
    assertThat(new RailLoader().load(folder.resolve("absent.rail")).diagnostics())
        .map(Diagnostic::message)
        .containsExactly("Cannot read the file: there is no such file.");
  }
}
