package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xbtest.design.MemoryLimits;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.TrafficMode;
import org.xbtest.ip.memory.Way;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.result.Decimals;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Planning;

/** Resolves an entry for a channel of one size, and holds it to the rules that depend on the design. */
final class StepReader {
    private static final List<String> MEMBERS =
            List.of("_rate", "_bandwidth", "_burst_size", "_start_addr", "_block_size", "_outstanding");
    private static final List<String> ECHOED = Stream.concat(
                    Stream.of("mode"),
                    MEMBERS.stream().flatMap(name -> Way.BOTH.stream().map(way -> way.prefix() + name)))
            .toList();
    private static final Pattern RATE = Pattern.compile("_rate\": \\d+");
    private static final long NOMINAL_SECONDS = 20;
    private static final long MOST_OUTSTANDING = 255;
    private static final long WORD_LIMIT = 1L << Integer.SIZE;

    /** How far the IP's rate step may be from the request without a warning. */
    private static final double RATE_TOLERANCE = 0.1;

    private final Bus bus;
    private final long channelMb;
    private final Planning planning;
    private final Consumer<Message> warnings;
    private boolean refused;

    StepReader(Bus bus, long channelMb, Planning planning, Consumer<Message> warnings) {
        this.bus = bus;
        this.channelMb = channelMb;
        this.planning = planning;
        this.warnings = warnings;
    }

    static Track.Entry echo(Node entry) {
        Track.Entry plain = Echo.entry(entry, ECHOED);
        return new Track.Entry(RATE.matcher(plain.members()).replaceAll("$0.000000"), plain.seconds());
    }

    /** Empty if it is refused. */
    Optional<Step> read(Node entry) {
        if (!entry.get("mode").exists() || !entry.get("duration").exists()) {
            return Optional.empty();
        }
        TrafficMode mode = TrafficMode.valueOf(entry.get("mode").asText().toUpperCase(Locale.ROOT));
        refused = !entry.isSound();
        Way.BOTH.forEach(way -> checkMembers(entry, mode, way));
        if (refused) {
            return Optional.empty();
        }
        Map<Way, Sweep> sweeps = new EnumMap<>(Way.class);
        Map<Way, Long> requested = new EnumMap<>(Way.class);
        List<String> departures = new ArrayList<>();
        for (Way way : mode.ways()) {
            Sweep nominal = nominal(mode, way);
            Sweep sweep = sweep(entry, mode, way, nominal);
            checkRanges(entry, way, sweep);
            sweeps.put(way, sweep);
            long fromRate = (long) (sweep.rate() * bus.mostBandwidth() / Sweep.FULL_RATE / turns(mode));
            requested.put(way, member(entry, way, "_bandwidth").number(fromRate));
            departures.addAll(departures(way, sweep, nominal));
        }
        long seconds = entry.get("duration").asLong();
        if (seconds < NOMINAL_SECONDS) {
            departures.add("The entry lasts " + seconds + " s, less than " + NOMINAL_SECONDS + " s");
        }
        Step step = new Step(echo(entry), new Load(mode, sweeps), requested, List.copyOf(departures));
        if (!refused) {
            checkAreas(entry, step);
            warnOfSpeeds(entry, step);
        }
        return refused ? Optional.empty() : Optional.of(step);
    }

    private void checkMembers(Node entry, TrafficMode mode, Way way) {
        if (!mode.has(way)) {
            MEMBERS.stream()
                    .map(name -> member(entry, way, name))
                    .filter(Node::exists)
                    .forEach(stray ->
                            refuse(stray, MemoryMessages.WRONG_WAY.with(way.word(), stray.path(), mode.word())));
            return;
        }
        Node start = member(entry, way, "_start_addr");
        Node block = member(entry, way, "_block_size");
        if (entry.mentions(start.name()) != entry.mentions(block.name())) {
            refuse(start.exists() ? start : block, MemoryMessages.HALF_AN_AREA.with(start.name(), block.name()));
        }
        Node bandwidth = member(entry, way, "_bandwidth");
        if (bandwidth.exists() && member(entry, way, "_rate").exists()) {
            refuse(bandwidth, MemoryMessages.RATE_AND_BANDWIDTH.with(way.word() + "s"));
        }
    }

    private Sweep nominal(TrafficMode mode, Way way) {
        MemoryLimits.Nominal nominal = bus.nominal(mode.flow(way));
        boolean halves = mode == TrafficMode.SIMULTANEOUS_WR_RD;
        long start = halves && way == Way.READ ? channelMb / 2 : 0;
        long end = halves && way == Way.WRITE ? channelMb / 2 : channelMb;
        return new Sweep(
                start,
                end - start,
                nominal.burstBytes().orElse(bus.largestBurst()),
                (double) nominal.rate(),
                nominal.outstanding());
    }

    private Sweep sweep(Node entry, TrafficMode mode, Way way, Sweep nominal) {
        Node bandwidth = member(entry, way, "_bandwidth");
        double rate = bandwidth.exists()
                ? Math.min(Sweep.FULL_RATE, turns(mode) * Sweep.FULL_RATE * bandwidth.asDouble() / bus.mostBandwidth())
                : member(entry, way, "_rate").real(nominal.rate());
        return new Sweep(
                member(entry, way, "_start_addr").number(nominal.startMb()),
                member(entry, way, "_block_size").number(nominal.blockMb()),
                member(entry, way, "_burst_size").number(nominal.burstBytes()),
                rate,
                member(entry, way, "_outstanding").number(nominal.outstanding()));
    }

