package org.xbtest.sim;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.xbtest.design.Design;
import org.xbtest.design.Region;
import org.xbtest.device.Bdf;
import org.xbtest.device.Clock;

/** One card of a server. All but {@link #showSensors} belongs to the thread that serves the mailboxes. */
final class ServedCard {
    private final Design design;
    private final Map<Integer, SharedMemory> bars = new HashMap<>();
    private final Hardware hardware;
    private final List<SharedPort> ports = new ArrayList<>();
    private final HwmonFiles files;
    private volatile Firmware firmware;
    private boolean gone;

    ServedCard(Bdf bdf, SimSetup setup, Board board, SysfsTree sysfs) throws IOException {
        design = setup.design();
        Path device = sysfs.addCard(bdf, setup, board);
        for (Region bar : design.bars().values()) {
            bars.put(bar.bar(), new SharedMemory(device.resolve("resource" + bar.bar()), bar.size()));
        }
        hardware = new Hardware(setup, board, bars, Onsets.fromFirstClaim(setup));
        for (Mailbox mailbox : hardware.mailboxes()) {
            ports.add(new SharedPort(mailbox, memoryOf(mailbox.control())));
        }
        files = new HwmonFiles(sysfs.hwmon(board), device, setup);
        firmware = hardware.firmware(0);
        files.show(firmware);
        advance(0);
    }

    /** Says whether a command started or ended. */
    boolean serve(Clock clock) {
        boolean served = false;
        for (SharedPort port : ports) {
            if (gone) {
                port.readAsRemoved();
            } else {
                served |= port.serve(clock);
            }
        }
        return served;
    }

    void advance(long now) {
        hardware.advance(now);
        firmware = hardware.firmware(now);
        if (!gone && hardware.isGone(now)) {
            gone = true;
            // The control words go first: they are how a host tells all-ones data from a card that has left.
            ports.forEach(SharedPort::readAsRemoved);
            design.ips().forEach(ip -> fillWithOnes(ip.control()));
            design.statusRams().values().forEach(this::fillWithOnes);
        }
    }

    /** Brings the files up to the last {@link #advance}. */
    void showSensors() throws IOException {
        files.show(firmware);
    }

    private void fillWithOnes(Region region) {
        SharedMemory memory = memoryOf(region);
        for (long at = 0; at + Integer.BYTES <= region.size(); at += Integer.BYTES) {
            memory.write(region.offset() + at, Hardware.ALL_ONES);
        }
    }

    private SharedMemory memoryOf(Region region) {
        return Objects.requireNonNull(bars.get(region.bar()));
    }
}
