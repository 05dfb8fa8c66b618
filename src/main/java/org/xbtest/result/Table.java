package org.xbtest.result;

import java.util.List;

/**
 * A CSV file.
 *
 * @param live whether it has a twin in {@code RT/} that holds only its latest row
 */
public record Table(String fileName, List<String> columns, boolean live) {}
