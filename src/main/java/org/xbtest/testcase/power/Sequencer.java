package org.xbtest.testcase.power;

import java.util.Optional;
import java.util.OptionalDouble;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.RunMessages;
import org.xbtest.run.Schedule;

/** The idle measurement and the entries, second by second. Any method throws {@link Load.Lost} once the load is. */
final class Sequencer {
    private static final int IDLE_SAMPLES = 5;
    private static final int IDLE_PATIENCE = 10;
    /** Twice what the regulator needs to cross the whole range on the flattest card. */
    private static final int APPROACH_SECONDS = 90;
    /** So many readings in a row show that a target is reached, or cannot be. */
    private static final int CONVINCING = 3;

    private final PowerPlan plan;
    private final Rig rig;
    private final Progress progress;
    private final Load load;
    private final Meter meter;
    private final Schedule schedule;
    private final ResponseCheck response = new ResponseCheck();
    private Glance glance = Glance.NOTHING;

    Sequencer(PowerPlan plan, Rig rig, Load load, Meter meter) {
        this.plan = plan;
        this.rig = rig;
        this.progress = rig.progress(plan.track());
        this.load = load;
        this.meter = meter;
        this.schedule = new Schedule(rig.clock());
    }

    void measureIdle() {
        progress.log(PowerMessages.AVERAGING.with(IDLE_SAMPLES));
        Mean watts = new Mean();
        Mean celsius = new Mean();
        int seconds = 0;
        int useless = 0;
        while (watts.count() < IDLE_SAMPLES && celsius.count() < IDLE_SAMPLES && useless < IDLE_PATIENCE) {
            tick();
            seconds++;
            if (glance.isNew()) {
                meter.row(0, seconds);
            }
            watts.add(glance.newWatts());
            celsius.add(glance.newCelsius());
            useless = glance.newWatts().isPresent() || glance.newCelsius().isPresent() ? 0 : useless + 1;
        }
        if (useless == IDLE_PATIENCE) {
            progress.log(PowerMessages.AVERAGING_GIVEN_UP.with(IDLE_PATIENCE));
        }
        String power = Decimals.fixed(watts.value(), 1);
        progress.log(
                PowerMessages.AVERAGE.with("total power", power, "0.0", seconds, Decimals.fixed(celsius.value(), 0)));
        progress.log(PowerMessages.IDLE_POWER.with(power));
        judgeResponse(watts);
    }

    void run(int entry, Step step) {
        if (step instanceof Step.Fixed fixed) {
            holdRate(entry, fixed);
        } else if (step instanceof Step.Regulated regulated) {
            holdPower(entry, regulated);
        }
    }

    private void holdRate(int entry, Step.Fixed step) {
        rampTo(entry, step.rate());
        Mean settled = new Mean();
        boolean measured = false;
        for (long second = 0; second < step.seconds(); second++) {
            countedSecond(entry, step, second);
            settled.add(glance.settledWatts());
            measured |= glance.watts().isPresent();
        }
        progress.log(RunMessages.TIME_UP.message());
        if (!measured) {
            progress.log(PowerMessages.POWER_UNKNOWN.message());
        }
        judgeResponse(settled);
    }

    private void holdPower(int entry, Step.Regulated step) {
        if (load.rate() > step.maxRate()) {
            rampTo(entry, step.maxRate());
        }
        Regulator regulator = new Regulator(step);
        Optional<Message> failure = approach(entry, step, regulator);
        if (failure.isPresent()) {
            progress.log(failure.get());
            return;
        }
        TargetCheck check = new TargetCheck(step);
        for (long second = 0; second < step.seconds(); second++) {
            steer(regulator);
            countedSecond(entry, step, second);
            check.add(glance.newWatts());
        }
        progress.log(RunMessages.TIME_UP.message());
        progress.log(check.verdict());
    }

    /** Returns why the power did not get into the band; empty once it has. */
    private Optional<Message> approach(int entry, Step.Regulated step, Regulator regulator) {
        int inBand = 0;
        int cornered = 0;
        OptionalDouble watts = OptionalDouble.empty();
        for (int second = 1; second <= APPROACH_SECONDS; second++) {
            steer(regulator);
            tick();
            meter.row(entry, 0);
            progress.log(PowerMessages.APPROACHING.with(
                    Decimals.fixed(step.watts(), 1), second, glance.status(load.rate())));
            Optional<Level> level = level();
            if (level.isPresent()) {
                watts = glance.watts();
                inBand = step.accepts(level.get().watts()) ? inBand + 1 : 0;
                cornered = regulator.cornered(level.get()) ? cornered + 1 : 0;
            }
            if (inBand == CONVINCING) {
                return Optional.empty();
            }
            if (cornered == CONVINCING) {
                return Optional.of(PowerMessages.OUT_OF_REACH.with(
                        step.band(), Decimals.fixed(watts, 1), Decimals.fixed(load.rate(), 1)));
            }
        }
        return Optional.of(
                watts.isEmpty()
                        ? PowerMessages.TARGET_NOT_MEASURED.with(0, APPROACH_SECONDS)
                        : PowerMessages.NOT_SETTLED.with(step.band(), APPROACH_SECONDS, Decimals.fixed(watts, 1)));
    }

    private void steer(Regulator regulator) {
        level().map(regulator::next).filter(rate -> rate != load.rate()).ifPresent(this::set);
    }

    private Optional<Level> level() {
        OptionalDouble watts = glance.settledWatts();
        return watts.isPresent() ? Optional.of(new Level(load.rate(), watts.getAsDouble())) : Optional.empty();
    }

    private void rampTo(int entry, double target) {
        int second = 0;
        for (double rate : plan.ramp(load.rate(), target)) {
            set(rate);
            tick();
            meter.rampSecond(entry, target, ++second, glance);
        }
        set(target);
    }

    private void set(double rate) {
        rig.checkAbort();
        load.set(rate);
        glance = Glance.NOTHING;
    }

    private void countedSecond(int entry, Step step, long second) {
        tick();
        if (glance.isNew()) {
            meter.row(entry, second);
            progress.log(RunMessages.TIME_LEFT.with(step.seconds() - second, glance.status(load.rate())));
        }
    }

    private void tick() {
        rig.sleepUntil(schedule.next(1));
        load.check();
        glance = meter.look();
    }

    private void judgeResponse(Mean watts) {
        watts.value()
                .ifPresent(mean -> response.judge(new Level(load.rate(), mean)).ifPresent(progress::log));
    }
}
