package org.xbtest.testcase.verify;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.ip.BuildInfo;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.VerifyIp;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.testcase.verify.IdentityCheck.Core;

/** Checks the identity and the scratch register of every IP, channel and quad, then reads the device DNA. */
public final class VerifyJob implements Job {
    private static final int DNA_TIMEOUT_SECONDS = 10;

    private final Track track = new Track("verify", Origin.of("VERIFY"), List.of(), List.of(), List.of());
    private final Design design;
    private boolean incompatible;

    public VerifyJob(Design design) {
        this.design = design;
    }

    @Override
    public Stage stage() {
        return Stage.VERIFY;
    }

    @Override
    public List<Track> tracks() {
        return List.of(track);
    }

    @Override
    public void run(Rig rig) {
        Progress progress = rig.progress(track);
        for (Ip ip : design.ips()) {
            boolean passed = check(rig.mailbox(ip), progress);
            progress.log((passed ? VerifyMessages.IP_PASSED : VerifyMessages.IP_FAILED).with(ip.name()));
        }
        if (incompatible) {
            throw new Refusal(List.of());
        }
        if (!progress.failed()) {
            readDna(rig.mailbox(design.ips(IpKind.VERIFY).get(0)), progress);
        }
    }

    private boolean check(Mailbox mailbox, Progress progress) {
        boolean passed = true;
        for (Core core : Core.of(mailbox.ip())) {
            BuildInfo info = BuildInfo.read(mailbox, core.base());
            List<Message> findings = new ArrayList<>();
            Message version = IdentityCheck.version(core, info);
            boolean supported = !version.severity().failsRun();
            incompatible |= !supported;
            if (!core.isChannel() || !supported) {
                findings.add(version);
            }
            if (supported) {
                findings.addAll(IdentityCheck.fields(core, info, design));
            }
            // An IP that is not the expected one may lack these channels or quads, and would hang on an access to them.
            boolean recognised =
                    findings.stream().noneMatch(finding -> finding.severity().failsRun());
            if (supported) {
                IdentityCheck.scratchAtRest(core, info.scratch())
                        .or(() -> IdentityCheck.scratchFlipped(
                                core, info.scratch(), info.flipScratch(mailbox, core.base())))
                        .ifPresent(findings::add);
            }
            if (core.index().isEmpty()) {
                findings.addAll(buildNotes(core, info));
            }
            findings.forEach(progress::log);
            passed &= findings.stream().noneMatch(finding -> finding.severity().failsRun());
            if (!recognised && core.index().isEmpty()) {
                break;
            }
        }
        return passed;
    }

    private List<Message> buildNotes(Core core, BuildInfo info) {
        List<Message> notes = new ArrayList<>();
        if (info.build() != design.build().number()) {
            notes.add(VerifyMessages.OTHER_BUILD.with(
                    core.name(), info.build(), design.build().number()));
        }
        if (core.ip().kind() == IpKind.VERIFY) {
            notes.add(VerifyMessages.BUILD.with(info.build()));
        }
        return notes;
    }

    private static void readDna(Mailbox mailbox, Progress progress) {
        VerifyIp verify = new VerifyIp(mailbox);
        if (!mailbox.ip().readsDna() || !verify.hasDnaReader()) {
            progress.log(VerifyMessages.NO_DNA_READER.message());
            return;
        }
        progress.log(verify.readDna(DNA_TIMEOUT_SECONDS * Clock.SECOND)
                .map(words -> VerifyMessages.DNA.with(words.get(0), words.get(1), words.get(2)))
                .orElseGet(() -> VerifyMessages.DNA_TIMED_OUT.with(DNA_TIMEOUT_SECONDS)));
    }
}
