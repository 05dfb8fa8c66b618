package org.xbtest.json;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One pass over the text before Jackson's. It applies the limits while nothing is built yet, and puts hexadecimal
 * integers, which Jackson cannot read, in quotes: {@code 0x1f} becomes {@code "1f"}, so no position moves.
 */
final class Survey {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 1_000_000;
    private static final int MAX_WORD = 100;
    private static final Pattern HEX = Pattern.compile("(-?)0[xX](\\p{XDigit}+)");
    private static final Pattern DECIMAL = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,9})?");
    private static final Pattern LEADING_ZERO = Pattern.compile("-?0\\d+");
    private static final Set<String> LITERALS = Set.of("true", "false", "null");

    private final Source source;
    private final char[] text;
    private final int length;
    private final BitSet hexStarts = new BitSet();
    private int depth;
    private int values;
    private int firstOddWord = Integer.MAX_VALUE;
    private String oddWord = "";

    Survey(Source source, char[] text, int length) {
        this.source = source;
        this.text = text;
        this.length = length;
        for (int at = 0; at < length; ) {
            int next = step(at);
            if (depth > MAX_DEPTH) {
                throw source.refusal(at, "objects and arrays are nested deeper than the limit of " + MAX_DEPTH);
            }
            // A member's name counts until its colon is seen, hence the one to spare.
            if (values > MAX_VALUES + (next >= length ? 0 : 1)) {
                throw source.refusal(at, "it holds more than the limit of 1,000,000 values");
            }
            at = next;
        }
    }

    boolean isHex(int offset) {
        return hexStarts.get(offset);
    }

    /** Throws if a bare word that is no JSON value starts at or before this offset. */
    void requireNoOddWordUpTo(int offset) {
        if (firstOddWord <= offset) {
            throw source.refusal(
                    firstOddWord,
                    SyntaxCause.ofWord(oddWord, LEADING_ZERO.matcher(oddWord).matches()));
        }
    }

    private int step(int at) {
        switch (text[at]) {
            case '"', '\'' -> {
                values++;
                return endOfString(at);
            }
            case '#', '/' -> {
                return endOfComment(at);
            }
            case '{', '[' -> {
                values++;
                depth++;
            }
            case '}', ']' -> depth--;
            case ':' -> values--;
            default -> {
                return isWordPart(text[at]) ? endOfWord(at) : at + 1;
            }
        }
        return at + 1;
    }

    private int endOfString(int start) {
        int at = start + 1;
        while (at < length && text[at] != text[start]) {
            at += text[at] == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    private int endOfComment(int start) {
        int at = start + 1;
        if (text[start] == '/' && at < length && text[at] == '*') {
            at += 2;
            while (at < length && !(text[at - 1] == '*' && text[at] == '/')) {
                at++;
            }
            if (at >= length) {
                throw source.refusal(start, "this /* comment is never closed with */");
            }
            return at + 1;
        }
        while (at < length && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        return at;
    }

    private int endOfWord(int start) {
        values++;
        int end = start;
        while (end < length && isWordPart(text[end])) {
            end++;
        }
        String word = end - start > MAX_WORD
                ? new String(text, start, MAX_WORD) + "..."
                : new String(text, start, end - start);
        Matcher hex = HEX.matcher(word);
        if (hex.matches()) {
            ('"' + hex.group(1) + hex.group(2) + '"').getChars(0, word.length(), text, start);
            hexStarts.set(start);
        } else if (start < firstOddWord && !isValue(word)) {
            firstOddWord = start;
            oddWord = word;
        }
        return end;
    }

    private static boolean isValue(String word) {
        return LITERALS.contains(word)
                || (DECIMAL.matcher(word).matches()
                        && !LEADING_ZERO.matcher(word).matches());
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || "+-._$".indexOf(c) >= 0;
    }
}
