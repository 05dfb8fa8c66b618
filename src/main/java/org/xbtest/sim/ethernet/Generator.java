package org.xbtest.sim.ethernet;

import java.util.Arrays;

/** A running generator. It loops over its script, and follows changes to it, as it fetches each entry from memory. */
final class Generator {
    private final ScriptMemory memory;
    private final LaneSettings settings;
    private final long speedPercent;
    private final long startsAt;
    private int[] entries;
    private Script script;

    /** Ticks into the present pass. */
    private long phase;

    Generator(ScriptMemory memory, LaneSettings settings, long speedPercent, long startsAt) {
        this.memory = memory;
        this.settings = settings;
        this.speedPercent = speedPercent;
        this.startsAt = startsAt;
        entries = settings.fetchScript(memory);
        script = new Script(entries, settings.rate(), speedPercent);
    }

    /** The frames that begin in this span, which must follow on from the last. */
    Burst send(long from, long to) {
        int[] present = settings.fetchScript(memory);
        if (!Arrays.equals(present, entries)) {
            entries = present;
            script = new Script(entries, settings.rate(), speedPercent);
            phase = 0;
        }
        long end = phase + Math.max(0, to - Math.max(from, startsAt)) * Script.TICKS_PER_NANOSECOND;
        Burst burst = new Burst(
                script,
                script.framesBefore(phase),
                script.framesBefore(end),
                Script.LONGEST_FRAME,
                settings.destination(),
                settings.source());
        phase = end % script.period();
        return burst;
    }
}
