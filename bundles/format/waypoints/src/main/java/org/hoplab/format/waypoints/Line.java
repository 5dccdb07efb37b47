package org.hoplab.format.waypoints;

import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.world.Position;

/** The words of a line that is no comment. BonnMotion's lines may be longer than {@link InputFile#lines} allows. */
record Line(InputFile file, int number, List<String> words) {
    private static final Pattern WORD = Pattern.compile("[^\\s\\u00a0]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[.\\d]++(?:[eE][-+]?\\d++)?");
    private static final Pattern FIRST_NUMBER =
            Pattern.compile("(?:\\s*+#.*+)*+[\\s\\u00a0]*+" + NUMBER.pattern() + "\\h");

    static boolean startsWithANumber(InputFile file) {
        return FIRST_NUMBER.matcher(file.text()).lookingAt();
    }

    static Stream<Line> of(InputFile file) {
        Iterator<Integer> numbers = Stream.iterate(1, number -> number + 1).iterator();
        return file.text()
                .lines()
                .map(text -> new Line(
                        file,
                        numbers.next(),
                        WORD.matcher(text).results().map(MatchResult::group).toList()))
                .filter(line -> line.size() > 0 && !line.word(0).startsWith("#"));
    }

    int size() {
        return words.size();
    }

    String word(int index) {
        return words.get(index);
    }

    boolean isNumber(int index) {
        return NUMBER.matcher(word(index)).matches();
    }

    boolean areNumbers() {
        return IntStream.range(0, size()).allMatch(this::isNumber);
    }

    double value(int index) {
        return file.number(word(index), number);
    }

    /** The x at this index, and the y after it. */
    Position position(int index) {
        return new Position(value(index), value(index + 1));
    }

    InputException error(String cause) {
        return file.error(number, cause);
    }
}
