package org.xbtest.report.model;

import java.util.ArrayList;
import java.util.List;

/** A series of any length in bounded memory: the lowest and the highest point of each of at most 500 spans of time. */
final class Thinned {
    private static final int SPANS = 500;

    private final String name;
    private final String unit;
    private final List<RunResult.Limit> limits = new ArrayList<>();
    /** Per span: time and value of the lowest point, then of the highest. */
    private double[][] spans = new double[SPANS][0];

    private double width = 0.125;

    Thinned(String name, String unit) {
        this.name = name;
        this.unit = unit;
    }

    void add(double time, double value) {
        if (time < 0) {
            return;
        }
        while (time >= width * SPANS) {
            width *= 2;
            List<double[]> kept = points();
            spans = new double[SPANS][0];
            kept.forEach(point -> put(point[0], point[1]));
        }
        put(time, value);
    }

    void limit(RunResult.Limit limit) {
        if (limits.size() < SPANS) {
            limits.add(limit);
        }
    }

    RunResult.Series series() {
        List<double[]> points = points();
        return new RunResult.Series(
                name,
                unit,
                points.stream().map(point -> rounded(point[0])).toList(),
                points.stream().map(point -> rounded(point[1])).toList(),
                List.copyOf(limits));
    }

    static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }

    private void put(double time, double value) {
        int index = (int) (time / width);
        double[] span = spans[index];
        if (span.length == 0) {
            spans[index] = new double[] {time, value, time, value};
        } else if (value < span[1] || value >= span[3]) {
            int end = value < span[1] ? 0 : 2;
            span[end] = time;
            span[end + 1] = value;
        }
    }

    private List<double[]> points() {
        List<double[]> points = new ArrayList<>();
        for (double[] span : spans) {
            if (span.length > 0) {
                int first = span[0] <= span[2] ? 0 : 2;
                points.add(new double[] {span[first], span[first + 1]});
                if (span[0] != span[2] || span[1] != span[3]) {
                    points.add(new double[] {span[2 - first], span[3 - first]});
                }
            }
        }
        return points;
    }
}
