package org.xbtest.testcase.multiprbs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.ip.prbs.QuadCounts;
import org.xbtest.ip.prbs.QuadTxCounts;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;
import org.xbtest.testcase.gt.Confidence;
import org.xbtest.testcase.gt.PrbsLaneMessages;

/** What one lane has received since the last clear, and what was wrong with it. A fault stays until the next clear. */
final class LaneTally {
    static final List<String> COLUMNS = List.of(
            "Test result", "Link Speed (Gbps)", "Bit Cnt", "Bit Error Cnt", "Acc Bit Cnt", "Acc Bit Error Cnt", "BER");

    private enum Flaw {
        NO_DATA,
        RATE,
        BER,
        RX_ZEROS,
        TX_ZEROS
    }

    private final Family family;
    private final QuadPlan.Lane lane;

    /** Each as it first showed. */
    private final Map<Flaw, Message> flaws = new EnumMap<>(Flaw.class);

    private long lastBits;
    private long lastErrors;
    private double bits;
    private long errors;
    private long seconds;

    LaneTally(Family family, QuadPlan.Lane lane) {
        this.family = family;
        this.lane = lane;
    }

    QuadPlan.Lane lane() {
        return lane;
    }

    Collection<Message> faults() {
        return flaws.values();
    }

    /** The rate is judged second by second, so that a long run cannot dilute a short disturbance. */
    void add(QuadCounts.Lane second, int status) {
        lastBits = second.words() * family.bitsPerWord();
        lastErrors = second.erroredBits();
        bits += (double) lastBits;
        errors += lastErrors;
        seconds++;
        if (lastBits == 0) {
            flaws.computeIfAbsent(Flaw.NO_DATA, flaw -> noData("received"));
        }
        if (!family.accepts((double) lastBits)) {
            flaws.computeIfAbsent(Flaw.RATE, flaw -> family.rateFinding(lane.index(), "Rx", (double) lastBits));
        }
        if (ber() > lane.berLimit()) {
            flaws.computeIfAbsent(Flaw.BER, flaw -> berFinding(errors));
        }
        noteSeeds(status);
    }

    void addCells(List<String> row) {
        row.add(!lane.enabled() ? "DISABLE" : flaws.isEmpty() ? "PASS" : "FAIL");
        row.add(Decimals.fixed((double) lastBits / Family.GIGA, 6));
        row.add(Long.toString(lastBits));
        row.add(Long.toString(lastErrors));
        row.add(Decimals.scientific(bits, 2));
        row.add(Decimals.scientific((double) errors, 2));
        row.add(Decimals.scientific(ber(), 3));
    }

    /** The findings of a {@code check_status}. */
    List<Message> check(int status, QuadTxCounts sent) {
        List<Message> findings = new ArrayList<>();
        noteSeeds(status);
        if (bits == 0) {
            flaws.putIfAbsent(Flaw.NO_DATA, noData("received"));
        } else {
            findings.add(PrbsMessages.BITS.with(lane.index(), Decimals.fixed(bits, 0), "received", seconds));
            judgeReceived(status, findings);
        }
        findings.addAll(flaws.values());
        judgeSent(sent, findings);
        return findings;
    }

    private void judgeReceived(int status, List<Message> findings) {
        if (!flaws.containsKey(Flaw.RATE)) {
            findings.add(family.rateFinding(lane.index(), "Rx", bits / (double) seconds));
        }
        // The sticky bit also covers the parts of a second at either end. The tally is left alone: the next second
        // may yet bring the same error.
        boolean uncounted = errors == 0 && QuadRegisters.errorSeen(lane.index()).isSet(status);
        long known = uncounted ? 1 : errors;
        if (uncounted) {
            findings.add(PrbsMessages.UNCOUNTED_ERROR.with(lane.index()));
        }
        if ((double) known / bits > lane.berLimit()) {
            flaws.put(Flaw.BER, berFinding(known));
        }
        // Zeros give no errors, and so say nothing about the BER.
        if (flaws.containsKey(Flaw.RX_ZEROS)) {
            return;
        }
        double bound = Confidence.upperBound(known, bits);
        findings.add(PrbsLaneMessages.BER_BOUND.with(lane.index(), Decimals.scientific(bound, 2)));
        if (!flaws.containsKey(Flaw.BER)) {
            findings.add(berFinding(known));
            if (lane.berLimit() > 0 && bound > lane.berLimit()) {
                double needed = Math.ceil(Confidence.trialsToProve(known, lane.berLimit()) / family.bitsPerSecond());
                findings.add(PrbsLaneMessages.TOO_SHORT_TO_PROVE.with(
                        lane.index(), Decimals.scientific(lane.berLimit(), 1), Decimals.fixed(needed, 0)));
            }
        }
    }

    private void judgeSent(QuadTxCounts sent, List<Message> findings) {
        long words = sent.words().get(lane.index());
        if (words == 0 || sent.mostSeconds() < 1) {
            findings.add(noData("transmitted"));
            return;
        }
        long span = sent.mostSeconds();
        if (!family.accepts(sentBits(words, span) / (double) span) && sent.fewestSeconds() >= 1) {
            span = sent.fewestSeconds();
        }
        double total = sentBits(words, span);
        findings.add(PrbsMessages.BITS.with(lane.index(), Decimals.fixed(total, 0), "transmitted", span));
        findings.add(family.rateFinding(lane.index(), "Tx", total / (double) span));
    }

    /** The counter wraps after about a week. */
    private double sentBits(long words, long span) {
        double expected = family.bitsPerSecond() / family.bitsPerWord() * (double) span;
        long wraps = Math.max(0, Math.round((expected - (double) words) / (double) QuadTxCounts.WRAP));
        return (double) (words + wraps * QuadTxCounts.WRAP) * family.bitsPerWord();
    }

    private void noteSeeds(int status) {
        if (QuadRegisters.rxSeedZero(lane.index()).isSet(status)) {
            flaws.computeIfAbsent(Flaw.RX_ZEROS, flaw -> PrbsLaneMessages.SEED_ZERO.with(lane.index(), "Rx"));
        }
        if (QuadRegisters.txSeedZero(lane.index()).isSet(status)) {
            flaws.computeIfAbsent(Flaw.TX_ZEROS, flaw -> PrbsLaneMessages.SEED_ZERO.with(lane.index(), "Tx"));
        }
    }

    private double ber() {
        return bits == 0 ? 0 : (double) errors / bits;
    }

    private Message berFinding(long count) {
        double ber = (double) count / bits;
        return (ber > lane.berLimit() ? PrbsMessages.BER_ABOVE_LIMIT : PrbsMessages.BER_WITHIN_LIMIT)
                .with(
                        lane.index(),
                        Decimals.scientific((double) count, 3),
                        Decimals.scientific(ber, 3),
                        Decimals.scientific(lane.berLimit(), 1));
    }

    private Message noData(String direction) {
        return PrbsLaneMessages.NO_DATA.with(lane.index(), direction);
    }
}
