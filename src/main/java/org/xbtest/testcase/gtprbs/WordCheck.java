package org.xbtest.testcase.gtprbs;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.ip.SingleQuad;
import org.xbtest.ip.map.SingleQuadRegisters;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;
import org.xbtest.testcase.gt.Confidence;
import org.xbtest.testcase.gt.PrbsLaneMessages;

/** The verdict on one lane. The IP counts words with errors, each of which is taken as one wrong bit. */
final class WordCheck {
    static final int BITS_PER_WORD = 66;

    private static final double RATE_TOLERANCE = 0.005;

    private WordCheck() {}

    /** @param shortest the least and the most that the checker can have been counting, in seconds */
    record Reading(long words, long erroredWords, SingleQuad.Status status, double shortest, double longest) {}

    /** @param berLimit wrong words per bit */
    static List<Message> judge(int lane, double berLimit, Reading reading) {
        List<Message> findings = new ArrayList<>();
        if (reading.words() == 0) {
            findings.add(PrbsLaneMessages.NO_DATA.with(lane, "received"));
        } else {
            findings.add(SinglePrbsMessages.WORDS.with(lane, "received", reading.words()));
            long least = (long) (reading.shortest() * SingleQuadRegisters.WORDS_PER_SECOND * (1 - RATE_TOLERANCE));
            long most = (long) (reading.longest() * SingleQuadRegisters.WORDS_PER_SECOND * (1 + RATE_TOLERANCE));
            if (reading.words() < least || reading.words() > most) {
                findings.add(SinglePrbsMessages.WRONG_RATE.with(lane, reading.words(), least, most));
            }
            errors(lane, berLimit, reading, findings);
        }
        if (reading.status().has(SingleQuadRegisters.rxSeedZero(lane))) {
            findings.add(PrbsLaneMessages.SEED_ZERO.with(lane, "Rx"));
        }
        if (reading.status().has(SingleQuadRegisters.txSeedZero(lane))) {
            findings.add(PrbsLaneMessages.SEED_ZERO.with(lane, "Tx"));
        }
        return findings;
    }

    private static void errors(int lane, double berLimit, Reading reading, List<Message> findings) {
        long errors =
                Math.max(reading.erroredWords(), reading.status().has(SingleQuadRegisters.errorSeen(lane)) ? 1 : 0);
        double bits = (double) reading.words() * BITS_PER_WORD;
        String percent = Decimals.scientific(100.0 * errors / reading.words(), 2);
        String limit = Decimals.scientific(100 * berLimit * BITS_PER_WORD, 2);
        if (errors / bits > berLimit) {
            findings.add(SinglePrbsMessages.TOO_MANY_ERRORS.with(lane));
            findings.add(SinglePrbsMessages.ERRORS_ABOVE_LIMIT.with(lane, errors, percent, limit));
            return;
        }
        if (errors > 0) {
            findings.add(SinglePrbsMessages.ERRORS_WITHIN_LIMIT.with(lane, errors, percent, limit));
        }
        if (reading.status().has(SingleQuadRegisters.rxSeedZero(lane))) {
            return;
        }
        double bound = Confidence.upperBound(errors, bits);
        findings.add(PrbsLaneMessages.BER_BOUND.with(lane, Decimals.scientific(bound, 2)));
        if (berLimit > 0 && bound > berLimit) {
            double seconds =
                    Confidence.trialsToProve(errors, berLimit) / BITS_PER_WORD / SingleQuadRegisters.WORDS_PER_SECOND;
            findings.add(PrbsLaneMessages.TOO_SHORT_TO_PROVE.with(
                    lane, Decimals.scientific(berLimit, 1), (long) Math.ceil(seconds)));
        }
    }
}