    private void checkRanges(Node entry, Way way, Sweep sweep) {
        Node bandwidth = member(entry, way, "_bandwidth");
        if (bandwidth.exists()) {
            inRange(bandwidth, bandwidth.asLong(), 1, bus.mostBandwidth());
        } else {
            inRange(member(entry, way, "_rate"), (long) sweep.rate(), 1, (long) Sweep.FULL_RATE);
        }
        inRange(member(entry, way, "_outstanding"), sweep.outstanding(), 0, MOST_OUTSTANDING);
        Node block = member(entry, way, "_block_size");
        if (inRange(block, sweep.blockMb(), 1, channelMb)) {
            inRange(member(entry, way, "_start_addr"), sweep.startMb(), 0, channelMb - sweep.blockMb());
            long words = sweep.blockBytes() / bus.beatBytes();
            if (words >= WORD_LIMIT) {
                refuse(block, MemoryMessages.TOO_MANY_WORDS.with(words, sweep.blockBytes(), bus.beatBytes()));
            }
        }
        Node burst = member(entry, way, "_burst_size");
        long bytes = sweep.burstBytes();
        if (!inRange(burst, bytes, bus.smallestBurst(), bus.largestBurst())) {
            return;
        }
        if (bytes % bus.beatBytes() != 0) {
            refuse(burst, MemoryMessages.BROKEN_WORD.with(burst.path(), bytes, "bytes", bus.beatBytes()));
        } else if (sweep.blockBytes() % bytes != 0) {
            refuse(burst, MemoryMessages.BROKEN_BURST.with(block.name(), sweep.blockMb(), burst.name(), bytes));
        } else if (Long.bitCount(bytes) != 1) {
            refuse(burst, MemoryMessages.ODD_BURST.with(burst.path(), bytes));
        }
    }

    private void checkAreas(Node entry, Step step) {
        if (step.mode().ways().size() == 1) {
            return;
        }
        Sweep write = step.sweep(Way.WRITE);
        Sweep read = step.sweep(Way.READ);
        boolean alternate = step.mode() == TrafficMode.ALTERNATE_WR_RD;
        if (alternate ? write.startMb() != read.startMb() || write.blockMb() != read.blockMb() : write.overlaps(read)) {
            String reason = "The areas of " + step.mode().word() + (alternate ? " differ" : " overlap");
            refuse(
                    entry,
                    MemoryMessages.BAD_AREAS.with(
                            reason, "MB " + write.startMb(), write.lastMb(), "MB " + read.startMb(), read.lastMb()));
        }
    }

    private void warnOfSpeeds(Node entry, Step step) {
        for (Way way : step.mode().ways()) {
            long most = bus.mostBandwidth() / turns(step.mode());
            double rate = step.sweep(way).rate();
            double real = Sweep.FULL_RATE * step.sweep(way).busShare(bus.beatBytes());
            if (step.bandwidth(way) > most) {
                warn(entry, way.word() + "s get half of the time, so at most " + most + " MB/s");
            } else if (Math.abs(real - rate) > RATE_TOLERANCE * rate) {
                warn(
                        entry,
                        "the IP's nearest " + way.word() + " rate to " + Decimals.fixed(rate, 2) + " % is "
                                + Decimals.fixed(real, 2) + " %");
            }
        }
        boolean asked = Way.BOTH.stream()
                .anyMatch(way -> member(entry, way, "_bandwidth").exists());
        if (asked
                && step.mode() == TrafficMode.ALTERNATE_WR_RD
                && step.bandwidth(Way.WRITE) != step.bandwidth(Way.READ)) {
            warn(entry, "writes and reads take turns on one block, so both show the same bandwidth");
        }
    }

    private static List<String> departures(Way way, Sweep sweep, Sweep nominal) {
        List<String> found = new ArrayList<>();
        BiConsumer<String, ToDoubleFunction<Sweep>> compare = (name, value) -> {
            if (value.applyAsDouble(sweep) != value.applyAsDouble(nominal)) {
                int places = value.applyAsDouble(sweep) % 1 == 0 ? 0 : 2;
                found.add(way.prefix() + name + " is " + Decimals.fixed(value.applyAsDouble(sweep), places)
                        + ", not the nominal " + Decimals.fixed(value.applyAsDouble(nominal), 0));
            }
        };
        compare.accept("_block_size", Sweep::blockMb);
        compare.accept("_rate", Sweep::rate);
        compare.accept("_burst_size", Sweep::burstBytes);
        compare.accept("_outstanding", Sweep::outstanding);
        return found;
    }

    /** In alternate mode each direction has the bus for half of the time. */
    private static int turns(TrafficMode mode) {
        return mode == TrafficMode.ALTERNATE_WR_RD ? 2 : 1;
    }

    private static Node member(Node entry, Way way, String name) {
        return entry.get(way.prefix() + name);
    }

    private boolean inRange(Node member, long value, long least, long most) {
        if (value >= least && value <= most) {
            return true;
        }
        Id4 given = value < least ? JsonMessages.TOO_LOW : JsonMessages.TOO_HIGH;
        refuse(
                member,
                (member.exists() ? given : MemoryMessages.INHERITED_OUT_OF_RANGE)
                        .with(value, member.path(), least, most));
        return false;
    }

    private void warn(Node entry, String reason) {
        warnings.accept(MemoryMessages.SPEED_NOT_MET.with(reason).at(entry.place()));
    }

    private void refuse(Node where, Message reason) {
        refused = true;
        planning.refuse(where, reason);
    }
}
