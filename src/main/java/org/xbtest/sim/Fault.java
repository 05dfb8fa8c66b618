package org.xbtest.sim;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What can be wrong with a virtual card. */
public enum Fault {
    UNPLUGGED(Target.LANE, "The lane has no cable: a GT MAC has no link, and a PRBS checker sees noise."),
    BAD_FCS(Target.MAC_LANE, Value.count("FRAMES", 5), "That many frames arrive corrupted between two checks."),
    DROPPED_FRAMES(
            Target.MAC_LANE,
            Value.count("FRAMES", 5),
            "That many frames vanish between two checks, with no error count. Only match_tx_rx sees it."),
    CORRECTED_FEC(
            Target.MAC_LANE,
            Value.count("ERRORS", 9),
            "That many bit errors between two checks. FEC corrects them; without FEC each corrupts a frame."),
    UNCORRECTED_FEC(
            Target.MAC_LANE,
            Value.count("ERRORS", 3),
            "That many error bursts between two checks, too long for FEC. Each corrupts a frame."),
    LINK_FLAP(
            Target.MAC_LANE,
            new Value("MILLISECONDS", 100, 1, 86_400_000, List.of()),
            "The lane loses its signal for that long, half a second into each run."),
    CROSSED_POLARITY(Target.LANE, "The lane's transmit pair is swapped. An inverted gt_tx_polarity makes up for it."),
    SLOW_GENERATOR(
            Target.MAC_LANE,
            new Value("PERCENT", 20, 1, 99, List.of()),
            "The lane sends at that share of the speed it was asked for."),
    FOREIGN_FRAMES(
            Target.MAC_LANE,
            new Value("PER_SECOND", 100, 1, 1_000_000, List.of()),
            "Another station's broadcasts arrive too. They are counted, and harm nothing."),
    NO_RS_FEC(Target.MAC_GT, "The GT MAC IP is built without RS-FEC."),
    FIXED_RATE(
            Target.MAC_GT,
            new Value("GBPS", 10, 10, 25, List.of(10L, 25L)),
            "The GT MAC IP is built for that one rate."),
    BER(Target.PRBS_LANE, Value.RATIO, "That share of the bits arrives wrong."),
    ZEROS(Target.PRBS_LANE, "The lane receives only zeros, in which a checker finds no bit error."),
    WRONG_RATE(Target.PRBS_GT, new Value("PERCENT", 2, 1, 100, List.of()), "The GT's clock is that much too slow."),
    NO_PLL_LOCK(Target.PRBS_GT, "The GT's PLL never locks, so it has no clock and stays in reset."),
    STUCK_RESET(Target.PRBS_GT, "The GT's PLL locks, but neither direction comes out of reset."),
    NO_POWER_GOOD(Target.PRBS_GT, "The GT's power good signal stays low."),
    BAD_CELL(
            Target.MEMORY,
            new Value("OFFSET", 4096, 0, 1L << 50, List.of()),
            "The byte that far into the channel reads back wrong."),
    STUCK_DATA_BIT(
            Target.MEMORY_OR_RAM,
            new Value("BIT", 5, 0, 31, List.of()),
            "That bit of every 32-bit word is stuck at 1."),
    ALIASED_ADDRESS_LINE(
            Target.MEMORY_OR_RAM,
            new Value("LINE", 9, 2, 49, List.of()),
            "That bit of the byte offset is ignored, so two addresses share each cell."),
    LOST_WRITES(Target.MEMORY_OR_RAM, "Writes are acknowledged, but not stored."),
    LOW_BANDWIDTH(
            Target.MEMORY,
            new Value("PERCENT", 25, 1, 99, List.of()),
            "The memory IP and DMA reach that share of the usual speed."),
    HIGH_LATENCY(
            Target.MEMORY,
            new Value("PERCENT", 300, 101, 100_000, List.of()),
            "The memory IP measures that share of the usual latency."),
    STALLED_CHANNEL(Target.MEMORY, "The memory IP accepts its settings, but moves no data and reports no error."),
    FROZEN_TIMER(Target.MEMORY, Value.onset(), "The memory IP's one-second timer stops, and its figures go stale."),
    SHORT_TRANSFER(Target.MEMORY, "A DMA transfer ends before all of its bytes have moved."),
    IO_ERROR(Target.MEMORY, "A DMA transfer fails with an I/O error."),
    SCRATCH_STUCK(Target.IP, "The IP's scratch registers ignore writes."),
    WRONG_VERSION(Target.IP, "The IP reports the next major version."),
    STUCK_MAILBOX(Target.IP, Value.onset(), "The IP finishes no more commands."),
    LOAD_LOST(Target.POWER_IP, Value.onset(), "The load register drops to 0 by itself, once, when a load is on."),
    NO_LOAD(Target.POWER_IP, Value.onset(), "The load register holds its value, but the IP draws no power."),
    DEAD_SENSOR(Target.SENSOR, Value.onset(), "The sensor's status is Data Not Available."),
    STALLED_SENSOR(Target.SENSOR, Value.onset(), "A read of the sensor never returns."),
    OVERHEATING(
            Target.CARD,
            Value.onset(),
            "The cooling fails: a load of 10 % takes Device to its critical limit in 20 s."),
    LOST_FIRMWARE(Target.CARD, Value.onset(), "Every sensor read fails, and the card's state is NO_AMC."),
    CLOCK_THROTTLING(Target.CARD, Value.onset(), "The Verify IP's monitors report both clocks as throttled."),
    CARD_REMOVED(Target.CARD, Value.onset(), "The card leaves the bus: it reads as all ones, and its sensors fail."),
    NARROW_LINK(
            Target.CARD,
            new Value("LANES", 4, 1, 4, List.of(1L, 2L, 4L)),
            "The PCIe link has that many of its 8 lanes.");

