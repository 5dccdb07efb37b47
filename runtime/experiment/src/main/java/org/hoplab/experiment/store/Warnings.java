package org.hoplab.experiment.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hoplab.experiment.format.Digits;

/** Gathers the warnings of many runs, so that each is given once. Those that differ only in names and numbers are one. */
public final class Warnings {
    private static final Pattern DETAIL = Pattern.compile("'[^']*'|\\d+(\\.\\d+)?");

    private final Map<String, Group> groups = new LinkedHashMap<>();
    private int runs;

    /** The warnings of one kind, of which the first stands for all. */
    private static final class Group {
        private final String first;
        private boolean varies;
        private int runs;
        private int lastRun = -1;

        Group(String first) {
            this.first = first;
        }
    }

    void add(RunRecord record) {
        for (String warning : record.warnings()) {
            Group group = groups.computeIfAbsent(kindOf(warning), kind -> new Group(warning));
            group.varies |= !group.first.equals(warning);
            group.runs += group.lastRun == runs ? 0 : 1;
            group.lastRun = runs;
        }
        runs++;
    }

    /** What follows the last name, such as a count of further cases, is a detail too. */
    private static String kindOf(String warning) {
        int lastName = warning.lastIndexOf("',");
        return DETAIL.matcher(lastName < 0 ? warning : warning.substring(0, lastName + 1))
                .replaceAll("#");
    }

    /** Each with the runs that gave it, unless that is the same in all. */
    public List<String> texts() {
        return groups.values().stream().map(this::text).toList();
    }

    private String text(Group group) {
        return group.runs == runs && !group.varies
                ? group.first
                : group.first + " (" + (group.varies ? "this or the like " : "") + "in " + Digits.count(group.runs)
                        + " of " + Digits.count(runs, "run") + ")";
    }
}
