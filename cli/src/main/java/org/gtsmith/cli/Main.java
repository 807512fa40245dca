package org.gtsmith.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.gtsmith.api.Gtsmith;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command line. Its model is built in code: picocli's annotations would double the start-up.
 */
public final class Main {
  /** In the order of the help. */
  private static final List<Command> COMMANDS =
      List.of(
          new InitCommand(),
          new CompileCommand(),
          new CheckCommand(),
          new VerifyCommand(),
          new SimulateCommand(),
          new ModelCommand(),
          new SolveCommand(),
          new ExplainCommand(),
          new LintCommand(),
          new ImportCommand(),
          new DecodeCommand(),
          new EyeCommand(),
          new DiffCommand(),
          new SchemaCommand(),
          new CompletionCommand());

  private Main() {}

  public static void main(String[] arguments) {
    // Spares Velocity's logger a search of the class path, and picocli the converters that no
    // option needs.
    System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "WARN");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    if (arguments.length > 0 && arguments[0].equals("compile")) {
      Gtsmith.preload();
    }
    StandardOutput stdout = new StandardOutput();
    PrintWriter out = new PrintWriter(new OutputStreamWriter(stdout, StandardCharsets.UTF_8));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
    int status = run(List.of(arguments), out, err);
    System.exit(stdout.reportLoss(err) ? Math.max(status, 1) : status);
  }

  /** Runs a command, and returns the exit status: 0 fine, 1 errors, 2 wrong usage. */
  public static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
    try {
      return dispatch(arguments, out, err);
    } catch (CommandLine.ParameterException wrong) {
      err.println("error: " + wrong.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
      err.println(
          "Run `"
              + wrong.getCommandLine().getCommandSpec().qualifiedName()
              + " --help` for the usage.");
      return 2;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int dispatch(List<String> arguments, PrintWriter out, PrintWriter err) {
    CommandLine root = commandLine(arguments.isEmpty() ? "" : arguments.get(0));
    ParseResult parsed = root.parseArgs(arguments.toArray(String[]::new));
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      out.println(
          "gtsmith "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
      return 0;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      last.commandSpec().commandLine().usage(out, CommandLine.Help.Ansi.OFF);
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      root.usage(err, CommandLine.Help.Ansi.OFF);
      return 2;
    }
    Command command =
        COMMANDS.stream()
            .filter(known -> known.name().equals(last.commandSpec().name()))
            .findFirst()
            .orElseThrow();
    last.commandSpec().commandLine().setErr(err);
    Options options = new Options(last);
    return command.run(options).print(options, out, err);
  }

  /** With only the command that is called, where one is. */
  public static CommandLine commandLine(String called) {
    CommandSpec root =
        CommandSpec.create()
            .name("gtsmith")
            .addOption(Options.help())
            .addOption(
                OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Print the version.")
                    .build());
    root.usageMessage()
        .description(
            "Compiles YAML specs for GTP transceivers into Verilog, constraints and DRP programs.")
        .footer(
            "",
            "Examples:",
            "  gtsmith init --board ac701 --protocol sgmii -o eth.yaml",
            "  gtsmith compile eth.yaml -o build/eth",
            "  gtsmith compile --help",
            "",
            "Exit status: 0 fine, 1 the input has errors or a check failed, 2 wrong usage.")
        .width(100);
    boolean known = COMMANDS.stream().anyMatch(command -> command.name().equals(called));
    for (Command command : COMMANDS) {
      if (!known || command.name().equals(called)) {
        CommandSpec spec = Options.shared(command);
        command.describe(spec);
        root.addSubcommand(command.name(), spec);
      }
    }
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setInterpolateVariables(false);
  }
}
