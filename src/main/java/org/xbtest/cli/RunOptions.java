package org.xbtest.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.json.JsonMessages;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.Refusal;
import org.xbtest.report.Timestamps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a test run. */
@Command(
        name = "xbtest",
        sortOptions = false,
        separator = "=",
        customSynopsis = {"xbtest [options]", "       xbtest COMMAND [options]"},
        description = "Tests an FPGA card that carries the xbtest IPs.",
        footerHeading = "Examples:%n",
        footer = {"  xbtest -d sim -c gt_mac", "  xbtest -d 21:00.0 -j test.json -l results", "  xbtest -m ETH_004"})
public final class RunOptions {
    private static final int DEEPEST_DEBUG = -4;

    @Option(
            names = {"-d", "--device"},
            paramLabel = "CARD",
            description = "The card: [domain:]bus:device.function, or sim[:DESIGN][#N] for a virtual one. Repeatable.")
    List<String> devices = new ArrayList<>();

    @Option(
            names = {"-j", "--test"},
            paramLabel = "FILE",
            description = "A test file. Repeatable.")
    List<Path> testFiles = new ArrayList<>();

    @Option(
            names = {"-c", "--pre-canned"},
            paramLabel = "NAME",
            description = "A test that comes with the card's design. Repeatable.")
    List<String> cannedTests = new ArrayList<>();

    @Option(
            names = {"-D", "--cards"},
            paramLabel = "FILE",
            description = "A JSON file that lists the cards and their tests, instead of -d, -j and -c.")
    @Nullable
    Path cardFile;

    @Option(names = "--repeat", paramLabel = "N", description = "Run each card's list of tests N times.")
    int repeat = 1;

    @Option(
            names = {"-l", "--log-dir"},
            paramLabel = "DIR",
            description = "The result directory. Default: xbtest_logs/<time>_<card>.")
    @Nullable
    Path resultDirectory;

    @Option(
            names = {"-L", "--no-log"},
            description = "Write no files.")
    boolean noFiles;

    @Option(
            names = {"-f", "--force"},
            description = "Empty the result directory if it holds earlier results.")
    boolean force;

    @Option(
            names = {"-F", "--plain"},
            description = "Show plain, scrolling lines instead of the live table.")
    boolean plain;

    @Option(
            names = {"-b", "--verbosity"},
            paramLabel = "LEVEL",
            description = "0 (default), or down to -4 for debug lines: -1 steps, -2 set-up, -3 registers, -4 all.")
    int verbosity;

    @Option(
            names = {"-t", "--timestamps"},
            paramLabel = "MODE",
            description = "none (default), absolute or differential.")
    Timestamps timestamps = Timestamps.NONE;

    @Option(
            names = {"-i", "--pdi"},
            paramLabel = "FILE",
            description = "Use the design whose xbtest/metadata lies beside this design.pdi.")
    @Nullable
    Path pdi;

    @Option(
            names = {"-e", "--card-definition"},
            paramLabel = "FILE",
            description = "Use this card definition instead of the design's own.")
    @Nullable
    Path cardDefinition;

    @Option(
            names = "--bar-access",
            paramLabel = "PATH",
            description = "auto (default), ami (the driver's ioctl) or mmap (the resource file).")
    BarAccess barAccess = BarAccess.AUTO;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = TimeLimit.Converter.class,
            description = "Abort a test that takes longer: seconds, or a number with m or h.")
    @Nullable
    TimeLimit timeout;

    @Option(
            names = "--metrics",
            paramLabel = "FILE",
            description = "Keep a Prometheus text file up to date during the run.")
    @Nullable
    Path metrics;

    @Option(names = "--take-over", description = "Claim a card that a dead program left claimed.")
    boolean takeOver;

    @Option(names = "--strict", description = "Fail on a critical warning.")
    boolean strict;

    @Option(
            names = "--detailed-exit-codes",
            description = "Exit with 1 card failed, 2 bad input or set-up, 3 card busy, 4 aborted.")
    boolean detailedExitCodes;

    @Mixin
    SimOptions sim = new SimOptions();

    @Option(
            names = "--sim-speed",
            paramLabel = "N",
            description = "Run a virtual card at N times real time. Default: as fast as it goes.")
    @Nullable
    Double simSpeed;

    @Option(
            names = {"-m", "--message"},
            paramLabel = "ID",
            description = "Describe a message, or list those with this prefix or word.")
    @Nullable
    String messageId;

    @Option(
            names = {"-g", "--guide"},
            paramLabel = "NAME",
            description = "List the members of a test case, or of device_mgmt.")
    @Nullable
    String guide;

    @Option(
            names = {"-v", "--version"},
            description = "Show the version and the designs found.")
    boolean version;

    @Option(
            names = {"-h", "--help"},
            description = "Show this help.")
    boolean help;

    boolean asksForInformation() {
        return help || version || messageId != null || guide != null;
    }

    /** Parses the options and holds them to the rules between them. */
    static RunOptions of(List<Token> tokens) {
        RunOptions options = new RunOptions();
        Arguments.parse(options, tokens.stream().map(Token::word).toList());
        options.check();
        return options;
    }

    private void check() {
        if (verbosity < DEEPEST_DEBUG || verbosity > 0) {
            Id4 id = verbosity > 0 ? JsonMessages.TOO_HIGH : JsonMessages.TOO_LOW;
            throw new Refusal(id.with(verbosity, "-b", DEEPEST_DEBUG, 0));
        }
        if (resultDirectory != null && noFiles) {
            throw new Refusal(CliMessages.DIRECTORY_AND_NO_FILES.message());
        }
        if (simSpeed != null && !(simSpeed > 0 && Double.isFinite(simSpeed))) {
            throw new Refusal(CliMessages.BAD_VALUE.with(simSpeed, "--sim-speed", "it must be above 0"));
        }
        if (repeat < 1) {
            throw new Refusal(JsonMessages.TOO_LOW.with(repeat, "--repeat", 1, Orders.MOST_TESTS));
        }
    }
}
