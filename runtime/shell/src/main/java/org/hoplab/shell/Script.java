package org.hoplab.shell;

import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.service.command.CommandSession;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Source;
import org.hoplab.shell.command.Commands;

/** Runs a script statement by statement, with no prompt, up to its first error. */
final class Script {
    private Script() {}

    static void run(CommandSession session, Source source, Stream<String> lines) {
        StringBuilder statement = new StringBuilder();
        int number = 0;
        int firstLine = 0;
        for (Iterator<String> remaining = lines.iterator(); remaining.hasNext(); ) {
            number++;
            firstLine = statement.isEmpty() ? number : firstLine;
            statement.append(remaining.next().replace("\uFEFF", ""));
            if (isExit(statement.toString())) {
                return;
            }
            try {
                if (isComplete(statement)) {
                    Gogo.execute(session, statement.toString());
                    statement.setLength(0);
                } else {
                    statement.append('\n');
                }
            } catch (Exception e) {
                throw Failure.of(e, session).at(new Place(source, firstLine));
            }
        }
        if (!statement.isEmpty()) {
            throw new Place(source, firstLine)
                    .error("the script ends inside this statement; a quote or bracket is not closed");
        }
    }

    static boolean isExit(String statement) {
        return Commands.LEAVING.contains(statement.strip());
    }

    private static boolean isComplete(CharSequence statement) {
        try {
            new Parser(statement).program();
            return true;
        } catch (EOFError e) {
            return false;
        }
    }
}
