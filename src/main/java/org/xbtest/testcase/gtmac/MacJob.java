package org.xbtest.testcase.gtmac;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.xbtest.message.Refusal;
import org.xbtest.result.Track;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.RunMessages;
import org.xbtest.run.Schedule;

/**
 * Runs a sequence on one GT, or on two that are cabled together. One thread drives both of a pair, so they are always
 * at the same entry and neither can be left waiting for the other.
 */
final class MacJob implements Job {
    private final List<PortPlan> ports;
    private final List<Step> steps;
    private List<RunningPort> running = List.of();

    MacJob(List<PortPlan> ports, List<Step> steps) {
        this.ports = ports;
        this.steps = steps;
    }

    List<PortPlan> ports() {
        return ports;
    }

    @Override
    public List<Track> tracks() {
        return ports.stream().map(PortPlan::track).toList();
    }

    @Override
    public void prepare(Rig rig) {
        running = ports.stream().map(port -> new RunningPort(port, rig)).toList();
        Set<Mode> modes = steps.stream().map(Step::mode).collect(Collectors.toCollection(TreeSet::new));
        if (!running.stream().filter(port -> !port.supports(modes)).toList().isEmpty()) {
            throw new Refusal(RunMessages.SEQUENCE_REFUSED.message());
        }
    }

    @Override
    public void run(Rig rig) {
        Schedule schedule = new Schedule(rig.clock());
        List<Progress> tracks = running.stream().map(RunningPort::progress).toList();
        boolean endsInRun = steps.get(steps.size() - 1).mode() == Mode.RUN;
        for (int i = 0; i < steps.size(); i++) {
            rig.checkAbort();
            Step step = steps.get(i);
            running.forEach(RunningPort::beginEntry);
            running.forEach(port -> beforeWait(port, step.mode()));
            rig.countDown(schedule.next(step.seconds()), step.seconds(), tracks);
            if (!endsInRun || i < steps.size() - 1) {
                afterWait(step.mode());
            }
            running.forEach(port -> port.endEntry(step.mode()));
        }
        if (endsInRun) {
            tracks.forEach(track -> track.log(MacMessages.TRAFFIC_LEFT_ON.message()));
        } else {
            stop(rig);
        }
    }

    @Override
    public void stop(Rig rig) {
        try {
            running.get(0).mac().stop();
        } finally {
            running.stream().skip(1).forEach(port -> port.mac().stop());
        }
    }

    private static void beforeWait(RunningPort port, Mode mode) {
        switch (mode) {
            case RUN -> port.startTraffic();
            case TX_RST -> port.mac().reset(true, false);
            case RX_RST -> port.mac().reset(false, true);
            case TX_RX_RST -> port.mac().reset(true, true);
            default -> mode.link().ifPresent(port::configure);
        }
    }

    private void afterWait(Mode mode) {
        switch (mode) {
            case CLEAR_STATUS -> running.forEach(RunningPort::clear);
            case RUN -> running.forEach(RunningPort::stopTraffic);
            case CHECK_STATUS -> {
                // All traffic stopped at least a second ago, so both ends have counted the same frames.
                running.forEach(RunningPort::latch);
                for (int i = 0; i < running.size(); i++) {
                    running.get(i).judge(running.get(running.size() - 1 - i));
                }
            }
            default -> {}
        }
    }
}
