package org.xbtest.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** One row of a CSV file, without its line feed. Cells are quoted only where they must be. */
public final class CsvRow {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT;
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-[0-9.]+([eE][-+]?[0-9]+)?");

    private CsvRow() {}

    public static String of(List<String> cells) {
        StringBuilder row = new StringBuilder(16 * cells.size());
        try {
            for (int i = 0; i < cells.size(); i++) {
                FORMAT.print(inert(cells.get(i)), row, i == 0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return row.toString();
    }

    /** A spreadsheet would run a cell that starts like a formula; a leading apostrophe makes it text. */
    private static String inert(String cell) {
        boolean formula = !cell.isEmpty()
                && "=+-@\t".indexOf(cell.charAt(0)) >= 0
                && !NEGATIVE_NUMBER.matcher(cell).matches();
        return formula ? "'" + LogLine.oneLine(cell) : LogLine.oneLine(cell);
    }
}