    /** The smallest part of a card that a fault can be put on. */
    public enum Target {
        LANE("a GT or a lane, such as gt0, gt1.lane2 or 1.2"),
        MAC_LANE("a GT or a lane of a GT MAC IP, such as gt0 or gt1.lane2"),
        PRBS_LANE("a GT or a lane of a PRBS IP, such as gt2 or gt3.lane1"),
        MAC_GT("a GT, such as gt0, of a GT MAC IP"),
        PRBS_GT("a GT, such as gt2, of a PRBS IP"),
        MEMORY("a memory type, a tag or a channel, such as HBM, DDR[1] or HBM.ch2"),
        MEMORY_OR_RAM("a MEMORY, or a status RAM such as ram0; without one, every MEMORY"),
        IP("the name of an IP, such as krnl_verify"),
        POWER_IP("the name of a power IP, such as krnl_powertest_slr0"),
        SENSOR("the label of a sensor, such as 12V_PEX; without one, Device"),
        CARD("the whole card");

        private final String spelling;

        Target(String spelling) {
            this.spelling = spelling;
        }

        public String spelling() {
            return spelling;
        }

        boolean isWholeGt() {
            return this == MAC_GT || this == PRBS_GT;
        }
    }

    /**
     * The number that a fault takes.
     *
     * @param choices the only values allowed; empty if the whole range is
     * @param decimals the values count in units of ten to the minus this; 0 for a whole number
     */
    public record Value(String meaning, long byDefault, long min, long max, List<Long> choices, int decimals) {
        /** From 1e-18 to 0.5, and 1e-6 by default. */
        static final Value RATIO = new Value("RATE", 1_000_000_000_000L, 1, 500_000_000_000_000_000L, List.of(), 18);

        Value(String meaning, long byDefault, long min, long max, List<Long> choices) {
            this(meaning, byDefault, min, max, choices, 0);
        }

        static Value count(String meaning, long byDefault) {
            return new Value(meaning, byDefault, 1, 1_000_000_000_000L, List.of());
        }

        static Value onset() {
            return new Value("SECONDS", 0, 0, 1_000_000_000L, List.of());
        }

        /** Empty unless the text is an allowed value. */
        OptionalLong parse(String text) {
            if (!text.matches(
                    decimals == 0 ? "\\d{1,18}" : "(\\d{1,18}(\\.\\d{0,18})?|\\.\\d{1,18})([eE][-+]?\\d{1,3})?")) {
                return OptionalLong.empty();
            }
            BigDecimal units = new BigDecimal(text).movePointRight(decimals);
            return units.compareTo(BigDecimal.valueOf(max)) <= 0 && allows(units.longValue())
                    ? OptionalLong.of(units.longValue())
                    : OptionalLong.empty();
        }

        double real(long value) {
            return BigDecimal.valueOf(value, decimals).doubleValue();
        }

        String text(long value) {
            return decimals == 0
                    ? Long.toString(value)
                    : BigDecimal.valueOf(value, decimals)
                            .stripTrailingZeros()
                            .toString()
                            .toLowerCase(Locale.ROOT);
        }

        private boolean allows(long value) {
            return choices.isEmpty() ? value >= min && value <= max : choices.contains(value);
        }

        String allowed() {
            return choices.isEmpty()
                    ? (decimals == 0 ? "a whole number from " : "a number from ") + text(min) + " to " + text(max)
                    : choices.stream().map(String::valueOf).collect(Collectors.joining(" or "));
        }
    }

    private final Target target;

    @SuppressWarnings("ImmutableEnumChecker") // Its list comes from List.of.
    private final @Nullable Value value;

    private final String description;

    Fault(Target target, String description) {
        this(target, null, description);
    }

    Fault(Target target, @Nullable Value value, String description) {
        this.target = target;
        this.value = value;
        this.description = description;
    }

    /** Its name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Target target() {
        return target;
    }

    public Optional<Value> value() {
        return Optional.ofNullable(value);
    }

    public String description() {
        return description;
    }

    /** Finds a fault by its label, in any case and with dashes or underscores. */
    public static Optional<Fault> named(String text) {
        return Arrays.stream(values())
                .filter(fault -> fault.name().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst();
    }

    /** The lines of {@code --list-faults}. */
    public static List<String> listing() {
        List<String> lines = new ArrayList<>();
        for (Fault fault : values()) {
            String argument = fault.value().map(v -> "[=" + v.meaning() + "]").orElse("");
            lines.add(fault.label() + argument + (fault.target == Target.CARD ? "" : "[@" + fault.target + "]"));
            lines.add("    " + fault.description);
            fault.value()
                    .ifPresent(v -> lines.add(
                            "    " + v.meaning() + ": " + v.allowed() + "; default " + v.text(v.byDefault()) + "."));
        }
        lines.add("");
        for (Target target : Target.values()) {
            if (target != Target.CARD) {
                lines.add(target + " is " + target.spelling + ".");
            }
        }
        lines.add("Any other fault with no target is everywhere.");
        lines.add("SECONDS is when the fault begins, in card time; under xbtest sim, from the card's first claim.");
        return lines;
    }
}
