package org.railsched.dsl.ui.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.railsched.dsl.ui.RailPlugin;
import org.railsched.dsl.ui.server.Server;

/** The .rail files that are being edited, and the one server that they share. */
public final class OpenFiles implements AutoCloseable {
  private final Map<Path, OpenFile> files = new ConcurrentHashMap<>();
  private final ServerEvents events = new ServerEvents(this);
  private final Set<Runnable> editListeners = new CopyOnWriteArraySet<>();
  private final Set<Consumer<Path>> outdatedListeners = new CopyOnWriteArraySet<>();
  private final Server server;
  private final WorkspaceWatcher watcher;

  public OpenFiles(Server.Program program) {
    server = new Server(program, events);
    watcher = new WorkspaceWatcher(server);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
  }

  /** The file that a viewer shows, if the server knows it. */
  public static Optional<OpenFile> in(ITextViewer viewer) {
    IDocument document = viewer.getDocument();
    return RailPlugin.get().files().all().stream()
        .filter(file -> file.document().equals(document))
        .findFirst();
  }

  /**
   * Makes the editor's text known to the server. Empty for what is no local file, such as an old
   * revision, and for a second text of one file, opened through another project.
   */
  public Optional<OpenFile> connect(ITextEditor editor, OpenFile.Viewer viewer) {
    if (!(editor.getEditorInput() instanceof IURIEditorInput input)
        || input.getURI() == null
        || !"file".equals(input.getURI().getScheme())
        || Locations.document(editor) == null) {
      return Optional.empty();
    }
    OpenFile file =
        files.computeIfAbsent(
            Path.of(input.getURI()), path -> new OpenFile(server, path, editor, this::edited));
    if (!file.document().equals(Locations.document(editor))) {
      return Optional.empty();
    }
    file.add(viewer);
    return Optional.of(file);
  }

  public void disconnect(OpenFile file, OpenFile.Viewer viewer) {
    if (file.remove(viewer)) {
      files.remove(file.path());
    }
  }

  /** Has the listener told of the progress of the request with this token. */
  public void onProgress(String token, Consumer<String> listener) {
    events.progressListeners().put(token, listener);
  }

  public void forgetProgress(String token) {
    events.progressListeners().remove(token);
  }

  /** They are called on the user interface's thread, after an edit of any open file. */
  public Set<Runnable> editListeners() {
    return editListeners;
  }

  /** They are given a file whose last answer no longer holds, on the server's thread. */
  public Set<Consumer<Path>> outdatedListeners() {
    return outdatedListeners;
  }

  private void edited() {
    editListeners.forEach(Runnable::run);
  }

  public Server server() {
    return server;
  }

  Optional<OpenFile> at(Path path) {
    return Optional.ofNullable(files.get(path));
  }

  Collection<OpenFile> all() {
    return files.values();
  }

  @Override
  public void close() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
    server.close();
    events.close();
  }
}
