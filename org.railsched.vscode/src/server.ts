import path from "node:path";
import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  type ExecuteCommandSignature,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { findJava, JavaError } from "./java";
import { notify, reason } from "./notify";
import { outdatedNotification } from "./protocol";
import { checkSettings, javaPath } from "./settings";
import type { WholeWord } from "./whole-word";

/** In the C locale, which containers and remote hosts often have, Java cannot open "Zürich.rail". */
function withUnicodeFileNames(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const locale = [environment.LC_ALL, environment.LC_CTYPE, environment.LANG].find(Boolean) ?? "C";
  return process.platform === "linux" && ["C", "POSIX"].includes(locale)
    ? { ...environment, LC_ALL: "C.UTF-8" }
    : environment;
}

interface Program {
  command: string;
  args: string[];
  options: { cwd: string; env: NodeJS.ProcessEnv };
}

/** The language server that this extension carries, started on demand. */
export class Server {
  /** A file that is not open may begin or cease to import an open one. */
  private readonly models = vscode.workspace.createFileSystemWatcher("**/*.rail");
  private running: Promise<LanguageClient | undefined> | undefined;

  constructor(
    private readonly home: string,
    private readonly log: vscode.OutputChannel,
    private readonly runLens: ExecuteCommandSignature,
    private readonly wholeWord: WholeWord,
    /** Without a model, the server has stopped and vouches for no answer. */
    private readonly onOutdated: (model?: vscode.Uri) => void,
  ) {}

  /** Undefined if the server cannot start; the user has then been told why. */
  async client(): Promise<LanguageClient | undefined> {
    const attempt = (this.running ??= this.start());
    const client = await attempt;
    if (client?.needsStart() !== false && this.running === attempt) {
      this.running = undefined;
      if (client !== undefined) {
        // It has crashed too often for the client to restart it by itself.
        return this.client();
      }
    }
    return client;
  }

  /** For what follows the typing, and must not start a server that has failed again at each key. */
  async ifRunning(): Promise<LanguageClient | undefined> {
    const client = await this.running;
    return client?.isRunning() ? client : undefined;
  }

  /** How to run a class of the jars that the extension carries. */
  async program(mainClass: string): Promise<Program> {
    return {
      command: await findJava(javaPath(), process.env),
      args: ["-XX:+UseSerialGC", "-Xms64m", "-cp", path.join(this.home, "server", "lib", "*"), mainClass],
      // Not the workspace, where Windows and Java would look for programs and libraries first.
      options: { cwd: this.home, env: withUnicodeFileNames(process.env) },
    };
  }

  async restart(): Promise<void> {
    const stopped = this.stop();
    this.running = stopped.then(() => this.start());
    await this.client();
  }

  async stop(): Promise<void> {
    const running = this.running;
    this.running = undefined;
    try {
      await (await running)?.dispose();
    } catch (error) {
      this.log.appendLine(`The language server did not stop cleanly: ${reason(error)}`);
    }
  }

  async sendSettings(): Promise<void> {
    const client = await this.running;
    await client?.sendNotification(DidChangeConfigurationNotification.type, {
      settings: { railsched: checkSettings() },
    });
  }

  private async start(): Promise<LanguageClient | undefined> {
    try {
      const client = this.newClient(await this.program("org.railsched.dsl.ide.RailServer"));
      this.followAnswers(client);
      await client.start();
      return client;
    } catch (error) {
      if (error instanceof JavaError) {
        notify("error", error.message, {
          "Open Settings": () => vscode.commands.executeCommand("workbench.action.openSettings", "railsched.javaPath"),
        });
      } else {
        notify("error", `Railsched's language server did not start: ${reason(error)}`, {
          "Show Log": () => {
            this.log.show();
          },
        });
      }
      return undefined;
    }
  }

  private followAnswers(client: LanguageClient): void {
    client.registerFeature({
      fillClientCapabilities: (capabilities) => {
        capabilities.experimental = { railsched: { outdated: true } };
      },
      initialize: () => undefined,
      getState: () => ({ kind: "static" }),
      clear: () => undefined,
    });
    client.onNotification(outdatedNotification, ({ uri }) => {
      this.onOutdated(client.protocol2CodeConverter.asUri(uri));
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) {
        this.onOutdated();
      }
    });
  }

  private newClient(program: Program): LanguageClient {
    return new LanguageClient("railsched", "Railsched", program, {
      documentSelector: [
        { language: "rail", scheme: "file" },
        { language: "rail", scheme: "untitled" },
      ],
      initializationOptions: checkSettings,
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      synchronize: { fileEvents: this.models },
      middleware: {
        executeCommand: (command, args) => this.runLens(command, args) as unknown,
        provideCompletionItem: async (document, position, context, cancellation, next) => {
          const suggestions = await next(document, position, context, cancellation);
          this.wholeWord.follow(suggestions);
          return suggestions;
        },
      },
    });
  }
}
