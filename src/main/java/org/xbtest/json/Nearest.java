package org.xbtest.json;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a typo was meant to be. */
public final class Nearest {
    private static final int LETTERS_PER_SLIP = 3;
    private static final int MOST_SLIPS = 4;

    private Nearest() {}

    /** "Did you mean ...?" if an allowed name is near, else "Allowed: ..."; empty if nothing is allowed. */
    public static String advice(String typed, Collection<String> allowed) {
        String guess = guess(typed, allowed);
        return guess.isEmpty() && !allowed.isEmpty() ? "Allowed: " + String.join(", ", allowed) : guess;
    }

    /** "Did you mean ...?", or empty: for a message that lists the allowed names already. */
    public static String guess(String typed, Collection<String> allowed) {
        String lower = typed.toLowerCase(Locale.ROOT);
        int best = Math.min(MOST_SLIPS, Math.max(1, typed.length() / LETTERS_PER_SLIP)) + 1;
        String guess = "";
        for (String name : allowed) {
            if (typed.length() > 1 && Math.abs(name.length() - typed.length()) < best) {
                int slips = slips(lower, name.toLowerCase(Locale.ROOT));
                if (slips < best) {
                    best = slips;
                    guess = "Did you mean \"" + name + "\"?";
                }
            }
        }
        return guess;
    }

    /** The edit distance, where swapping two neighbours counts as one edit. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
