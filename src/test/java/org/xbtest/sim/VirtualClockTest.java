package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Clock;

class VirtualClockTest {
    private final VirtualClock clock = new VirtualClock(0);
    private final List<String> log = new ArrayList<>();
    private final AtomicBoolean flag = new AtomicBoolean();

    @AfterEach
    void close() {
        clock.close();
    }

    @Test
    void threadsRunByDeadlineThenByArrival() {
        for (String name : List.of("a30", "b10", "c30", "d20")) {
            clock.start(name, () -> {
                clock.sleepUntil(Long.parseLong(name.substring(1)));
                log.add(name.charAt(0) + "@" + clock.now());
            });
        }
        clock.sleepUntil(40);
        assertThat(log).containsExactly("b@10", "d@20", "a@30", "c@30");
    }

    @Test
    void spendingKeepsTheBatonAndTimeNeverGoesBack() {
        clock.start("other", () -> log.add("other@" + clock.now()));
        clock.spend(50);
        log.add("main");
        clock.sleepUntil(10);
        assertThat(log).containsExactly("main", "other@50");
    }

    @ParameterizedTest
    @CsvSource({"true, 10", "false, 100"})
    void conditionIsLookedAtAgainOnlyAfterAWake(boolean wakes, long seenAt) {
        clock.start("setter", () -> {
            clock.sleep(10);
            flag.set(true);
            if (wakes) {
                clock.wake();
            }
        });
        assertThat(clock.await(flag::get, 100)).isTrue();
        assertThat(clock.now()).isEqualTo(seenAt);
    }

    @Test
    void waiterGoesOnWaitingIfAnotherTookWhatItWaitedFor() {
        clock.start("taker", () -> flag.set(!clock.await(flag::get, 100)));
        clock.start("giver", () -> {
            clock.sleep(10);
            flag.set(true);
            clock.wake();
        });
        clock.sleep(1);
        assertThat(clock.await(flag::get, 100)).isFalse();
        assertThat(clock.now()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"1, 3600000000000", "0, 9223372036854775807"})
    void foreignThreadCutsShortAPacedOrEndlessWait(double speed, long deadline) {
        VirtualClock slow = new VirtualClock(speed);
        Thread main = Thread.currentThread();
        new Thread(() -> {
                    while (main.getState() == Thread.State.RUNNABLE) {
                        Thread.onSpinWait();
                    }
                    flag.set(true);
                    slow.wake();
                })
                .start();
        assertThat(slow.await(flag::get, deadline)).isTrue();
        assertThat(slow.now()).isLessThan(3600 * Clock.SECOND);
    }

    @Test
    void pacedTimeNeverRunsAheadOfItsSpeed() {
        long start = System.nanoTime();
        new VirtualClock(100).sleep(2 * Clock.SECOND);
        assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(20 * Clock.MILLISECOND);
        assertThatThrownBy(() -> new VirtualClock(-1)).isInstanceOf(BadSimSetup.class);
    }

    @Test
    void closingEndsWaitingThreadsOneByOne() {
        for (String name : List.of("a", "b")) {
            clock.start(name, () -> {
                try {
                    clock.sleepUntil(Long.MAX_VALUE);
                    log.add("woke");
                } finally {
                    log.add(name);
                }
            });
        }
        clock.sleep(1);
        clock.start("unborn", () -> log.add("born"));
        clock.close();
        clock.sleep(1);
        assertThat(log).containsExactly("a", "b");
    }

    @Test
    void strangerMayWaitOnlyWhileTheClockIsOutOfUse() throws InterruptedException {
        Runnable stranger = () -> {
            try {
                clock.sleep(1);
                log.add("slept");
            } catch (IllegalStateException e) {
                log.add("refused");
            }
        };
        clock.start("busy", () -> clock.sleep(10));
        for (int attempt = 0; attempt < 2; attempt++) {
            Thread thread = new Thread(stranger);
            thread.start();
            thread.join();
            clock.sleep(20);
        }
        assertThat(log).containsExactly("refused", "slept");
    }

    @Test
    void tenThreadsTakeEveryTurnInOrder() {
        int seconds = 1000;
        AtomicInteger turns = new AtomicInteger();
        for (int i = 0; i < 10; i++) {
            int place = i;
            clock.start("t" + i, () -> {
                for (int second = 1; second <= seconds; second++) {
                    clock.sleepUntil(second * Clock.SECOND);
                    turns.compareAndSet(10 * (second - 1) + place, 10 * (second - 1) + place + 1);
                }
            });
        }
        clock.sleepUntil((seconds + 1) * Clock.SECOND);
        assertThat(turns).hasValue(10 * seconds);
    }
}
