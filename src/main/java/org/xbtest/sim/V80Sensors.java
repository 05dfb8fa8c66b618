package org.xbtest.sim;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.xbtest.device.Sensor.Quantity;

/** The labels, channel numbers, resting values and limits of a V80. How each rises with the load is our own choice. */
final class V80Sensors {
    static final String DEVICE = "Device";

    private static final double WHOLE = 1;
    private static final double THOUSANDTH = 0.001;

    /** The rails that feed the card. Between them they carry all of the load. */
    private static final List<Rail> INPUTS = List.of(
            input("12V_AUX1", 2, 12.2, 0.620, 0.42, 12.5, 12.75),
            input("12V_AUX2", 3, 12.2, 0.720, 0.43, 12.5, 12.75),
            input("3V3_PEX", 5, 3.336, 0.559, 0, 3.0, 3.15),
            input("12V_PEX", 6, 12.192, 1.140, 0.15, 5.5, 5.75));

    private static final List<Rail> REGULATORS = List.of(
            rail("VCCINT", 0, 0.8, 15, 1, WHOLE),
            rail("1V2_VCC_HBM", 1, 1.2, 4, 0, WHOLE),
            rail("1V2_VCCO_DIMM", 4, 1.208, 1.14, 0, THOUSANDTH),
            rail("3V3_QSFP", 7, 3.296, 0.04, 0, THOUSANDTH));

    private static final List<SensorChannel> OTHERS = List.of(
            temperature("PCB", 1, 35, 0.08, 80.0, 85.0, 95.0),
            temperature(DEVICE, 2, 40, 0.18, 92.0, 100.0, 105.0),
            temperature("VCCINT", 3, 39, 0.10, 100.0, 110.0, 125.0),
            temperature("Module_0", 4, 30, 0.03, 80.0, 85.0),
            temperature("Module_1", 5, 32, 0.03, 80.0, 85.0),
            temperature("Module_2", 6, 34, 0.03, 80.0, 85.0),
            temperature("Module_3", 7, 36, 0.03, 80.0, 85.0),
            temperature("DIMM", 8, 35, 0.03),
            temperature("1V2_VCC_HBM", 9, 38, 0.12),
            temperature("1V2_GTXAVTT", 10, 35, 0.10),
            temperature("0V88_VCC_CPM5", 11, 35, 0.03),
            new SensorChannel("Total_Power", Quantity.POWER, 1, 0, 0, THOUSANDTH, List.of()),
            voltage("1V5_VCCAUX", 8, 1.497),
            voltage("1V2_GTXAVTT", 9, 1.2),
            current("1V2_GTXAVTT", 9, 1, 0, WHOLE),
            voltage("0V88_VCC_CPM5", 10, 0.88),
            current("0V88_VCC_CPM5", 10, 3, 0, WHOLE));

    /** In the driver's order. */
    static final List<SensorChannel> CHANNELS = Stream.concat(
                    OTHERS.stream(),
                    Stream.concat(INPUTS.stream(), REGULATORS.stream())
                            .flatMap(rail -> Stream.of(rail.voltage(), rail.current())))
            .sorted(Comparator.comparing(SensorChannel::quantity).thenComparing(SensorChannel::filePrefix))
            .toList();

    /** The warmth at which the first sensor reaches its fatal limit. Only temperatures have one. */
    static final double FATAL_WARMTH =
            CHANNELS.stream().mapToDouble(SensorChannel::fatalWatts).min().orElseThrow();

    private record Rail(SensorChannel voltage, SensorChannel current) {}

    private V80Sensors() {}

    static List<String> labels() {
        return CHANNELS.stream().map(SensorChannel::label).distinct().toList();
    }

    /** @param watts the draw above rest */
    static double value(SensorChannel channel, double watts, double warmth) {
        return switch (channel.quantity()) {
            case TEMPERATURE -> channel.at(warmth);
            case VOLTAGE, CURRENT -> channel.at(watts);
            case POWER -> channel.quantised(totalPower(watts));
        };
    }

    private static double totalPower(double watts) {
        double total = 0;
        for (Rail rail : INPUTS) {
            total += rail.voltage().at(watts) * rail.current().at(watts);
        }
        return total;
    }

    private static Rail input(String label, int index, double volts, double amperes, double share, Double... limits) {
        return rail(label, index, volts, amperes, share / volts, THOUSANDTH, limits);
    }

    /** Voltages are numbered from 0, currents from 1. */
    private static Rail rail(
            String label, int index, double volts, double amperes, double perWatt, double step, Double... limits) {
        return new Rail(voltage(label, index, volts), current(label, index + 1, amperes, perWatt, step, limits));
    }

    private static SensorChannel temperature(String label, int index, double atRest, double perWatt, Double... limits) {
        return new SensorChannel(label, Quantity.TEMPERATURE, index, atRest, perWatt, WHOLE, List.of(limits));
    }

    private static SensorChannel voltage(String label, int index, double volts) {
        return new SensorChannel(label, Quantity.VOLTAGE, index, volts, 0, THOUSANDTH, List.of());
    }

    private static SensorChannel current(
            String label, int index, double atRest, double perWatt, double step, Double... limits) {
        return new SensorChannel(label, Quantity.CURRENT, index, atRest, perWatt, step, List.of(limits));
    }
}
