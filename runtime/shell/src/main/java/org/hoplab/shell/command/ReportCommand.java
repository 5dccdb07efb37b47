package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import org.hoplab.report.Report;

record ReportCommand() implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "report", List.of("DIR"), List.of(), "Write DIR/report.html from any --out folder", "report hole");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        return Report.write(Path.of(arguments.operands().get(0)), workbench::warn)
                .toString();
    }
}
